#include <set>

#include "growing_digraphs.hpp"

namespace oi::testkit {
namespace {

// For n = 2000, the queries print 10^7 vertices.
Script end_to_end(Random& random, int n) {
  Edges added = path_arcs(n);
  random.shuffle(added);
  Script script{n, {}, among_queries(random, n, added, n + n / 10)};
  script.operations.insert(script.operations.end(), 12 * n / 5, {Operation::kQuery, 0, n - 1});
  return script;
}

// For n = 2000: 100000 arcs at the start, as many later, and 400000 queries.
Script busy_layers(Random& random, int n) {
  const int m = n * std::clamp(n / 40, 1, 50);
  const auto arcs = [&] { return layered_arcs(random, n, m, n / 5 + 1); };
  return {n, arcs(), among_queries(random, n, arcs(), 5 * m)};
}

// A shortest path, by a breadth-first search backwards from its end.
std::vector<int> search(int n, const Edges& arcs, int from, int to) {
  std::vector<int> next(n, -1);
  next[to] = to;
  std::vector<int> queue = {to};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Edge arc : arcs) {
      if (arc.to != queue[i] || next[arc.from] >= 0) continue;
      next[arc.from] = arc.to;
      queue.push_back(arc.from);
    }
  }
  if (next[from] < 0) return {};
  std::vector<int> path = {from + 1};
  for (int v = from; v != to; v = next[v]) path.push_back(next[v] + 1);
  return path;
}

void brute_force(Tokens& in, Writer& out) {
  Script script = read_script(in);
  decode_operations(script, [&](Operation operation) {
    if (operation.kind == Operation::kInsert) {
      script.arcs.push_back({operation.from, operation.to});
      return false;
    }
    const std::vector<int> path = search(script.n, script.arcs, operation.from, operation.to);
    out.line(path.size(), path);
    return !path.empty();
  });
}

// It needs no answer, and so checks the large cases in full.
void check(Tokens& input, Tokens& output, Tokens& /*answer*/) {
  const Script script = read_script(input);
  GrowingDigraph graph(script.n, script.arcs);
  std::vector<std::set<int>> successors(script.n);
  for (const auto [from, to] : script.arcs) successors[from].insert(to);
  std::vector<int> last_query(script.n);
  int query = 0;
  decode_operations(script, [&](Operation operation) {
    const auto [kind, from, to] = operation;
    const bool exists = graph.apply(operation);
    if (kind == Operation::kInsert) {
      successors[from].insert(to);
      return false;
    }
    const int length = output.next();
    require(length >= 0 && (length > 0) == exists, "query {}: there is {} path", ++query,
            exists ? "a" : "no");
    for (int i = 0, last = -1; i < length; ++i) {
      const std::int64_t number = output.next();
      require(1 <= number && number <= script.n, "query {}: {} is no vertex", query, number);
      const int v = static_cast<int>(number - 1);
      require(std::exchange(last_query[v], query) != query, "query {}: {} comes twice", query,
              number);
      require((i > 0 || v == from) && (i + 1 < length || v == to),
              "query {}: the path has a wrong end", query);
      require(i == 0 || successors[last].contains(v), "query {}: there is no arc {} {}", query,
              last + 1, number);
      last = v;
    }
    return exists;
  });
}

}  // namespace

Testkit make_testkit() {
  return {
      .shapes = {script_shape("random", giant_component), script_shape("path", end_to_end),
                 script_shape("layers", busy_layers), script_shape("long-first", long_arcs_first),
                 script_shape("random-online", giant_component, true),
                 script_shape("path-online", path_there_and_back, true)},
      .brute_force = {70, brute_force},
      .checker = check};
}

}  // namespace oi::testkit
