#include "oi/orders/pieces.hpp"

#include <algorithm>

#include "oi/containers/bit_matrix.hpp"
#include "oi/containers/union_find.hpp"
#include "oi/graph/strong_components.hpp"

namespace oi::detail {
namespace {

// Arcs between different parts are dropped.
std::vector<Piece> divided(const Piece& piece, const std::vector<int>& part_of, int count) {
  std::vector<Piece> parts(count, {.reduced = piece.reduced});
  std::vector<int> number(piece.size);
  for (int v = 0; v < piece.size; ++v) number[v] = parts[part_of[v]].size++;
  for (const auto [from, to] : piece.arcs) {
    if (part_of[from] == part_of[to]) {
      parts[part_of[from]].arcs.push_back({number[from], number[to]});
    }
  }
  return parts;
}

}  // namespace

std::optional<Piece> as_piece(int n, std::span<const Edge> arcs) {
  const Digraph graph(n, arcs);
  const std::optional<std::vector<int>> order = topological_order(graph);
  if (!order) return std::nullopt;
  std::vector<int> number(n);
  for (int i = 0; i < n; ++i) number[(*order)[i]] = i;
  Piece piece{n};
  piece.arcs.reserve(arcs.size());
  for (int i = 0; i < n; ++i) {
    const auto first = std::ssize(piece.arcs);
    for (const int next : graph.successors((*order)[i])) piece.arcs.push_back({i, number[next]});
    std::sort(piece.arcs.begin() + first, piece.arcs.end());
  }
  piece.arcs.erase(std::unique(piece.arcs.begin(), piece.arcs.end()), piece.arcs.end());
  return piece;
}

std::vector<Piece> components(const Piece& piece) {
  UnionFind sets(piece.size);
  for (const auto [from, to] : piece.arcs) sets.unite(from, to);
  std::vector<int> part_of(piece.size, -1);
  int count = 0;
  for (int v = 0; v < piece.size; ++v) {
    int& part = part_of[sets.find(v)];
    if (part < 0) part = count++;
    part_of[v] = part;
  }
  return divided(piece, part_of, count);
}

// A cut holds just when each maximal vertex before it has an arc to each minimal vertex after it.
// A vertex, or an arc, is of that kind for a range of cuts, so all three counts are prefix sums.
std::vector<Piece> stages(const Piece& piece) {
  const int n = piece.size;
  std::vector<int> first_successor(n, n);
  std::vector<int> last_predecessor(n, -1);
  for (const auto [from, to] : piece.arcs) {
    first_successor[from] = std::min(first_successor[from], to);
    last_predecessor[to] = from;
  }
  struct Counts {
    std::int64_t maximal = 0;
    std::int64_t minimal = 0;
    std::int64_t arcs = 0;
  };
  std::vector<Counts> changes(n + 1);  // at the cut after each vertex
  const auto count_for = [&](std::int64_t Counts::*kind, int begin, int end) {
    if (std::max(begin, 0) >= end) return;
    ++(changes[std::max(begin, 0)].*kind);
    --(changes[end].*kind);
  };
  for (int v = 0; v < n; ++v) {
    count_for(&Counts::maximal, v, first_successor[v]);
    count_for(&Counts::minimal, last_predecessor[v], v);
  }
  for (const auto [from, to] : piece.arcs) {
    count_for(&Counts::arcs, last_predecessor[to], first_successor[from]);
  }

  std::vector<int> part_of(n);
  Counts now;
  for (int v = 0; v + 1 < n; ++v) {
    now = {now.maximal + changes[v].maximal, now.minimal + changes[v].minimal,
           now.arcs + changes[v].arcs};
    part_of[v + 1] = part_of[v] + (now.arcs == now.maximal * now.minimal ? 1 : 0);
  }
  return divided(piece, part_of, part_of.back() + 1);
}

// From the last vertex back, and among a vertex's successors from the first on: an arc is implied
// if an earlier successor reaches its end.
void drop_implied_arcs(Piece& piece) {
  const Digraph graph(piece.size, piece.arcs);
  BitMatrix reaches(piece.size, piece.size);
  piece.arcs.clear();
  for (int v = piece.size - 1; v >= 0; --v) {
    for (const int next : graph.successors(v)) {
      if (has_bit(reaches[v], next)) continue;
      piece.arcs.push_back({v, next});
      unite_bits(reaches[v], reaches[next]);
    }
    set_bit(reaches[v], v);
  }
  std::sort(piece.arcs.begin(), piece.arcs.end());
  piece.reduced = true;
}

}  // namespace oi::detail
