#pragma once
// Largest and heaviest independent sets of any graph. The time is exponential at worst.

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "oi/graph/simple_graph.hpp"

namespace oi {

/// All but `kAuto` and `kBranchAndReduce` take at most 10000 vertices.
enum class IndependentSetMethod {
  /// Reductions; then for each piece that is left elimination, or the next two methods together,
  /// with a local search beside them.
  kAuto,
  /// On lists, reducing and splitting at every node.
  kBranchAndReduce,
  /// On bit sets, bounded by covers with cliques.
  kBranchAndBound,
  /// A memoised DP over sets of vertices, O(1.39^n).
  kSubsetDp,
  /// The best of all maximal sets, O(3^(n/3)).
  kBronKerbosch,
  /// Each vertex in or out, with rules for degrees 0 and 1.
  kBranching,
};

struct IndependentSetOptions {
  IndependentSetMethod method = IndependentSetMethod::kAuto;
  /// Called many times a second during a search, with the best weight so far and a bound on the
  /// optimum. Returning false stops the search.
  std::function<bool(std::int64_t weight, std::int64_t bound)> go_on = nullptr;
};

struct IndependentSet {
  /// In increasing order.
  std::vector<int> vertices;
  std::int64_t weight = 0;
  /// No independent set is heavier. It is above the weight only if the search was stopped: by
  /// `go_on`, or by itself when thousands of decisions deep.
  std::int64_t bound = 0;
};

/// Each vertex weighs 1.
[[nodiscard]] IndependentSet largest_independent_set(const SimpleGraph& graph,
                                                     const IndependentSetOptions& options = {});

/// Requires a weight of at least 0 for each vertex, and a sum below 2^60.
[[nodiscard]] IndependentSet heaviest_independent_set(const SimpleGraph& graph,
                                                      std::span<const std::int64_t> weights,
                                                      const IndependentSetOptions& options = {});

}  // namespace oi
