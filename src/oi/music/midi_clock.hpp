#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/music/note.hpp"

namespace oi::detail {

struct TempoChange {
  std::int64_t tick;
  std::int64_t microseconds_a_quarter;
};

/// Turns a MIDI file's ticks into time, in exact integers.
class MidiClock {
 public:
  /// Whether a header's division counts ticks a quarter note, or ticks a frame of a known rate.
  [[nodiscard]] static bool is_valid(int division);

  /// Of the changes at one tick the last holds. With frames, the tempo plays no part.
  MidiClock(int division, std::vector<TempoChange> changes);

  /// Rounded, halves up; none if it is after kLatestTime. O(log changes).
  [[nodiscard]] std::optional<Milliseconds> time_of(std::int64_t tick) const;

 private:
  // Time is counted in units of 1 / `units_a_millisecond_`.
  struct Stretch {
    std::int64_t first_tick;
    std::int64_t units_a_tick;
    Int128 units_before;
  };

  std::vector<Stretch> stretches_;
  std::int64_t units_a_millisecond_;
};

}  // namespace oi::detail
