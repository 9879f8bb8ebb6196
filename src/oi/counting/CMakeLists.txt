oi_add_area(counting LAYER 6 USES base modular series)
