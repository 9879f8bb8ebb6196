oi_add_area(monotone LAYER 6 USES base simd containers optimize)
