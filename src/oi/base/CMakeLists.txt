oi_add_area(base LAYER 0)
