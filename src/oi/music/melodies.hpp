#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "oi/music/score.hpp"

namespace oi::detail {

/// The melodies form a binary tree, numbered like a heap: 1 has all notes, and a melody q may be
/// split into 2q and 2q + 1.
inline constexpr int kMelodyLevels = 4;
inline constexpr int kMelodyNumbers = 1 << kMelodyLevels;

/// Weights and smoothness are counted in millionths, so that their sums are exact.
inline constexpr double kMillion = 1e6;

/// A note's part in one melody.
struct MelodyNote {
  /// 0 if the note has no melody at this level.
  int melody = 0;
  /// Its loudness up to the melody's next note.
  int weight = 0;
  /// At most the weight: less where the line has gaps around the note, or bends at it.
  int smoothness = 0;
};

using NoteMelodies = std::array<MelodyNote, kMelodyLevels>;

/// For each note, its melody at each level of the tree. O(n).
[[nodiscard]] std::vector<NoteMelodies> find_melodies(const Score& score);

}  // namespace oi::detail
