#include "oi/music/texture.hpp"

#include <algorithm>
#include <cmath>

#include "oi/containers/fenwick_tree.hpp"

namespace oi::detail {
namespace {

constexpr Milliseconds kNear = 4000;
constexpr Milliseconds kVeryNear = 2000;
// A higher note that ends within this time of a chord no longer covers it.
constexpr Milliseconds kRelease = 50;

// The notes of the chords within a radius of a time that only moves forwards.
class Window {
 public:
  Window(const Score& score, Milliseconds radius) : score_(score), radius_(radius) {}

  // Calls change(note, +1) for each note that enters, and change(note, -1) for each that leaves.
  template <class Change>
  void move_to(Milliseconds time, Change change) {
    const auto pass = [&](int chord, int sign) {
      for (int i = score_.chord_first[chord]; i < score_.chord_first[chord + 1]; ++i) {
        change(i, sign);
      }
    };
    while (end_ < score_.chord_count() && score_.chord_time[end_] <= time + radius_) {
      pass(end_++, 1);
    }
    while (score_.chord_time[begin_] < time - radius_) pass(begin_++, -1);
  }

  [[nodiscard]] int size() const { return score_.chord_first[end_] - score_.chord_first[begin_]; }

 private:
  const Score& score_;
  Milliseconds radius_;
  int begin_ = 0;
  int end_ = 0;
};

void set_surroundings(const Score& score, std::vector<Texture>& textures) {
  Window near(score, kNear);
  Window very_near(score, kVeryNear);
  FenwickTree<int> pitches(kPitchCount);
  Harmony harmony;
  std::int64_t sum = 0;
  std::int64_t squares = 0;
  for (int chord = 0; chord < score.chord_count(); ++chord) {
    const Milliseconds time = score.chord_time[chord];
    near.move_to(time, [&](int i, int sign) {
      pitches.add(score.notes[i].pitch, sign);
      harmony.add(score.notes[i].pitch, sign * score.weight[i]);
    });
    very_near.move_to(time, [&](int i, int sign) {
      sum += sign * score.notes[i].pitch;
      squares += sign * score.notes[i].pitch * score.notes[i].pitch;
    });
    const Milliseconds length = std::min(time + kNear, score.chord_time.back()) -
                                std::max(time - kNear, score.chord_time.front());
    const double density = std::log(near.size() / to_seconds(length));
    const double tension = 1 - harmony.degree();
    const double spread =
        std::sqrt(static_cast<double>(squares * very_near.size() - sum * sum)) / very_near.size();
    for (int i = score.chord_first[chord]; i < score.chord_first[chord + 1]; ++i) {
      textures[i].height = 1.0 * pitches.prefix_sum(score.notes[i].pitch) / near.size();
      textures[i].density = density;
      textures[i].tension = tension;
      textures[i].spread = spread;
    }
  }
}

void set_places_in_chords(const Score& score, std::vector<Texture>& textures) {
  std::array<Milliseconds, kPitchCount> sounds_until{};
  std::array<const Note*, kPitchCount> last_struck{};
  int highest_held = 0;  // nothing above it still sounds
  for (int chord = 0; chord < score.chord_count(); ++chord) {
    const Milliseconds time = score.chord_time[chord];
    const std::span<const Note> notes(&score.notes[score.chord_first[chord]],
                                      score.chord_first[chord + 1] - score.chord_first[chord]);
    const auto [lowest, highest] = std::ranges::minmax(notes, {}, &Note::pitch);
    while (highest_held > 0 && sounds_until[highest_held] <= time + kRelease) --highest_held;
    highest_held = std::max(highest_held, highest.pitch);
    for (const Note& note : notes) {
      Texture& texture = textures[&note - score.notes.data()];
      const Note* previous = std::exchange(last_struck[note.pitch], &note);
      texture.top = note.pitch == highest_held ? 1 : 0;
      texture.lag = to_seconds(note.start - time);
      texture.span = highest.pitch - lowest.pitch;
      texture.repeat =
          previous == nullptr ? 0 : std::exp(-2 * to_seconds(note.start - previous->start));
      sounds_until[note.pitch] = std::max(sounds_until[note.pitch], note.end);
    }
  }
}

}  // namespace

std::vector<Texture> find_textures(const Score& score) {
  std::vector<Texture> textures(score.note_count());
  set_surroundings(score, textures);
  set_places_in_chords(score, textures);
  return textures;
}

}  // namespace oi::detail
