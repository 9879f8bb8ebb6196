#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "oi/modular/residue.hpp"
#include "oi/strings/range_substrings.hpp"

namespace oi {

/// A text over the letters 0..3, and the range of it that each query may take a piece from.
/// A range with begin >= end is empty.
struct PieceSource {
  std::vector<std::uint8_t> text;
  std::vector<Range> ranges;
};

/// For each query, the number of distinct strings that are a substring of its first range, then one
/// of its second, and so on. Any piece may be empty, and so may the whole. Requires at least one
/// source, and as many ranges in each. Any modulus. O(n log^2 n + q log n) for each source.
[[nodiscard]] std::vector<Residue> count_concatenations(std::span<const PieceSource> sources);

}  // namespace oi
