#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <span>

#include "oi/base/range.hpp"

namespace oi {

/// The texts of this header are over the letters 0..3, as DNA is.
inline constexpr int kDnaLetters = 4;

/// At [u][v], the number of distinct non-empty substrings that start with u and end with v.
using SubstringCensus = std::array<std::array<std::int64_t, kDnaLetters>, kDnaLetters>;

/// Calls visit(i, census of ranges[i]) for each range with begin < end, in the order of their ends.
/// O(n log^2 n + q log n) time, O(n + q) memory.
void for_each_substring_census(std::span<const std::uint8_t> text, std::span<const Range> ranges,
                               const std::function<void(int, const SubstringCensus&)>& visit);

}  // namespace oi
