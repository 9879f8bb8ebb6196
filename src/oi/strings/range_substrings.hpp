#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <span>

namespace oi {

/// The texts of this header are over the letters 0..3, as DNA is.
inline constexpr int kDnaLetters = 4;

/// The part [begin, end) of a text; empty if begin >= end.
struct TextRange {
  int begin;
  int end;
};

/// At [u][v], the number of distinct non-empty substrings that start with u and end with v.
using SubstringCensus = std::array<std::array<std::int64_t, kDnaLetters>, kDnaLetters>;

/// Calls visit(i, census of ranges[i]) for each range that is not empty, in the order of their
/// ends. O(n log^2 n + q log n) time, O(n + q) memory.
void for_each_substring_census(std::span<const std::uint8_t> text,
                               std::span<const TextRange> ranges,
                               const std::function<void(int, const SubstringCensus&)>& visit);

}  // namespace oi
