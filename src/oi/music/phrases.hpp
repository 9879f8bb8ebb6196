#pragma once

#include <vector>

#include "oi/music/score.hpp"

namespace oi::detail {

/// The chords [begin, end).
struct Phrase {
  int begin;
  int end;
  /// Its parts are [begin, cut) and [cut, end); 0 for a leaf.
  int cut;
  /// How well it holds together, in 0..1: its harmony times the share of its time that sounds.
  double cohesion;
};

/// The piece cut into nested phrases, in preorder. O(n log n), and O(log n) deep.
[[nodiscard]] std::vector<Phrase> find_phrases(const Score& score);

}  // namespace oi::detail
