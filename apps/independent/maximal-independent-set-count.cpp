#include "graph_input.hpp"
#include "oi/independent/maximal_sets.hpp"

int main(int argc, char** argv) {
  oi::GraphInput input({.limits = {.max_vertices = 1'000'000, .max_edges = 50'000'000}});
  return oi::run_solver(argc, argv, {input.complement_flag()},
                        [&](oi::Reader& in, oi::Writer& out) {
                          out.line(oi::count_maximal_independent_sets(input.read(in).graph));
                        });
}
