#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace oi::detail {

/// The vector loops behind the bulk calls of `Reader` and `Writer`. They take text 64 bytes at a
/// time, and may touch the rest of the last 64.
struct TextKernels {
  static constexpr std::size_t kBlock = 64;
  /// How many bytes before its text `parse_integers` looks at.
  static constexpr std::ptrdiff_t kLookBehind = 16;

  /// Parses up to `count` tokens, and returns how many. It stops at the first that is not a minus
  /// or nothing, then 1 to 15 digits, then a blank; the text must have such a token, and start
  /// with no digit or minus. `ends` gets where each token ends. Both arrays need room for count +
  /// kBlock. Null where vectors are only emulated, which is ten times slower than
  /// `Reader::integer`.
  std::size_t (*parse_integers)(const char* text, std::size_t count, std::int64_t* values,
                                std::int64_t* ends);
  /// The number of bytes before the first that is a space or less. There must be one.
  std::size_t (*printable_length)(const char* text);
  /// Bit i of the words becomes whether character i is `1`. False if one is neither that nor `0`.
  bool (*pack_bits)(const char* text, std::size_t count, std::uint64_t* words);
  /// The reverse, for whole words.
  void (*unpack_bits)(std::span<const std::uint64_t> words, char* text);
};

}  // namespace oi::detail
