#pragma once
// What the inputs of this family have in common.

#include <cstdint>
#include <limits>
#include <string_view>

#include "oi/io/reader.hpp"

namespace oi {

inline constexpr int kMaxLetters = 10'000'000;

inline std::string_view read_text(Reader& in, int max_length = kMaxLetters) {
  return in.word("s", max_length, kLowercaseLetters);
}

inline char read_letter(Reader& in) { return in.letter("letter", kLowercaseLetters); }

/// A number in [low, high] that the input gives xor a key, so that it cannot be read ahead.
inline int read_masked(Reader& in, std::string_view field, std::int64_t key, int low, int high) {
  const std::int64_t value =
      in.integer<std::int64_t>(field, 0, std::numeric_limits<std::int64_t>::max()) ^ key;
  in.require(low <= value && value <= high, "{} decodes to {}, expected {}..{}", field, value, low,
             high);
  return static_cast<int>(value);
}

}  // namespace oi
