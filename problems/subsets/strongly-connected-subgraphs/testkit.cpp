#include <algorithm>

#include "oi/testkit/graphs.hpp"
#include "oi/testkit/mod.hpp"

namespace oi::testkit {
namespace {

using Count = Mod1000000007;
constexpr Kind kKind = Kind::kDirected;

template <class Arcs>
Shape digraph_shape(const char* name, Arcs arcs) {
  return {name, [arcs](Random& random, int n, Writer& out) {
            write_graph(out, n, scrambled(random, n, arcs(random, n), kKind));
          }};
}

Edges cycle_with_chords(Random& random, int n) {
  return with_random_edges(random, n, cycle_graph(n, kKind), random.between(0, n), kKind);
}

Edges order_with_arc_back(Random& random, int n) {
  Edges arcs = dense_graph(random, n, 1, Kind::kUndirected);
  if (n > 1) arcs.push_back({n - 1, 0});
  return arcs;
}

void brute_force(Tokens& in, Writer& out) {
  const int n = in.next();
  const int m = in.next();
  require(m <= 30, "m is {}, too large for the brute force", m);
  const Edges arcs = read_edges(in, m);
  Count count;
  for (Mask mask = 0; mask < bit(m); ++mask) {
    const auto reach = reachable_sets(n, chosen_edges(arcs, mask), kKind);
    count += std::ranges::count(reach, bit(n) - 1) == n ? 1 : 0;
  }
  out.line(count.value);
}

// The two recurrences as the paper states them, with the arcs of each pair of sets counted afresh.
void recurrences(Tokens& in, Writer& out) {
  const int n = in.next();
  std::vector<Mask> successors(n);
  std::vector<Count> two_to = {1};
  for (const auto [from, to] : read_edges(in, in.next())) {
    successors[from] |= bit(to);
    two_to.push_back(2 * two_to.back());
  }
  const auto arc_sets = [&](Mask from, Mask to) {
    int arcs = 0;
    for (const int v : SetBits(from)) arcs += std::popcount(successors[v] & to);
    return two_to[arcs];
  };
  std::vector<Count> sinks(bit(n));
  std::vector<Count> strong(bit(n));
  for (Mask set = 1; set < bit(n); ++set) {
    sinks[set] = arc_sets(set, set);
    for (Mask part = (set - 1) & set; part != 0; part = (part - 1) & set) {
      sinks[set] -= arc_sets(set - part, set) * sinks[part];
      if ((part & set & -set) != 0) strong[set] += strong[part] * sinks[set - part];
    }
    strong[set] += sinks[set];
  }
  out.line(strong.back().value);
}

}  // namespace

Testkit make_testkit() {
  const auto density = [](double probability) {
    return [=](Random& random, int n) { return dense_graph(random, n, probability, kKind); };
  };
  return {.shapes = {digraph_shape("random", density(0.5)), digraph_shape("dense", density(0.9)),
                     digraph_shape("complete", density(1)), digraph_shape("empty", density(0)),
                     digraph_shape("cycle", cycle_with_chords),
                     digraph_shape("order", order_with_arc_back)},
          .brute_force = {4, brute_force},
          .second_method = {12, recurrences}};
}

}  // namespace oi::testkit
