#include "oi/reachability/matrix_search.hpp"

#include <algorithm>

namespace oi::detail {

BitVector column_of(const BitMatrix& matrix, int vertex) {
  BitVector column(matrix.row_count());
  const BitRow words = column;
  for (int x = 0; x < matrix.row_count(); ++x) {
    words[x / 64] |= std::uint64_t{has_bit(matrix[x], vertex)} << x % 64;
  }
  return column;
}

void MatrixSearch::run(int start, BitRow unseen, std::vector<int>& postorder) {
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

void MatrixSearch::enter(int vertex, BitRow unseen) {
  clear_bit(unseen, vertex);
  path_.push_back({vertex, 0});
}

// Kosaraju's two searches give the strong components of the stale vertices, sinks first. By its
// turn, every arc that leaves a component leads to a row that is right.
void rebuild_rows(const BitMatrix& successors, const BitMatrix& predecessors, BitVector stale,
                  BitMatrix& closure) {
  std::vector<int> order;
  BitVector unseen = stale;
  MatrixSearch backwards(predecessors);
  for (int v = next_bit(unseen); v >= 0; v = next_bit(unseen, v)) backwards.run(v, unseen, order);

  MatrixSearch forwards(successors);
  std::vector<int> component;
  BitVector exits(stale.size());
  for (; !order.empty(); order.pop_back()) {
    const int leader = order.back();
    if (!has_bit(stale, leader)) continue;
    component.clear();
    forwards.run(leader, stale, component);

    const BitRow row = closure[leader];
    std::ranges::fill(row, 0);
    exits.clear();
    for (const int member : component) {
      set_bit(row, member);
      unite_bits(exits, successors[member]);
    }
    subtract_bits(exits, row);
    closure.gather_rows(exits, row);
    for (const int member : component) {
      if (member != leader) copy_bits(closure[member], row);
    }
  }
}

}  // namespace oi::detail
