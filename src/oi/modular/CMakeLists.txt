oi_add_area(modular LAYER 2 USES base simd)
