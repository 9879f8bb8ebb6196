oi_add_area(linear LAYER 5 USES base simd modular containers series PEERS ntl flint m4ri)
