#include "oi/tree/rooted_tree.hpp"

#include <algorithm>
#include <utility>

#include "oi/base/error.hpp"

namespace oi {

// Both constructors peel off leaves, through a queue: its entries do not wait for one another, so
// their cache misses overlap. Whatever cannot be peeled lies on a cycle.
RootedTree::RootedTree(std::vector<int> parents) : parents_(std::move(parents)) {
  const int n = vertex_count();
  std::vector<int> children_left(n);
  for (const int parent : parents_) {
    require(parent >= -1 && parent < n, "the parent {} is outside -1..{}", parent, n - 1);
    if (parent >= 0) ++children_left[parent];
  }
  bottom_up_.reserve(n);
  for (int vertex = n - 1; vertex >= 0; --vertex) {
    if (children_left[vertex] == 0) bottom_up_.push_back(vertex);
  }
  for (std::size_t done = 0; done < bottom_up_.size(); ++done) {
    const int parent = parents_[bottom_up_[done]];
    if (parent >= 0 && --children_left[parent] == 0) bottom_up_.push_back(parent);
  }
  require(std::ssize(bottom_up_) == n, "the parents form a cycle");
}

// A leaf's one neighbour is the xor of all that are left, so no adjacency lists are needed.
RootedTree::RootedTree(int vertex_count, std::span<const Edge> edges, int root) {
  require_edges_within(vertex_count, edges);
  require(root >= 0 && root < vertex_count, "the root {} is outside 0..{}", root, vertex_count - 1);
  struct Neighbours {
    int count = 0;
    int xor_sum = 0;
    void change(int neighbour, int by) {
      count += by;
      xor_sum ^= neighbour;
    }
  };
  std::vector<Neighbours> left(vertex_count);
  for (const auto [from, to] : edges) {
    left[from].change(to, 1);
    left[to].change(from, 1);
  }
  left[root].change(-1, 1);
  bottom_up_.reserve(vertex_count);
  for (int vertex = 0; vertex < vertex_count; ++vertex) {
    if (left[vertex].count <= 1) bottom_up_.push_back(vertex);
  }
  for (std::size_t done = 0; done < bottom_up_.size(); ++done) {
    const int leaf = bottom_up_[done];
    if (left[leaf].count == 0) left[leaf].xor_sum = -1;
    if (const int parent = left[leaf].xor_sum; parent >= 0) {
      left[parent].change(leaf, -1);
      if (left[parent].count == 1) bottom_up_.push_back(parent);
    }
  }
  require(std::ssize(bottom_up_) == vertex_count,
          "the graph is not a tree: its edges form a cycle");
  parents_.reserve(vertex_count);
  for (const Neighbours& last : left) parents_.push_back(last.xor_sum);
}

std::vector<int> RootedTree::subtree_sizes() const {
  std::vector<int> sizes(vertex_count(), 1);
  for (const int vertex : bottom_up_) {
    if (parent(vertex) >= 0) sizes[parent(vertex)] += sizes[vertex];
  }
  return sizes;
}

std::vector<int> RootedTree::depths() const {
  std::vector<int> depths(vertex_count());
  for (const int vertex : top_down()) {
    if (parent(vertex) >= 0) depths[vertex] = depths[parent(vertex)] + 1;
  }
  return depths;
}

// First each vertex's offset from its parent, which is the parent's size so far.
std::vector<int> RootedTree::preorder_positions() const {
  std::vector<int> sizes(vertex_count(), 1);
  std::vector<int> positions(vertex_count());
  int in_earlier_trees = 0;
  for (const int vertex : bottom_up_) {
    int& taken = parent(vertex) < 0 ? in_earlier_trees : sizes[parent(vertex)];
    positions[vertex] = taken;
    taken += sizes[vertex];
  }
  for (const int vertex : top_down()) {
    if (parent(vertex) >= 0) positions[vertex] += positions[parent(vertex)];
  }
  return positions;
}

std::vector<int> RootedTree::preorder() const {
  const std::vector<int> positions = preorder_positions();
  std::vector<int> vertices(positions.size());
  for (int v = 0; v < vertex_count(); ++v) vertices[positions[v]] = v;
  return vertices;
}

void RootedTree::require_one_root() const {
  const auto roots = std::ranges::count(parents_, -1);
  require(roots == 1, "there are {} roots, expected one", roots);
}

}  // namespace oi
