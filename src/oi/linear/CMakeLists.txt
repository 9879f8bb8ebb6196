oi_add_area(linear LAYER 5 USES base simd modular series PEERS ntl flint)
