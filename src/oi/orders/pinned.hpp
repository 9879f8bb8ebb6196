#pragma once

#include <cstdint>
#include <vector>

#include "oi/modular/residue.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// C(n, k) n^k, the number of counts below; or 2^31 if it is more.
[[nodiscard]] std::int64_t pinned_table_size(int n, int k);

/// For each k vertices u1 < ... < uk of an out-tree, and within that for each k positions, both in
/// lexicographic order: the orders that have those vertices at those positions.
/// Requires 1 <= k <= n and fewer than 2^31 counts. O(n^(2k)).
[[nodiscard]] std::vector<Residue> count_pinned_orders(const RootedTree& tree, int k);

}  // namespace oi
