oi_add_area(sieves LAYER 3 USES base simd modular PEERS primesieve)
