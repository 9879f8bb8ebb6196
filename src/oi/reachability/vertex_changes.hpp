#pragma once
// A digraph whose arcs change at one vertex at a time, all known beforehand. The arcs form a set.

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "oi/base/random.hpp"
#include "oi/containers/bit_matrix.hpp"

namespace oi {

/// Arcs into and out of a vertex, by their other ends, that are added if absent and else removed.
struct VertexChange {
  int vertex;
  std::vector<int> flipped_tails;
  std::vector<int> flipped_heads;
};

enum class VertexChangeMethod {
  kSegmentTree,  ///< exact: O((n + q) log q * n^2 / w) in all
  kInverse,      ///< by an `InverseClosure`, with its chance of error: O(n^3 + q n^2)
};

struct VertexChangeOptions {
  VertexChangeMethod method = VertexChangeMethod::kSegmentTree;
  std::uint64_t seed = kDefaultSeed;
};

/// Calls visit(closure) after each change, starting from a square adjacency matrix.
void for_each_closure(const BitMatrix& adjacency, std::span<const VertexChange> changes,
                      const std::function<void(const BitMatrix&)>& visit,
                      VertexChangeOptions options = {});

/// After each change, the sum of values[u] ^ values[v] over the pairs in which u reaches v.
/// Requires a value >= 0 for each vertex. Adds O(n^2) a change at worst, and O(n^2 / w) if few
/// pairs change.
[[nodiscard]] std::vector<std::int64_t> reachable_xor_sums(const BitMatrix& adjacency,
                                                           std::span<const int> values,
                                                           std::span<const VertexChange> changes,
                                                           VertexChangeOptions options = {});

}  // namespace oi
