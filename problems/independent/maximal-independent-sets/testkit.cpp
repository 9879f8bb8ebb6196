#include <unordered_set>

#include "maximal_sets.hpp"

namespace oi::testkit {
namespace {

template <class Set>
void write_sets(Writer& out, int n, const std::vector<Set>& sets) {
  out.line(sets.size());
  for (const ReverseSearch::Set set : sets) {
    std::vector<int> numbers;
    for (int v = 0; v < n; ++v) {
      if (set[v]) numbers.push_back(v + 1);
    }
    out.line(numbers.size(), numbers);
  }
}

void brute_force(Tokens& in, Writer& out) {
  const Instance graph = read_instance(in);
  write_sets(out, graph.n, maximal_sets_by_definition(graph));
}

void reverse_search(Tokens& in, Writer& out) {
  const Instance graph = read_instance(in);
  std::vector<ReverseSearch::Set> sets;
  ReverseSearch(graph, [&](const ReverseSearch::Set& set) { sets.push_back(set); }).run();
  write_sets(out, graph.n, sets);
}

// Returns a flag for each vertex.
std::vector<bool> read_maximal_set(const std::vector<std::vector<int>>& neighbours,
                                   Tokens& output) {
  const int n = static_cast<int>(neighbours.size());
  std::vector<bool> chosen(n);
  std::vector<char> blocked(n);
  int last = 0;
  for (int left = output.next(); left > 0; --left) {
    const int v = output.next();
    require(last < v && v <= n, "the vertex {} is out of order or range", v);
    require(blocked[v - 1] == 0, "a set has {} and one of its neighbours", v);
    chosen[v - 1] = true;
    blocked[v - 1] = 1;
    for (const int u : neighbours[v - 1]) blocked[u] = 1;
    last = v;
  }
  const auto addable = std::ranges::find(blocked, 0) - blocked.begin();
  require(addable == n, "a set is not maximal: {} can be added", addable + 1);
  return chosen;
}

void check(Tokens& input, Tokens& output, Tokens& answer) {
  const auto neighbours = neighbour_lists(read_instance(input));
  const int count = output.next();
  const int expected = answer.next();
  require(count == expected, "the number of sets is {}, expected {}", count, expected);
  std::unordered_set<std::vector<bool>> seen;
  for (int i = 1; i <= count; ++i) {
    require(seen.insert(read_maximal_set(neighbours, output)).second, "set {} is a repeat", i);
  }
}

}  // namespace

Testkit make_testkit() {
  return {.shapes = maximal_set_shapes(0.55),
          .brute_force = {kBruteForceVertices, brute_force},
          .second_method = {kReverseSearchVertices, reverse_search},
          .checker = check};
}

}  // namespace oi::testkit
