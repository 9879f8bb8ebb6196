#include "oi/tree/level_ancestors.hpp"

#include <algorithm>
#include <climits>

#include "oi/base/bits.hpp"

namespace oi {

LadderAncestors::LadderAncestors(const RootedTree& tree) : nodes_(tree.vertex_count()) {
  const std::vector<int> depths = tree.depths();
  for (int v = 0; v < tree.vertex_count(); ++v) nodes_[v] = {depths[v], depths[v], 0, -1};
  std::vector<int> leaves;
  std::int64_t jump_count = 0;
  for (const int v : tree.bottom_up()) {
    Node& node = nodes_[v];
    if (node.leaf_depth == node.depth) {
      leaves.push_back(v);
      node.jumps = static_cast<int>(jump_count);
      jump_count += 1 + std::bit_width<unsigned>(node.depth);
    }
    if (const int parent = tree.parent(v);
        parent >= 0 && node.leaf_depth > nodes_[parent].leaf_depth) {
      nodes_[parent] = {node.depth - 1, node.leaf_depth, node.jumps, -1};
    }
  }
  require(jump_count <= INT_MAX, "the tree needs {} jumps, which are too many", jump_count);

  jumps_.resize(jump_count + kFirstNear + kNearCount);  // so that any node can copy its near ones
  rungs_.reserve(2 * nodes_.size());
  for (const int leaf : leaves) {
    const Node own = nodes_[leaf];
    jumps_[own.jumps] = static_cast<int>(rungs_.size()) + own.depth;
    for (int v = leaf, credit = 1; v >= 0 && credit > 0; v = tree.parent(v)) {
      credit += nodes_[v].jumps == own.jumps ? 1 : -1;
      rungs_.push_back(v);
    }
  }
  // Each jump lands on the ladder of the jump before it.
  for (const int leaf : leaves) {
    const Node own = nodes_[leaf];
    for (int steps = 1, jump = own.jumps; steps <= own.depth; steps *= 2, ++jump) {
      jumps_[jump + 1] = jumps_[nodes_[rungs_[jumps_[jump] - (own.depth - steps)]].jumps];
    }
  }
  for (Node& node : nodes_) {
    std::copy_n(&jumps_[node.jumps + kFirstNear], kNearCount, node.near.begin());
  }
  if (!leaves.empty()) mark_trunk(tree);
}

void LadderAncestors::mark_trunk(const RootedTree& tree) {
  const auto root_height = [](const Node& node) { return node.depth == 0 ? node.leaf_depth : -1; };
  const int trunk_jumps = std::ranges::max(nodes_, {}, root_height).jumps;
  trunk_ = jumps_[trunk_jumps];
  for (const int v : tree.top_down()) {
    if (nodes_[v].jumps == trunk_jumps) {
      nodes_[v].fork = nodes_[v].depth;
    } else if (tree.parent(v) >= 0) {
      nodes_[v].fork = nodes_[tree.parent(v)].fork;
    }
  }
}

TabulatedAncestors::TabulatedAncestors(const RootedTree& tree)
    : small_size_(std::max(floor_log2(tree.vertex_count() + 1) / 4, 1)),
      nodes_(tree.vertex_count()),
      preorder_(tree.vertex_count()),
      places_(small_size_ * small_size_ << 2 * small_size_) {
  const std::vector<int> positions = tree.preorder_positions();
  const std::vector<int> sizes = tree.subtree_sizes();
  for (int v = 0; v < tree.vertex_count(); ++v) preorder_[positions[v]] = v;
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
