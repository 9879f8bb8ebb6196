#include "order_shapes.hpp"
#include "plain_orders.hpp"

namespace oi::testkit {
namespace {

using Count = Mod998244353;

struct Input {
  explicit Input(Tokens& in)
      : tree(Arcs::read_parents(in, in.next())),
        b(in.list(tree.n)),
        c(in.list(tree.n)),
        d(in.list(tree.n)) {}

  Arcs tree;
  std::vector<int> b;  // for the distances from 1 on
  std::vector<int> c;
  std::vector<int> d;
};

void enumerate(Tokens& in, Writer& out) {
  const Input input(in);
  Count sum;
  for_each_order(input.tree, [&](const std::vector<int>& position) {
    for (int i = 0; i < input.tree.n; ++i) {
      for (int j = 0; j < input.tree.n; ++j) {
        if (i != j) {
          sum += Count(input.c[i]) * input.d[j] * input.b[std::abs(position[i] - position[j]) - 1];
        }
      }
    }
  });
  out.line(sum.value);
}

// Sums over the starts of orders that place one set.
struct Starts {
  Count ways;
  Count pairs;
  std::vector<Count> c_at;  // by position
  std::vector<Count> d_at;
};

void walk(Tokens& in, Writer& out) {
  const Input input(in);
  const auto place = [&](const Starts& starts, int v, int position, Starts& next) {
    next.c_at.resize(position + 1);
    next.d_at.resize(position + 1);
    next.ways += starts.ways;
    next.pairs += starts.pairs;
    for (int i = 0; i < position; ++i) {
      next.pairs +=
          (starts.c_at[i] * input.d[v] + starts.d_at[i] * input.c[v]) * input.b[position - i - 1];
      next.c_at[i] += starts.c_at[i];
      next.d_at[i] += starts.d_at[i];
    }
    next.c_at[position] += starts.ways * input.c[v];
    next.d_at[position] += starts.ways * input.d[v];
  };
  out.line(walk_down_sets(input.tree, Starts{1}, place).pairs.value);
}

}  // namespace

Testkit make_testkit() {
  return {.shapes = parent_line_shapes(3, 998'244'353),
          .brute_force = {8, enumerate},
          .second_method = {14, walk}};
}

}  // namespace oi::testkit
