#pragma once

#include <array>
#include <span>
#include <vector>

#include "oi/music/note.hpp"

namespace oi::detail {

/// A piece as the models see it: its notes at least 20 ms long, in order of start, pitch and end,
/// and grouped into chords.
struct Score {
  /// Requires 1..kMaxNotes valid notes. O(n log n).
  explicit Score(std::span<const Note> input);

  [[nodiscard]] int note_count() const { return static_cast<int>(notes.size()); }
  [[nodiscard]] int chord_count() const { return static_cast<int>(chord_time.size()) - 1; }

  std::vector<Note> notes;
  /// Each note's place in the input, and its `loudness`.
  std::vector<int> origin;
  std::vector<double> weight;
  /// Each chord's first note and first start; after the last chord, n and the latest end.
  std::vector<int> chord_first;
  std::vector<Milliseconds> chord_time;
};

/// All the sound of a string that decays for so long: 1 - e^-seconds.
[[nodiscard]] double loudness(Milliseconds duration);

/// How well a set of weighted notes sounds together. Adding a note and asking are both O(1).
class Harmony {
 public:
  static constexpr int kClasses = 12;

  /// A negative weight takes a note out again.
  void add(int pitch, double weight) {
    weights_[pitch % kClasses] += weight;
    total_ += weight;
    const double* consonance = &kConsonance[kClasses - pitch % kClasses];
    for (int i = 0; i < kClasses; ++i) support_[i] += weight * consonance[i];
  }

  [[nodiscard]] double total_weight() const { return total_; }

  /// In 0..1: the mean over the notes of the cube of their mean consonance with all notes.
  [[nodiscard]] double degree() const {
    std::array<double, 4> sums{};  // several, so that the additions do not wait for each other
    for (int i = 0; i < kClasses; ++i) {
      sums[i % 4] += weights_[i] * support_[i] * support_[i] * support_[i];
    }
    return (sums[0] + sums[2] + (sums[1] + sums[3])) / (total_ * total_ * (total_ * total_));
  }

 private:
  // By interval in semitones, twice over.
  static constexpr std::array<double, 2 * kClasses> kConsonance = {
      1, 0, .25, .5, .5, 1, 0, 1, .5, .5, .25, 0, 1, 0, .25, .5, .5, 1, 0, 1, .5, .5, .25, 0};

  std::array<double, kClasses> weights_{};
  std::array<double, kClasses> support_{};  // each class's consonance with all notes, weighted
  double total_ = 0;
};

}  // namespace oi::detail
