#include <map>

#include "order_shapes.hpp"
#include "plain_orders.hpp"

namespace oi::testkit {
namespace {

using Count = Mod1000000007;

void write_tree(Random& random, const std::vector<int>& parents, Writer& out) {
  const int n = static_cast<int>(parents.size());
  const int root = random.below(n);
  const auto renamed = [&](int v) { return (v + root) % n; };
  Edges edges = turned(random, tree_edges(parents));
  for (Edge& edge : edges) edge = {renamed(edge.from), renamed(edge.to)};
  random.shuffle(edges);
  out.line(n, root + 1);
  write_edges(out, edges);
}

Arcs read_tree(Tokens& in) {
  const int n = in.next();
  const int root = in.next() - 1;
  return Arcs::away_from(root, n, read_edges(in, n - 1));
}

void enumerate(Tokens& in, Writer& out) {
  const Arcs tree = read_tree(in);
  Count sum;
  for_each_order(tree, [&](const std::vector<int>& position) {
    for (int u = 0; u < tree.n; ++u) {
      for (int v = 0; v < tree.n; ++v) sum += position[v] == position[u] + 1 ? std::abs(u - v) : 0;
    }
  });
  out.line(sum.value);
}

// Over the starts of orders that place one set.
struct Starts {
  std::map<int, Count> ways_by_last;
  Count sum;
};

void walk(Tokens& in, Writer& out) {
  const auto place = [](const Starts& starts, int v, int position, Starts& next) {
    next.sum += starts.sum;
    for (const auto& [last, ways] : starts.ways_by_last) {
      next.ways_by_last[v] += ways;
      if (position > 0) next.sum += ways * std::abs(v - last);
    }
  };
  out.line(walk_down_sets(read_tree(in), Starts{{{0, 1}}}, place).sum.value);
}

}  // namespace

Testkit make_testkit() {
  return {.shapes = out_tree_shapes(write_tree),
          .brute_force = {8, enumerate},
          .second_method = {14, walk}};
}

}  // namespace oi::testkit
