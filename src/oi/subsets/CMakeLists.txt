oi_add_area(subsets LAYER 4 USES base simd modular)
