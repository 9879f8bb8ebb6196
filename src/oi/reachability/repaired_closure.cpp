#include "oi/reachability/repaired_closure.hpp"

#include "oi/reachability/transitive_closure.hpp"

namespace oi {
namespace {

// Depth-first search on an adjacency matrix, in O(n / w) for each vertex that it finds.
class MatrixSearch {
 public:
  explicit MatrixSearch(const BitMatrix& adjacency) : adjacency_(adjacency) {}

  // Takes out of `unseen` all that `start` reaches inside it, and appends those in postorder.
  void run(int start, BitRow unseen, std::vector<int>& postorder) {
    enter(start, unseen);
    while (!path_.empty()) {
      auto& [vertex, word] = path_.back();
      const ConstBitRow neighbours = adjacency_[vertex];
      while (word < std::ssize(unseen) && (neighbours[word] & unseen[word]) == 0) ++word;
      if (word < std::ssize(unseen)) {
        enter(64 * word + std::countr_zero(neighbours[word] & unseen[word]), unseen);
      } else {
        postorder.push_back(vertex);
        path_.pop_back();
      }
    }
  }

 private:
  struct Visit {
    int vertex;
    int word;  // no earlier word of its row has an unseen vertex
  };

  void enter(int vertex, BitRow unseen) {
    clear_bit(unseen, vertex);
    path_.push_back({vertex, 0});
  }

  const BitMatrix& adjacency_;
  std::vector<Visit> path_;
};

}  // namespace

RepairedClosure::RepairedClosure(const Digraph& graph)
    : arcs_(graph),
      predecessors_(arcs_.matrix().transposed()),
      closure_(transitive_closure(graph)) {}

void RepairedClosure::insert(int from, int to) {
  if (!arcs_.insert(from, to)) return;
  set_bit(predecessors_[to], from);
  if (reaches(from, to)) return;
  BitVector growing = ancestors(from);
  subtract_bits(growing, ancestors(to));
  closure_.spread_to_rows(growing, closure_[to]);
}

// A vertex that still reaches `to` has lost nothing, as it can bypass the arc. So the stale rows
// are those old ancestors of `to` that a search backwards from it no longer finds.
void RepairedClosure::erase(int from, int to) {
  if (!arcs_.erase(from, to)) return;
  clear_bit(predecessors_[to], from);
  BitVector stale = ancestors(to);
  std::vector<int> found;
  MatrixSearch(predecessors_).run(to, stale, found);
  if (has_bit(stale, from)) rebuild_rows(std::move(stale));
}

BitVector RepairedClosure::ancestors(int vertex) const {
  BitVector column(vertex_count());
  const BitRow words = column;
  for (int x = 0; x < vertex_count(); ++x) {
    words[x / 64] |= std::uint64_t{has_bit(closure_[x], vertex)} << x % 64;
  }
  return column;
}

// Kosaraju's two searches give the strong components of the stale vertices, sinks first. By its
// turn, every arc that leaves a component leads to a row that is right.
void RepairedClosure::rebuild_rows(BitVector stale) {
  std::vector<int> order;
  BitVector unseen = stale;
  MatrixSearch backwards(predecessors_);
  for (int v = next_bit(unseen); v >= 0; v = next_bit(unseen, v)) backwards.run(v, unseen, order);

  MatrixSearch forwards(arcs_.matrix());
  std::vector<int> component;
  BitVector exits(vertex_count());
  for (; !order.empty(); order.pop_back()) {
    const int leader = order.back();
    if (!has_bit(stale, leader)) continue;
    component.clear();
    forwards.run(leader, stale, component);

    const BitRow row = closure_[leader];
    std::ranges::fill(row, 0);
    exits.clear();
    for (const int member : component) {
      set_bit(row, member);
      unite_bits(exits, arcs_.matrix()[member]);
    }
    subtract_bits(exits, row);
    closure_.gather_rows(exits, row);
    for (const int member : component) {
      if (member != leader) copy_bits(closure_[member], row);
    }
  }
}

}  // namespace oi
