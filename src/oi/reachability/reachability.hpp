#pragma once
// What the classes of this area have in common. Each is built from a `Digraph`. Every vertex
// reaches itself; loops and parallel arcs are allowed, and an arc is present while it has a copy.

#include <concepts>

#include "oi/containers/bit_matrix.hpp"
#include "oi/graph/graph.hpp"

namespace oi {

/// `reaches(from, to)`: whether there is a path.
template <class Closure>
concept AnswersReachability = requires(const Closure closure, int from, int to) {
  { closure.reaches(from, to) } -> std::same_as<bool>;
};

/// `insert(from, to)` adds a copy of an arc.
template <class Closure>
concept InsertsArcs = requires(Closure closure, int from, int to) {
  closure.insert(from, to);
};

/// `erase(from, to)` removes a copy of an arc, and requires `has_arc(from, to)`.
template <class Closure>
concept ErasesArcs = requires(Closure closure, int from, int to) {
  { closure.has_arc(from, to) } -> std::same_as<bool>;
  closure.erase(from, to);
};

template <class Closure>
concept DynamicReachability =
    AnswersReachability<Closure> && InsertsArcs<Closure> && ErasesArcs<Closure>;

namespace detail {

inline void require_vertices(int vertex_count, int from, int to) {
  require_vertex(from, vertex_count);
  require_vertex(to, vertex_count);
}

inline void require_square(const BitMatrix& adjacency) {
  require(adjacency.row_count() == adjacency.column_count(),
          "an adjacency matrix cannot be {} by {}", adjacency.row_count(),
          adjacency.column_count());
}

}  // namespace detail
}  // namespace oi
