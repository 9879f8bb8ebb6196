#include "oi/reachability/path_closures.hpp"

#include <algorithm>
#include <utility>

namespace oi {
namespace {

template <class Closure>
void insert_all(Closure& closure, const Digraph& graph) {
  for (int from = 0; from < graph.vertex_count(); ++from) {
    for (const int to : graph.successors(from)) closure.insert(from, to);
  }
}

}  // namespace

PathTrees::PathTrees(int vertex_count) : vertex_count_(vertex_count) {
  require(vertex_count <= kMaxVertices, "{} vertices are more than {}", vertex_count, kMaxVertices);
  parents_.assign(slot(vertex_count, 0), kNone);
  for (int v = 0; v < vertex_count; ++v) parent(v, v) = v;
}

void PathTrees::find_path(int from, int to, std::vector<int>& path) const {
  path.clear();
  if (!reaches(from, to)) return;
  const std::uint16_t* parents = &parents_[slot(from, 0)];
  for (int vertex = to; vertex != from; vertex = parents[vertex]) path.push_back(int{vertex});
  path.push_back(from);
  std::ranges::reverse(path);
}

RelayedPaths::RelayedPaths(const Digraph& graph)
    : PathTrees(graph.vertex_count()), closure_(Digraph(graph.vertex_count(), {})) {
  insert_all(*this, graph);
}

void RelayedPaths::insert(int from, int to) {
  closure_.insert(from, to, [&](int x, int y) { parent(x, y) = y == to ? from : parent(to, y); });
}

MergedPaths::MergedPaths(const Digraph& graph)
    : PathTrees(graph.vertex_count()), links_(slot(graph.vertex_count(), 0)) {
  insert_all(*this, graph);
}

// A tree looks at an arc only when it gains the arc's tail, and so at most once.
void MergedPaths::insert(int from, int to) {
  if (reaches(from, to)) return;
  for (int tree = 0; tree < vertex_count(); ++tree) {
    if (parent(tree, from) == kNone || parent(tree, to) != kNone) continue;
    hang(tree, from, to);
    while (!unwalked_.empty()) {
      const int vertex = unwalked_.back();
      unwalked_.pop_back();
      for (int child = links_[slot(to, vertex)].first_child; child != kNone;
           child = links_[slot(to, child)].next_sibling) {
        if (parent(tree, child) == kNone) hang(tree, vertex, child);
      }
    }
  }
}

void MergedPaths::hang(int tree, int above, int vertex) {
  parent(tree, vertex) = above;
  links_[slot(tree, vertex)].next_sibling =
      std::exchange(links_[slot(tree, above)].first_child, vertex);
  unwalked_.push_back(vertex);
}

}  // namespace oi
