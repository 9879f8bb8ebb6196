#include "oi/graph/strong_components.hpp"

#include <algorithm>
#include <climits>
#include <memory>
#include <utility>

#include "oi/base/error.hpp"

namespace oi {

// Tarjan's search, with one number for each vertex: 0 until it is seen, then its place among the
// open vertices counted from 1, and INT_MAX - c once it is in the c-th component to be closed.
StrongComponents strong_components(const Digraph& graph) {
  struct Visit {
    int vertex;
    int low;  // the least place that its subtree has an arc to
    const int* next;
  };
  std::vector<int> mark(graph.vertex_count());
  std::vector<int> open;
  std::vector<Visit> path;
  int count = 0;
  const auto enter = [&](int vertex) {
    open.push_back(vertex);
    mark[vertex] = static_cast<int>(open.size());
    path.push_back({vertex, mark[vertex], graph.successors(vertex).data()});
  };
  for (int root = 0; root < graph.vertex_count(); ++root) {
    if (mark[root] == 0) enter(root);
    while (!path.empty()) {
      auto [vertex, low, next] = path.back();
      const int* end = std::to_address(graph.successors(vertex).end());
      for (; next != end && mark[*next] != 0; ++next) low = std::min(low, mark[*next]);
      if (next != end) {
        path.back() = {vertex, low, next + 1};
        enter(*next);
        continue;
      }
      path.pop_back();
      if (low < mark[vertex]) {
        path.back().low = std::min(path.back().low, low);
      } else {
        for (; std::ssize(open) >= low; open.pop_back()) mark[open.back()] = INT_MAX - count;
        ++count;
      }
    }
  }
  for (int& component : mark) component = count - 1 - (INT_MAX - component);
  return {count, std::move(mark)};
}

Digraph condensation(const Digraph& graph, const StrongComponents& components) {
  require(std::ssize(components.of_vertex) == graph.vertex_count(),
          "the components are those of another graph");
  const FlatLists<int> members = components.members();
  std::vector<int> last_source(components.count, -1);
  std::vector<Edge> arcs;
  arcs.reserve(graph.arc_count());
  for (int source = 0; source < components.count; ++source) {
    last_source[source] = source;
    for (const int from : members[source]) {
      for (const int to : graph.successors(from)) {
        const int target = components.of_vertex[to];
        if (std::exchange(last_source[target], source) != source) arcs.push_back({target, source});
      }
    }
  }
  return Digraph(components.count, arcs).reversed();  // reversing sorts the lists
}

std::optional<std::vector<int>> topological_order(const Digraph& graph) {
  const int n = graph.vertex_count();
  std::vector<int> waiting_for(n);
  for (int from = 0; from < n; ++from) {
    for (const int to : graph.successors(from)) ++waiting_for[to];
  }
  std::vector<int> order;
  order.reserve(n);
  for (int vertex = 0; vertex < n; ++vertex) {
    if (waiting_for[vertex] == 0) order.push_back(vertex);
  }
  for (std::size_t done = 0; done < order.size(); ++done) {
    for (const int to : graph.successors(order[done])) {
      if (--waiting_for[to] == 0) order.push_back(to);
    }
  }
  if (std::ssize(order) < n) return std::nullopt;
  return order;
}

}  // namespace oi
