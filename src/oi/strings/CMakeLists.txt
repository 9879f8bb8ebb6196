oi_add_area(strings LAYER 6 USES base simd modular containers series tree)
