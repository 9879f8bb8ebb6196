oi_add_area(independent LAYER 7 USES base simd modular containers series subsets graph matching
  PEERS cliquer)
