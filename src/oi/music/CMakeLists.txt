oi_add_area(music LAYER 6 USES base simd containers io)
