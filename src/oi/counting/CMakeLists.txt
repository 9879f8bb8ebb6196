oi_add_area(counting LAYER 6 USES base containers modular series graph linear tree)
