#include "matching_solver.hpp"
#include "oi/matching/weighted_matching.hpp"

int main(int argc, char** argv) {
  oi::MatchingOptions options = {oi::MatchingMethod::kBlossom};
  const auto solve = [&](oi::Reader& in, oi::Writer& out) {
    const int n = in.integer("n", 1, 2000);
    oi::PairWeights weights(n);
    for (int left = in.integer("m", 0, oi::kMatchingLimits.max_edges); left > 0; --left) {
      const oi::Edge edge = oi::read_edge(in, n);
      weights.add_edge(edge, in.integer("w", 0, 1'000'000'000));
    }
    in.finish();

    out.line(options.method == oi::MatchingMethod::kAlgebraic
                 ? oi::heaviest_matching_weight_by_algebra(weights, options.seed)
                 : weights.total(oi::heaviest_matching(weights)));
  };
  return oi::run_solver(argc, argv, oi::matching_flags(options), solve);
}
