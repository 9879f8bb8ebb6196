#include "oi/tree/common_ancestors.hpp"

#include <array>

namespace oi {
namespace {

// As `RootedTree::preorder_positions`, but the numbering is an order already, and one array serves
// for the sizes, then the offsets from the parents, and then the positions.
std::vector<int> preorder_of(std::span<const int> parents) {
  require(!parents.empty() && parents[0] == -1, "the vertex 0 must be the root");
  const int n = static_cast<int>(parents.size());
  std::vector<int> numbers(n, 1);
  for (int v = n - 1; v > 0; --v) {
    require(0 <= parents[v] && parents[v] < v, "the parent of {} is {}", v, parents[v]);
    const int offset = numbers[parents[v]];
    numbers[parents[v]] = offset + numbers[v];
    numbers[v] = offset;
  }
  numbers[0] = 0;
  for (int v = 1; v < n; ++v) numbers[v] += numbers[parents[v]];
  return numbers;
}

std::vector<int> moved_to(std::span<const int> positions, std::span<const int> values) {
  std::vector<int> moved(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) moved[positions[i]] = values[i];
  return moved;
}

}  // namespace

template <class Minima>
PreorderAncestors<Minima>::PreorderAncestors(std::span<const int> parents)
    : positions_(preorder_of(parents)), parents_(moved_to(positions_, parents)) {}

// Never empty, even if u is v.
template <class Minima>
Range PreorderAncestors<Minima>::between(int u, int v) const {
  require_vertex(u, static_cast<int>(positions_.size()));
  require_vertex(v, static_cast<int>(positions_.size()));
  const int low = std::min(positions_[u], positions_[v]);
  const int high = positions_[u] ^ positions_[v] ^ low;
  return {u == v ? low : low + 1, high + 1};
}

template <class Minima>
int PreorderAncestors<Minima>::lca(int u, int v) const {
  const auto [begin, end] = between(u, v);
  return u == v ? u : parents_.minimum(begin, end);
}

template <class Minima>
std::vector<int> PreorderAncestors<Minima>::lcas(std::span<const Edge> pairs) const {
  std::vector<int> answers(pairs.size());
  std::array<Range, 1024> ranges;
  for (std::size_t first = 0; first < pairs.size(); first += ranges.size()) {
    const std::size_t count = std::min(ranges.size(), pairs.size() - first);
    for (std::size_t i = 0; i < count; ++i) {
      ranges[i] = between(pairs[first + i].from, pairs[first + i].to);
    }
    find_minima(parents_, {ranges.data(), count}, {&answers[first], count});
    for (std::size_t i = first; i < first + count; ++i) {
      if (pairs[i].from == pairs[i].to) answers[i] = pairs[i].from;
    }
  }
  return answers;
}

template class PreorderAncestors<RangeMinimum>;
template class PreorderAncestors<SparseTable<int>>;

// The tour needs no search: before it first comes to v, it has gone down to each earlier vertex of
// the preorder, and back up from all but the ancestors of v.
EulerTourAncestors::EulerTourAncestors(const RootedTree& tree)
    : first_visits_(tree.preorder_positions()) {
  tree.require_one_root();
  const std::vector<int> sizes = tree.subtree_sizes();
  const std::vector<int> depths = tree.depths();
  tour_.resize(2 * tree.vertex_count() - 1);
  std::vector<int> tour_depths(tour_.size());
  for (int v = 0; v < tree.vertex_count(); ++v) {
    const int arrival = first_visits_[v] = 2 * first_visits_[v] - depths[v];
    tour_[arrival] = v;
    tour_depths[arrival] = depths[v];
    if (tree.parent(v) < 0) continue;
    tour_[arrival + 2 * sizes[v] - 1] = tree.parent(v);
    tour_depths[arrival + 2 * sizes[v] - 1] = depths[v] - 1;
  }
  depths_ = UnitStepMinimum(tour_depths);
}

int EulerTourAncestors::lca(int u, int v) const {
  require_vertex(u, static_cast<int>(first_visits_.size()));
  require_vertex(v, static_cast<int>(first_visits_.size()));
  const int first = std::min(first_visits_[u], first_visits_[v]);
  const int last = first_visits_[u] ^ first_visits_[v] ^ first;
  return tour_[depths_.position(first, last + 1)];
}

}  // namespace oi
