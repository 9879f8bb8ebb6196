oi_add_area(io LAYER 3 USES base simd modular)
