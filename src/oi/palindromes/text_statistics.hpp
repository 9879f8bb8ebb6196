#pragma once
// Questions about the palindromes of one text, whose letters are any bytes. A palindrome is never
// empty.

#include <cstdint>
#include <string_view>
#include <vector>

namespace oi {

struct PalindromeCounts {
  /// Equal strings count once.
  int distinct = 0;
  /// Every place counts.
  std::int64_t total = 0;
};

/// At i: the palindromes within the first i + 1 letters. O(n).
[[nodiscard]] std::vector<PalindromeCounts> count_palindromes_of_prefixes(std::string_view text);

/// The largest product of a palindrome's length and the number of its occurrences. O(n).
[[nodiscard]] std::int64_t max_palindrome_coverage(std::string_view text);

/// The sum of the degrees of all substrings, by place. The degree is 0 for what is no palindrome,
/// and else one more than that of the first half, rounded down. O(n).
[[nodiscard]] std::int64_t sum_palindromic_degrees(std::string_view text);

/// The fewest steps that build the text from nothing, if a step adds one letter, or the reverse of
/// all that is there, at either end. O(n).
[[nodiscard]] int fewest_steps_with_reflections(std::string_view text);

/// A largest set of the text's palindromes of which none contains another, as views of the text.
/// The cost is that of `largest_antichain` on n vertices and 2n arcs.
[[nodiscard]] std::vector<std::string_view> largest_palindrome_antichain(std::string_view text);

}  // namespace oi
