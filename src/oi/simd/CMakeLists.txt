oi_add_area(simd LAYER 1 USES base)
