#include "oi/music/midi_clock.hpp"

#include <algorithm>

namespace oi::detail {
namespace {

constexpr int kDropFrame = 29;  // stands for 30000/1001 frames a second
constexpr std::int64_t kFirstTempo = 500'000;

bool counts_frames(int division) { return division >= 0x8000; }
int frame_rate(int division) { return 256 - division / 256; }
int ticks_a_frame(int division) { return division % 256; }

}  // namespace

bool MidiClock::is_valid(int division) {
  if (!counts_frames(division)) return division > 0;
  const int rate = frame_rate(division);
  return ticks_a_frame(division) > 0 &&
         (rate == 24 || rate == 25 || rate == kDropFrame || rate == 30);
}

MidiClock::MidiClock(int division, std::vector<TempoChange> changes) {
  if (counts_frames(division)) {
    const bool drops = frame_rate(division) == kDropFrame;
    units_a_millisecond_ = (drops ? 30 : frame_rate(division)) * ticks_a_frame(division);
    stretches_ = {{0, drops ? 1001 : 1000, 0}};
    return;
  }
  units_a_millisecond_ = 1000 * division;
  stretches_ = {{0, kFirstTempo, 0}};
  std::stable_sort(changes.begin(), changes.end(),
                   [](const TempoChange& a, const TempoChange& b) { return a.tick < b.tick; });
  for (const auto [tick, tempo] : changes) {
    const Stretch last = stretches_.back();
    stretches_.push_back(
        {tick, tempo, last.units_before + Int128{tick - last.first_tick} * last.units_a_tick});
  }
}

std::optional<Milliseconds> MidiClock::time_of(std::int64_t tick) const {
  const Stretch& stretch =
      *(std::ranges::upper_bound(stretches_, tick, {}, &Stretch::first_tick) - 1);
  const Int128 units =
      stretch.units_before + Int128{tick - stretch.first_tick} * stretch.units_a_tick;
  if (units > Int128{kLatestTime} * units_a_millisecond_) return std::nullopt;
  return (2 * static_cast<std::int64_t>(units) + units_a_millisecond_) / (2 * units_a_millisecond_);
}

}  // namespace oi::detail
