#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace oi::detail {

/// Bit i of byte j stands for 30 j + kWheel[i]: the numbers that 2, 3 and 5 do not divide.
inline constexpr std::array<int, 8> kWheel = {1, 7, 11, 13, 17, 19, 23, 29};

/// Bytes that repeat, with a period of at least kStep. They are stored for kStep more than that.
struct SievePattern {
  static constexpr std::size_t kStep = 512;

  const std::uint8_t* bytes;
  std::size_t period;
  std::size_t phase;
};

/// The loops behind `WheelSieve` that gain from a wider target.
struct SieveKernels {
  /// Clears what any pattern has cleared, in a multiple of kStep bytes, and moves the phases on.
  void (*apply_patterns)(std::span<std::uint8_t> bytes, std::span<SievePattern> patterns);
  std::int64_t (*count)(std::span<const std::uint64_t> words);
  /// Fills `chosen` with what the ones number first, first + step, ... stand for, plus `start`.
  void (*choose)(const std::uint64_t* words, std::int64_t start, std::int64_t first,
                 std::int64_t step, std::span<std::int64_t> chosen);
};

}  // namespace oi::detail
