#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "oi/graph/graph.hpp"

namespace oi {

enum class ClosureMethod {
  kStripes,     ///< 512 columns at a time: O(n (n + m) / w + q) time and O(n + m + q) memory
  kComponents,  ///< `transitive_closure`: the same time, and n^2 bits
  kWarshall,    ///< `warshall_closure`: O(n^3 / w), and n^2 bits
};

struct ReachSurvey {
  /// How many vertices each vertex reaches, itself included.
  std::vector<int> reached_counts;
  /// 1 or 0 for each question.
  std::vector<std::uint8_t> answers;
};

/// What a closure would tell, for graphs whose closure may be too large to keep. Each question asks
/// whether `from` reaches `to`.
[[nodiscard]] ReachSurvey survey_reach(const Digraph& graph, std::span<const Edge> questions,
                                       ClosureMethod method = ClosureMethod::kStripes);

}  // namespace oi
