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
    total_ += weight;
    // Whole rows, as a vector that is loaded just after one of its lanes was stored has to wait.
    const std::size_t shift = kClasses - static_cast<unsigned>(pitch) % kClasses;
    for (std::size_t i = 0; i < kPairs; ++i) {
      weights_[i] += weight * Pair{kUnison[shift + 2 * i], kUnison[shift + 2 * i + 1]};
      support_[i] += weight * Pair{kConsonance[shift + 2 * i], kConsonance[shift + 2 * i + 1]};
    }
  }

  [[nodiscard]] double total_weight() const { return total_; }

  /// In 0..1: the mean over the notes of the cube of their mean consonance with all notes.
  [[nodiscard]] double degree() const {
    Pair sums[2] = {};  // two, so that the additions do not wait for each other
    for (std::size_t i = 0; i < kPairs; ++i) {
      sums[i % 2] += weights_[i] * support_[i] * support_[i] * support_[i];
    }
    const Pair sum = sums[0] + sums[1];
    return (sum[0] + sum[1]) / (total_ * total_ * (total_ * total_));
  }

 private:
  // Two pitch classes, as a vector that every CPU has.
  using Pair [[gnu::vector_size(16)]] = double;
  static constexpr std::size_t kPairs = kClasses / 2;

  // By interval in semitones, twice over.
  static constexpr std::array<double, 2 * kClasses> kUnison = {1, 0, 0, 0, 0, 0, 0,
                                                               0, 0, 0, 0, 0, 1};
  static constexpr std::array<double, 2 * kClasses> kConsonance = {
      1, 0, .25, .5, .5, 1, 0, 1, .5, .5, .25, 0, 1, 0, .25, .5, .5, 1, 0, 1, .5, .5, .25, 0};

  Pair weights_[kPairs] = {};
  Pair support_[kPairs] = {};  // each class's consonance with all notes, weighted
  double total_ = 0;
};

}  // namespace oi::detail
