#pragma once
// The format of the problems that add to ranges: n, n values, and n lines `op l r c`.

#include <climits>

#include "oi/io/reader.hpp"

namespace oi {

inline constexpr int kAddToRange = 0;

inline std::vector<std::int64_t> read_first_values(Reader& in) {
  return in.integers<std::int64_t>(in.integer("n", 1, 2'000'000), "value", INT_MIN, INT_MAX);
}

/// Refuses unless 1 <= l <= r.
inline void require_ends(const Reader& in, int l, int r) {
  in.require(1 <= l && l <= r, "l is {}, expected 1..{}", l, r);
}

}  // namespace oi
