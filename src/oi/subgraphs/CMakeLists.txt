oi_add_area(subgraphs LAYER 6 USES base modular series graph subsets)
