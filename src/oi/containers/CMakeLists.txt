oi_add_area(containers LAYER 2 USES base simd)
