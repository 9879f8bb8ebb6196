#pragma once

#include <array>
#include <cstdint>

namespace oi::detail {

struct BeamKernels {
  static constexpr int kWidth = 8;
  static constexpr int kMoves = 2 * kWidth;
  using PerMove = std::array<std::int64_t, kMoves>;
  using RealPerMove = std::array<double, kMoves>;

  /// Adds to each total straight * e^-bend in millionths, halves up. Requires 0 <= straight <= 1
  /// and bend >= 0.
  void (*add_smoothness)(const RealPerMove& straight, const RealPerMove& bend, PerMove& totals);

  /// Ranks moves from 0, by greatest total and then greatest state, without a branch. Each half of
  /// the moves has states of its own, and those of the first half count as greater. Of several
  /// moves to one state only the best, or the first of the best, gets a rank below kMoves; and no
  /// move with a negative total does. Requires totals below 2^56.
  void (*rank_moves)(const PerMove& totals, const PerMove& states, PerMove& ranks);
};

}  // namespace oi::detail
