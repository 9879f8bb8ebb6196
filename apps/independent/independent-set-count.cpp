#include "graph_input.hpp"
#include "oi/independent/count_sets.hpp"

int main(int argc, char** argv) {
  using Method = oi::SetCountMethod;
  oi::GraphInput input({.limits = {.max_vertices = 200'000, .max_edges = 50'000'000}});
  Method method = Method::kAuto;
  const auto solve = [&](oi::Reader& in, oi::Writer& out) {
    out.line(oi::count_independent_sets(input.read(in).graph, method));
  };
  const oi::Flag algorithm = oi::algorithm_flag(
      method, {{"subset-dp", Method::kSubsetDp}, {"elimination", Method::kElimination}});
  return oi::run_solver(argc, argv, {input.complement_flag(), algorithm}, solve);
}
