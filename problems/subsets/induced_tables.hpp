#pragma once
// For second methods: counts on every set of vertices of a graph, by plain recurrences.

#include "edge_subsets.hpp"
#include "plain_series.hpp"

namespace oi::testkit {

/// For each set, the total weight of the edges inside it; all weights are 1 if none are given.
template <class Number = int>
std::vector<Number> edges_inside(const PlainGraph& graph, const std::vector<Number>& weights = {}) {
  std::vector<Number> inside(bit(graph.n));
  for (int i = 0; i < graph.m(); ++i) {
    const Mask ends = bit(graph.edges[i].from) + bit(graph.edges[i].to);
    for (Mask set = ends; set < inside.size(); set = (set + 1) | ends) {
      inside[set] += weights.empty() ? 1 : weights[i];
    }
  }
  return inside;
}

template <class Count>
std::vector<Count> power_table(Count base, int last) {
  std::vector<Count> powers(last + 1, 1);
  for (int i = 0; i < last; ++i) powers[i + 1] = powers[i] * base;
  return powers;
}

/// At (from, to), 2^(the arcs from the one set to the other).
template <class Count>
auto arc_set_counter(const PlainGraph& graph) {
  std::vector<Mask> successors(graph.n);
  for (const auto [from, to] : graph.edges) successors[from] |= bit(to);
  return [successors, two_to = power_table<Count>(2, graph.m())](Mask from, Mask to) {
    int arcs = 0;
    for (const int v : SetBits(from)) arcs += std::popcount(successors[v] & to);
    return two_to[arcs];
  };
}

/// The connected subgraphs, where an edge that is present is worth `edge_weight`.
template <class Count>
std::vector<Count> connected_table(const PlainGraph& graph, Count edge_weight = 1) {
  std::vector<Count> all;
  for (const int edges : edges_inside(graph)) all.push_back((edge_weight + 1).pow(edges));
  return plain_log(all);
}

template <class Count>
std::vector<Count> single_vertices(int n) {
  std::vector<Count> table(bit(n));
  for (int v = 0; v < n; ++v) table[bit(v)] = 1;
  return table;
}

/// For each of `subsets_of(others)`, the ways to split it into branches and tie each to the core by
/// one edge, for `factor` times that edge's weight. `inside` is from `edges_inside`.
template <class Count, class Number>
std::vector<Count> hang_from(Mask core, Mask others, const std::vector<Count>& branches,
                             const std::vector<Number>& inside, Count factor = 1) {
  std::vector<Count> tied;
  for (const Mask set : subsets_of(others)) {
    tied.push_back(branches[set] * factor * (inside[core + set] - inside[core] - inside[set]));
  }
  return plain_exp(tied);
}

/// Pieces joined into a tree by bridges, each worth `factor`: the piece that holds the lowest
/// vertex, and the branches that hang from it. O(4^n).
template <class Count, class Number>
std::vector<Count> hang_by_bridges(const std::vector<Count>& pieces,
                                   const std::vector<Number>& inside, int factor) {
  std::vector<Count> joined(pieces.size());
  for (Mask lowest = pieces.size() / 2; lowest > 0; lowest /= 2) {
    const Mask above = pieces.size() - 2 * lowest;
    for (const Mask rest : subsets_of(above)) {
      const Mask core = lowest + rest;
      if (pieces[core] == 0) continue;
      const std::vector<Count> hung = hang_from<Count>(core, above - rest, joined, inside, factor);
      const std::vector<Mask> sets = subsets_of(above - rest);
      for (std::size_t i = 0; i < sets.size(); ++i) {
        joined[core + sets[i]] += pieces[core] * hung[i];
      }
    }
  }
  return joined;
}

/// The simple cycles through all of each set, by paths from its lowest vertex.
template <class Count, class Number>
std::vector<Count> cycle_table(int n, const std::vector<Number>& inside) {
  const Count half = Count(1) / 2;
  std::vector<Count> cycles(bit(n));
  std::vector paths(bit(n), std::vector<Count>(n));
  for (int v = 0; v < n; ++v) paths[bit(v)][v] = 1;
  for (Mask set = 1; set < bit(n); ++set) {
    for (const int last : SetBits(set & (set - 1))) {
      for (const int v : SetBits(set - bit(last))) {
        paths[set][last] += paths[set - bit(last)][v] * inside[bit(v) + bit(last)];
      }
      if (std::popcount(set) < 3) continue;
      cycles[set] += paths[set][last] * inside[bit(last) + (set & -set)] * half;
    }
  }
  return cycles;
}

/// For each vertex in turn, applies a function to the entries of the sets that hold it, with
/// `constant` for the vertex alone.
template <class Count>
std::vector<Count> at_each_vertex(std::vector<Count> table, int constant,
                                  std::vector<Count> (*function)(const std::vector<Count>&)) {
  for (Mask vertex = 1; vertex < table.size(); vertex *= 2) {
    const std::vector<Mask> sets = subsets_of(table.size() - 1 - vertex);
    std::vector<Count> part(sets.size(), constant);
    for (std::size_t i = 1; i < sets.size(); ++i) part[i] = table[vertex + sets[i]];
    part = function(part);
    for (std::size_t i = 1; i < sets.size(); ++i) table[vertex + sets[i]] = part[i];
  }
  return table;
}

/// Sets to 0 the entry of each set that holds exactly `ends` ends of the pair.
template <class Count>
void forbid(std::vector<Count>& table, Edge pair, int ends) {
  for (Mask set = 0; set < table.size(); ++set) {
    if (has_bit(set, pair.from) + has_bit(set, pair.to) == ends) table[set] = 0;
  }
}

}  // namespace oi::testkit
