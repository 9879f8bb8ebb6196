oi_add_area(reachability LAYER 6 USES base simd containers graph)
