#include "oi/independent/three_colouring.hpp"

#include <bit>

#include "oi/graph/block_forest.hpp"
#include "oi/independent/colour_search.hpp"
#include "oi/independent/maximal_sets.hpp"

namespace oi {
namespace {

using Colouring = std::optional<std::vector<int>>;
constexpr int kUncoloured = 3;

// One colour class can be made maximal, and the other two are then a bipartite graph.
Colouring colour_by_maximal_sets(const SimpleGraph& graph) {
  Colouring colours;
  for_each_maximal_independent_set(graph, [&](std::span<const int> set) {
    colours = two_colouring(graph, set);
    return !colours;
  });
  return colours;
}

// One search runs to its end. A second one, with a small share of the time, restarts again and
// again.
Colouring colour_block(const SimpleGraph& block) {
  using Outcome = detail::ColourSearch::Outcome;
  constexpr int kSmallBlock = 48;
  constexpr std::int64_t kStalled = 1 << 16;
  detail::ColourSearch steady(block);
  detail::ColourSearch restless = steady;
  for (std::int64_t dead_ends = 1024;; dead_ends += dead_ends / 4) {
    Outcome outcome = steady.run(dead_ends);
    if (outcome == Outcome::kColoured) return steady.colours();
    if (outcome == Outcome::kUndecided) outcome = restless.run(dead_ends / 8);
    if (outcome == Outcome::kColoured) return restless.colours();
    if (outcome == Outcome::kImpossible) return std::nullopt;
    if (dead_ends > kStalled && block.vertex_count() <= kSmallBlock) {
      return colour_by_maximal_sets(block);
    }
    restless.restart_at_failures();
  }
}

// From the root down, each block's colours are rotated to agree with its parent vertex.
Colouring colour_by_blocks(const SimpleGraph& graph) {
  const BlockForest blocks(graph);
  FlatLists<Edge> edges = blocks.edges_by_block(graph.edges());
  std::vector<int> colours(graph.vertex_count());
  std::vector<int> place(graph.vertex_count());
  for (int block = blocks.block_count() - 1; block >= 0; --block) {
    const std::span vertices = blocks.vertices(block);
    const int size = static_cast<int>(vertices.size());
    for (int i = 0; i < size; ++i) place[vertices[i]] = i;
    for (Edge& edge : edges[block]) edge = {place[edge.from], place[edge.to]};
    const Colouring own = colour_block({size, edges[block]});
    if (!own) return std::nullopt;
    const int rotation = 3 + colours[vertices.front()] - own->front();
    for (int i = 1; i < size; ++i) colours[vertices[i]] = ((*own)[i] + rotation) % 3;
  }
  return colours;
}

}  // namespace

// A vertex with at most two neighbours can be coloured after them, so it is set aside.
Colouring three_colouring(const SimpleGraph& graph, ColouringMethod method) {
  if (method == ColouringMethod::kMaximalSets) return colour_by_maximal_sets(graph);
  const int n = graph.vertex_count();
  std::vector<int> degrees(n);
  std::vector<int> aside;
  for (int v = 0; v < n; ++v) {
    degrees[v] = graph.degree(v);
    if (degrees[v] <= 2) aside.push_back(v);
  }
  for (std::size_t done = 0; done < aside.size(); ++done) {
    for (const int u : graph.neighbours(aside[done])) {
      if (--degrees[u] == 2) aside.push_back(u);
    }
  }
  std::vector<int> core = all_vertices(n);
  std::erase_if(core, [&](int v) { return degrees[v] <= 2; });

  const Colouring of_core = colour_by_blocks(GraphParts(graph).induced(core));
  if (!of_core) return std::nullopt;
  std::vector<int> colours(n, kUncoloured);
  for (std::size_t i = 0; i < core.size(); ++i) colours[core[i]] = (*of_core)[i];
  for (auto v = aside.rbegin(); v != aside.rend(); ++v) {
    Mask taken = 0;
    for (const int u : graph.neighbours(*v)) taken |= bit(colours[u]);
    colours[*v] = std::countr_one(taken);
  }
  return colours;
}

}  // namespace oi
