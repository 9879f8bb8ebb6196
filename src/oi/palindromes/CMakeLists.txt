oi_add_area(palindromes LAYER 6 USES base containers graph tree)
