#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/graph/graph.hpp"

namespace oi {

/// A digraph on at most 31 vertices, without loops or parallel arcs, as a mask for each vertex.
/// For algorithms that run over all sets of vertices.
class SmallDigraph {
 public:
  static constexpr int kMaxVertices = 31;

  /// Requires that no arc is a loop or is given twice. O(n + m).
  explicit SmallDigraph(int vertex_count, std::span<const Edge> arcs = {});

  /// Requires two different vertices, and an arc that is not there yet. O(1).
  void add_arc(int from, int to);

  [[nodiscard]] int vertex_count() const { return static_cast<int>(successors_.size()); }
  [[nodiscard]] int arc_count() const { return arc_count_; }
  [[nodiscard]] Mask all_vertices() const { return bit(vertex_count()) - 1; }
  [[nodiscard]] Mask successors(int vertex) const { return successors_[vertex]; }
  [[nodiscard]] bool has_arc(int from, int to) const { return has_bit(successors_[from], to); }

 private:
  std::vector<Mask> successors_;
  int arc_count_ = 0;
};

/// The undirected twin of `SmallDigraph`.
class SmallGraph {
 public:
  /// Requires that no edge is a loop or is given twice. O(n + m).
  SmallGraph(int vertex_count, std::span<const Edge> edges);

  [[nodiscard]] int vertex_count() const { return arcs_.vertex_count(); }
  [[nodiscard]] int edge_count() const { return arcs_.arc_count() / 2; }
  [[nodiscard]] Mask all_vertices() const { return arcs_.all_vertices(); }
  [[nodiscard]] Mask neighbours(int vertex) const { return arcs_.successors(vertex); }
  [[nodiscard]] bool has_edge(int u, int v) const { return arcs_.has_arc(u, v); }

 private:
  SmallDigraph arcs_;
};

/// A weight, or a number of parallel arcs, for each ordered pair of at most 64 vertices; 0 stands
/// for no arc. An undirected graph is a symmetric matrix.
class WeightMatrix {
 public:
  static constexpr int kMaxVertices = 64;

  /// An undirected graph with the given number of edges between each pair. O(n^2 + m).
  explicit WeightMatrix(int vertex_count, std::span<const Edge> edges = {});
  explicit WeightMatrix(const SmallGraph& graph);

  [[nodiscard]] int vertex_count() const { return vertex_count_; }
  std::uint64_t& operator()(int from, int to) { return weights_[from * vertex_count_ + to]; }
  std::uint64_t operator()(int from, int to) const { return weights_[from * vertex_count_ + to]; }

  /// Throws `Error` unless the matrix is symmetric with a diagonal of zeros. O(n^2).
  void require_undirected() const;

 private:
  int vertex_count_;
  std::vector<std::uint64_t> weights_;
};

/// The vertices of `within` that a path inside it joins to `start`, given each vertex's neighbours.
/// O(n).
[[nodiscard]] Mask component_within(std::span<const Mask> neighbours, Mask within, int start);

}  // namespace oi
