oi_add_area(optimize LAYER 4 USES base)
