oi_add_area(graph LAYER 4 USES base containers io)
