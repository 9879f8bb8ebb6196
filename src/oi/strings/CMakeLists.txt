oi_add_area(strings LAYER 6 USES base modular containers tree)
