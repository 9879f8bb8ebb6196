#pragma once
// Each of these reads a tree on n >= 1 vertices that the text numbers from 1, and refuses a cycle.

#include "oi/io/reader.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// n - 1 undirected edges `u v`. The root is the first vertex.
[[nodiscard]] RootedTree read_tree(Reader& in, int vertex_count);

/// The same edges as they are given; in the second form, each comes from `read_one()`.
[[nodiscard]] std::vector<Edge> read_tree_edges(Reader& in, int vertex_count);
[[nodiscard]] std::vector<Edge> read_tree_edges(Reader& in, int vertex_count,
                                                const std::function<Edge()>& read_one);

/// The parents of the vertices 2..n, in any order of labels. The root is the first vertex.
[[nodiscard]] RootedTree read_tree_parents(Reader& in, int vertex_count);

/// The parents of the vertices 1..n, with 0 for each root.
[[nodiscard]] RootedTree read_forest_parents(Reader& in, int vertex_count);

}  // namespace oi
