#pragma once
// Each of these returns a heaviest independent set if that weighs more than `floor`, and else none.
// If the meter stops it, it returns the best above the floor that it has found.

#include <optional>

#include "oi/independent/search.hpp"

namespace oi::detail {

/// On bit sets, bounded by covers with cliques. For dense or small graphs.
[[nodiscard]] std::optional<ChosenSet> branch_and_bound(const WeightedGraph& graph, Weight floor,
                                                        WorkMeter& meter);

/// On lists, with reductions and components at every node. For sparse graphs; with `hand_over`, the
/// parts that suit `branch_and_bound` go to that. It stops the meter itself if it gets too deep for
/// the stack, some thousands of decisions down.
[[nodiscard]] std::optional<ChosenSet> branch_and_reduce(const WeightedGraph& graph, Weight floor,
                                                         WorkMeter& meter, bool hand_over);

/// Each vertex in or out, with rules for degrees 0 and 1, bounded by the weight that is left.
[[nodiscard]] std::optional<ChosenSet> plain_search(const WeightedGraph& graph, Weight floor,
                                                    WorkMeter& meter);

}  // namespace oi::detail
