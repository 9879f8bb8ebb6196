#include "matching_graphs.hpp"

namespace oi::testkit {
namespace {

void brute_force(Tokens& in, Writer& out) {
  const int n = in.next();
  const Edges edges = read_edges(in, in.next());
  const std::vector<std::int64_t> best = best_matchings(n, edges);
  std::vector<int> partners(n);
  Mask left = bit(n) - 1;
  for (const auto [u, v] : edges) {
    if (u == v || !has_bit(left, u) || !has_bit(left, v)) continue;
    if (best[left - bit(u) - bit(v)] + 1 < best[left]) continue;
    left -= bit(u) + bit(v);
    partners[u] = v + 1;
    partners[v] = u + 1;
  }
  out.line(best.back());
  out.line(partners);
}

void check(Tokens& input, Tokens& output, Tokens& answer) {
  const int n = input.next();
  const int size = output.next();
  const int largest = answer.next();
  require(size == largest, "the size is {}, expected {}", size, largest);
  const std::vector<int> partners = output.list(n);
  std::vector<bool> joined(n);
  for (const auto [u, v] : read_edges(input, input.next())) {
    if (u != v && partners[u] == v + 1 && partners[v] == u + 1) joined[u] = joined[v] = true;
  }
  for (int v = 0; v < n; ++v) {
    require(joined[v] || partners[v] == 0, "{} and {} are not neighbours that name each other",
            v + 1, partners[v]);
  }
  const auto pairs = std::count(joined.begin(), joined.end(), true) / 2;
  require(pairs == size, "the matching has {} edges, not {}", pairs, size);
}

}  // namespace

Testkit make_testkit() {
  return {.shapes = matching_shapes(),
          .brute_force = {kBruteForceVertices, brute_force},
          .checker = check};
}

}  // namespace oi::testkit
