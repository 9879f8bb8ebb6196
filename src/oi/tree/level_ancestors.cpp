#include "oi/tree/level_ancestors.hpp"

#include <algorithm>
#include <array>
#include <climits>

#include "oi/base/bits.hpp"

namespace oi {

detail::Ladders::Ladders(const RootedTree& tree, std::span<const int> depths, int reach)
    : leaf_of(tree.vertex_count(), -1), ladder_of(tree.vertex_count()) {
  require(tree.vertex_count() <= 1 << 29, "{} vertices are too many", tree.vertex_count());
  std::vector<int> leaves;
  for (const int v : tree.bottom_up()) {
    if (leaf_of[v] < 0) leaves.push_back(leaf_of[v] = v);
    if (tree.parent(v) < 0) continue;
    int& above = leaf_of[tree.parent(v)];
    if (above < 0 || depths[above] < depths[leaf_of[v]]) above = leaf_of[v];
  }
  rungs.reserve((reach + 1) * depths.size());
  for (const int leaf : leaves) {
    const int ladder = static_cast<int>(rungs.size()) + depths[leaf];
    int v = leaf;
    int extension = -reach;
    for (; v >= 0 && leaf_of[v] == leaf; v = tree.parent(v), extension += reach) {
      ladder_of[v] = ladder;
      rungs.push_back(v);
    }
    for (; v >= 0 && extension > 0; v = tree.parent(v), --extension) rungs.push_back(v);
  }
}

// The tour starts and ends above the roots, at depth -1. A block whose deepest vertex has no K
// ancestors is never asked for.
TourAncestors::TourAncestors(const RootedTree& tree) : nodes_(tree.vertex_count()) {
  const std::vector<int> depths = tree.depths();
  detail::Ladders ladders(tree, depths, 2);
  rungs_ = std::move(ladders.rungs);
  unsigned block = std::bit_ceil<unsigned>(2 * depths.size() + 1);
  block_ladders_ = Buffer<int>(block + 2 * depths.size());

  std::vector<int> open_ladders;  // from the root down to where the tour is
  std::array<int, 32> first_half_deepest{};
  const auto end_step = [&] {
    int deepest = static_cast<int>(open_ladders.size()) - 1;
    for (int k = 0;; ++k) {
      if (deepest >= 1 << k) block_ladders_[block >> k] = open_ladders[deepest - (1 << k)];
      if (!has_bit(block, k)) {
        first_half_deepest[k] = deepest;
        break;
      }
      deepest = std::max(deepest, first_half_deepest[k]);
    }
    ++block;
  };
  const auto rise_above = [&](std::size_t depth) {
    while (open_ladders.size() > depth) {
      open_ladders.pop_back();
      end_step();
    }
  };
  for (const int v : tree.preorder()) {
    rise_above(depths[v]);
    open_ladders.push_back(ladders.ladder_of[v]);
    nodes_[v] = {depths[v], block};
    end_step();
  }
  rise_above(0);
}

LadderAncestors::LadderAncestors(const RootedTree& tree) : nodes_(tree.vertex_count()) {
  const std::vector<int> depths = tree.depths();
  detail::Ladders ladders(tree, depths, 1);
  rungs_ = std::move(ladders.rungs);
  for (const int v : tree.bottom_up()) {
    const int leaf = ladders.leaf_of[v];
    nodes_[v] = {depths[v], depths[leaf], nodes_[leaf].jumps};
    if (leaf != v) continue;
    require(jumps_.size() <= INT_MAX - 32, "the tree needs too many jumps");
    nodes_[v].jumps = static_cast<int>(jumps_.size());
    jumps_.push_back(ladders.ladder_of[v]);
    // Each jump lands on the ladder of the jump before it, and the first on the parent.
    for (int steps = 1; steps <= depths[v]; steps *= 2) {
      const int landing = steps == 1 ? tree.parent(v) : rungs_[jumps_.back() - (depths[v] - steps)];
      jumps_.push_back(ladders.ladder_of[landing]);
    }
  }
}

TabulatedAncestors::TabulatedAncestors(const RootedTree& tree)
    : small_size_(std::max(floor_log2(tree.vertex_count() + 1) / 4, 1)),
      nodes_(tree.vertex_count()),
      preorder_(tree.preorder()),
      places_(small_size_ * small_size_ << 2 * small_size_) {
  const std::vector<int> sizes = tree.subtree_sizes();
  std::vector<int> kept_parents;
  for (int position = 0; position < tree.vertex_count();) {
    const int v = preorder_[position];
    const Node above = tree.parent(v) < 0 ? Node{-1, -1} : nodes_[tree.parent(v)];
    if (sizes[v] > small_size_) {
      nodes_[v] = {above.depth + 1, static_cast<int>(kept_.size())};
      kept_.push_back(v);
      kept_parents.push_back(above.anchor);
      ++position;
    } else {
      nodes_[v] = {above.depth + 1, above.anchor, position, 0, 0, 1};
      tabulate_small_tree(tree, position, sizes[v]);
      position += sizes[v];
    }
  }
  ladders_ = LadderAncestors(RootedTree(std::move(kept_parents)));
}

// Its root has a node already. Trees of one shape write the same table.
void TabulatedAncestors::tabulate_small_tree(const RootedTree& tree, int first, int size) {
  const std::span<const int> vertices = std::span(preorder_).subspan(first, size);
  std::uint16_t shape = 1;
  for (int place = 1; place < size; ++place) {
    Node& node = nodes_[vertices[place]] = nodes_[tree.parent(vertices[place])];
    shape |= bit(2 * place - node.rise);
    ++node.depth;
    ++node.rise;
    node.place = place;
  }
  for (const int v : vertices) {
    nodes_[v].shape = shape;
    for (int steps = 0, above = v; steps < nodes_[v].rise; ++steps, above = tree.parent(above)) {
      places_[slot(nodes_[v], steps)] = nodes_[above].place;
    }
  }
}

}  // namespace oi
