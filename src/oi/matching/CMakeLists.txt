oi_add_area(matching LAYER 6 USES base containers modular series graph linear PEERS lemon)
