#include "oi/music/score.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "oi/base/error.hpp"

namespace oi::detail {
namespace {

constexpr Milliseconds kShortestNote = 20;
// A pianist strikes the notes of a chord within about this time.
constexpr Milliseconds kChordSpread = 35;

}  // namespace

double loudness(Milliseconds duration) {
  const auto compute = [](Milliseconds time) { return 1 - std::exp(-to_seconds(time)); };
  static const auto usual = [&] {
    std::array<double, 4096> table{};
    for (int time = 0; time < std::ssize(table); ++time) table[time] = compute(time);
    return table;
  }();
  return duration < std::ssize(usual) ? usual[duration] : compute(duration);
}

Score::Score(std::span<const Note> input) {
  require(!input.empty() && input.size() <= kMaxNotes, "a piece has 1..{} notes, not {}", kMaxNotes,
          input.size());
  std::vector<std::tuple<Milliseconds, Milliseconds, int>> order;  // start and pitch, end, place
  order.reserve(input.size());
  for (const auto [start, end, pitch] : input) {
    require(0 <= start && start <= end && end <= kLatestTime && 0 <= pitch && pitch < kPitchCount,
            "there is no note of pitch {} from {} ms to {} ms", pitch, start, end);
    order.emplace_back(start * kPitchCount + pitch, std::max(end, start + kShortestNote),
                       order.size());
  }
  std::sort(order.begin(), order.end());

  notes.reserve(input.size());
  origin.reserve(input.size());
  weight.reserve(input.size());
  Milliseconds latest_end = 0;
  for (const auto& [key, end, place] : order) {
    const Note note{key / kPitchCount, end, static_cast<int>(key % kPitchCount)};
    if (notes.empty() || note.start > chord_time.back() + kChordSpread) {
      chord_first.push_back(note_count());
      chord_time.push_back(note.start);
    }
    notes.push_back(note);
    origin.push_back(place);
    weight.push_back(loudness(note.end - note.start));
    latest_end = std::max(latest_end, note.end);
  }
  chord_first.push_back(note_count());
  chord_time.push_back(latest_end);
}

}  // namespace oi::detail
