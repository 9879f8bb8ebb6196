#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "oi/music/note.hpp"

namespace oi {

enum class DynamicsModel {
  kDefault,  ///< a little of the paper's model, and eight terms for each note's surroundings
  kPaper,    ///< phrases and melodies alone
};

/// How loud to play each note, and why. Every vector follows the order of the input.
struct Dynamics {
  /// One summand of the gain, already weighted.
  struct Term {
    std::string_view name;
    std::vector<double> values;
  };

  std::vector<Term> terms;
  /// The rise and fall of the phrases, which both models build on.
  std::vector<double> curve;
  std::vector<double> gains;
  /// 1..127: the gains, scaled to a fixed spread around 64 over the piece.
  std::vector<int> velocities;
};

/// Requires at most kMaxNotes valid notes, in any order. O(n log n).
[[nodiscard]] Dynamics find_dynamics(std::span<const Note> notes, DynamicsModel model);

/// How a musician wants a model's velocities applied. 1 <= low <= high <= 127, 0 <= amount <= 1.
struct VelocityFit {
  int low = 1;
  int high = kMaxVelocity;
  double amount = 1;

  /// Squeezes 1..127 into the range, goes `amount` of the way there from the note's own velocity,
  /// and keeps the result inside the range.
  [[nodiscard]] int apply(int modelled, int own) const;
};

/// Pearson's r of two lists of one length; NaN if either is constant.
[[nodiscard]] double correlation(std::span<const int> a, std::span<const int> b);

}  // namespace oi
