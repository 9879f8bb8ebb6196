oi_add_area(series LAYER 4 USES base simd modular PEERS ntl flint)
