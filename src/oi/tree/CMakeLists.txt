oi_add_area(tree LAYER 5 USES base containers io ranges graph)
