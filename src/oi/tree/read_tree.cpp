#include "oi/tree/read_tree.hpp"

#include <utility>

#include "oi/containers/union_find.hpp"
#include "oi/graph/read_graph.hpp"

namespace oi {

RootedTree read_tree(Reader& in, int vertex_count) {
  return {vertex_count, read_edges(in, vertex_count, vertex_count - 1)};
}

std::vector<Edge> read_tree_edges(Reader& in, int vertex_count) {
  return read_tree_edges(in, vertex_count, [&] { return read_edge(in, vertex_count); });
}

std::vector<Edge> read_tree_edges(Reader& in, int vertex_count,
                                  const std::function<Edge()>& read_one) {
  UnionFind joined(vertex_count);
  std::vector<Edge> edges(vertex_count - 1);
  for (Edge& edge : edges) {
    edge = read_one();
    in.require(joined.unite(edge.from, edge.to),
               "the graph is not a tree: this edge closes a cycle");
  }
  return edges;
}

RootedTree read_tree_parents(Reader& in, int vertex_count) {
  std::vector<int> parents(vertex_count, -1);
  for (int v = 1; v < vertex_count; ++v) parents[v] = in.index("parent", vertex_count);
  return RootedTree(std::move(parents));
}

RootedTree read_forest_parents(Reader& in, int vertex_count) {
  std::vector<int> parents = in.integers(vertex_count, "parent", 0, vertex_count);
  for (int& parent : parents) --parent;
  return RootedTree(std::move(parents));
}

}  // namespace oi
