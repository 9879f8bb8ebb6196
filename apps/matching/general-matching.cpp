#include "matching_solver.hpp"

int main(int argc, char** argv) {
  oi::MatchingOptions options = {oi::MatchingMethod::kBlossom};
  const auto solve = [&](oi::Reader& in, oi::Writer& out) {
    const oi::Graph graph = oi::read_graph(in, oi::kMatchingLimits);
    in.finish();

    oi::Mates mates = oi::maximum_matching(graph, options);
    out.line(oi::matching_size(mates));
    for (int& mate : mates) mate = mate == oi::kUnmatched ? 0 : mate + 1;
    out.line(mates);
  };
  return oi::run_solver(argc, argv, oi::matching_flags(options), solve);
}
