#pragma once
// In how many places two substrings agree, for strings over the characters 0, 1 and 2.

#include <cstdint>
#include <string_view>
#include <vector>

#include "oi/base/memory.hpp"

namespace oi {

/// Compares w digits at a time: O(n) to build, and O(length / w) a question.
class PackedMatcher {
 public:
  PackedMatcher(std::string_view a, std::string_view b);

  /// The number of i < length with a[x + i] = b[y + i]. Requires both substrings to exist.
  [[nodiscard]] int count(int x, int y, int length) const;

 private:
  friend class BlockMatcher;

  // The low and the high bits of the digits.
  struct Planes {
    explicit Planes(std::string_view digits);

    int size;
    std::vector<std::uint64_t> low;
    std::vector<std::uint64_t> high;
  };

  void require_substrings(int x, int y, int length) const;

  Planes a_;
  Planes b_;
};

/// Knows the matches of every S-th prefix of a with b at every offset, from convolutions:
/// O(n^2 log S / S) to build, 4 n^2 / S bytes, and O(S / w) a question.
class BlockMatcher {
 public:
  /// The S that balances building against that many questions on strings of that length.
  [[nodiscard]] static int block_size_for(int length, std::int64_t question_count);

  /// Requires a block size that is a power of two in 16..2^24.
  BlockMatcher(std::string_view a, std::string_view b, int block_size);

  /// As for `PackedMatcher`.
  [[nodiscard]] int count(int x, int y, int length) const;

 private:
  [[nodiscard]] int count_clipped(int begin, int end, int offset) const;

  PackedMatcher packed_;
  int block_size_;
  std::size_t stride_;
  // At (i, y): the matches of the first i S digits of a, laid so that they end before b[y].
  Buffer<int> prefixes_;
};

}  // namespace oi
