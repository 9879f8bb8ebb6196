#pragma once

#include <cstdint>

namespace oi {

inline constexpr int kPitchCount = 128;
inline constexpr int kMaxVelocity = 127;
inline constexpr int kMaxNotes = 10'000'000;

/// Whole milliseconds from the start of a piece.
using Milliseconds = std::int64_t;
inline constexpr Milliseconds kLatestTime = 10'000'000'000;

/// 0 <= start <= end <= kLatestTime. The pitch is MIDI's: 0..127, with middle C at 60.
struct Note {
  Milliseconds start;
  Milliseconds end;
  int pitch;

  bool operator==(const Note&) const = default;
};

[[nodiscard]] constexpr double to_seconds(Milliseconds time) {
  return static_cast<double>(time) / 1000;
}

}  // namespace oi
