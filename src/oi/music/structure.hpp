#pragma once

#include <vector>

#include "oi/music/score.hpp"

namespace oi::detail {

/// The paper's two gains for each note of a score.
struct StructureGains {
  /// Each phrase swells, or ebbs, towards its cut: the more, the wider its melodies range.
  std::vector<double> curve;
  /// At most 0: of two sibling melodies, the one that lies lower is played softer.
  std::vector<double> voicing;
};

/// O(n log n).
[[nodiscard]] StructureGains structure_gains(const Score& score);

}  // namespace oi::detail
