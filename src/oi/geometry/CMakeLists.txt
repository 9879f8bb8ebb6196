oi_add_area(geometry LAYER 4 USES base)
