#include "graph_shapes.hpp"
#include "induced_tables.hpp"

namespace oi::testkit {
namespace {

using Count = Mod998244353;

bool is_two_edge_connected(const PlainGraph& graph) {
  for (int i = 0; i < graph.m(); ++i) {
    if (!graph.subgraph(graph.edge_set_count() - 1 - bit(i)).is_connected()) return false;
  }
  return graph.is_connected();
}

// Inclusion and exclusion on the bridges.
void recurrence(Tokens& in, Writer& out) {
  const PlainGraph graph = PlainGraph::read(in);
  out.line(hang_by_bridges(connected_table<Count>(graph), edges_inside(graph), -1).back().value);
}

}  // namespace

Testkit make_testkit() {
  return {.shapes = undirected_shapes(),
          .brute_force = {5, count_passing_subgraphs<Count, is_two_edge_connected>},
          .second_method = {12, recurrence}};
}

}  // namespace oi::testkit
