#include "graph_input.hpp"
#include "oi/independent/special_graphs.hpp"

int main(int argc, char** argv) {
  oi::GraphInput input({.limits = {.max_vertices = 5000, .max_edges = 2'000'000}});
  return oi::run_solver(
      argc, argv, {input.complement_flag()}, [&](oi::Reader& in, oi::Writer& out) {
        oi::write_vertex_set(out, oi::largest_claw_free_independent_set(input.read(in).graph, 1));
      });
}
