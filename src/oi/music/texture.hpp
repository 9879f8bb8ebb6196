#pragma once

#include <vector>

#include "oi/music/score.hpp"

namespace oi::detail {

/// What surrounds a note. *Near* notes are those whose chord is within 4 s of its own.
struct Texture {
  double height;   ///< the share of the near notes that are lower
  double top;      ///< 1 if nothing higher is struck with it or still sounds, else 0
  double lag;      ///< seconds after the first note of its chord
  double span;     ///< of its chord, in semitones
  double repeat;   ///< e^(-2 seconds) since its key was last struck; 0 the first time
  double density;  ///< the logarithm of the near notes a second
  double tension;  ///< 1 - the harmony of the near notes
  double spread;   ///< the standard deviation of pitch within 2 s
};

/// For each note of the score. O(n).
[[nodiscard]] std::vector<Texture> find_textures(const Score& score);

}  // namespace oi::detail
