#pragma once
// What the solvers for matchings share.

#include <vector>

#include "oi/cli/solver.hpp"
#include "oi/graph/read_graph.hpp"
#include "oi/matching/maximum_matching.hpp"

namespace oi {

inline constexpr GraphLimits kMatchingLimits = {.max_vertices = 100'000, .max_edges = 20'000'000};

/// `--algorithm` and `--seed`. `auto` is on offer only where it is the default.
inline std::vector<Flag> matching_flags(MatchingOptions& options) {
  Choices<MatchingMethod> methods = {{"blossom", MatchingMethod::kBlossom},
                                     {"algebraic", MatchingMethod::kAlgebraic}};
  if (options.method == MatchingMethod::kAuto) {
    methods.emplace(methods.begin(), "auto", MatchingMethod::kAuto);
  }
  return {algorithm_flag(options.method, methods), seed_flag(options.seed)};
}

}  // namespace oi
