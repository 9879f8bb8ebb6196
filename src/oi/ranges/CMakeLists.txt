oi_add_area(ranges LAYER 3 USES base simd containers)
