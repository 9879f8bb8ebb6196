oi_add_area(orders LAYER 6 USES base modular containers series graph tree)
