#include "oi/orders/cacti.hpp"

#include <algorithm>
#include <string>

#include "oi/graph/block_forest.hpp"
#include "oi/modular/factorials.hpp"
#include "oi/modular/spans.hpp"
#include "oi/orders/hooks.hpp"
#include "oi/orders/size_polynomials.hpp"

namespace oi {
namespace {

// Empty for a cactus.
std::string why_no_cactus(const BlockForest& blocks, std::span<const Edge> edges) {
  if (blocks.tree_count() != 1) return fmt::format("it has {} components", blocks.tree_count());
  std::vector<int> edge_counts(blocks.block_count());
  for (const Edge edge : edges) {
    if (edge.from == edge.to) return "it has a loop";
    ++edge_counts[blocks.block_of(edge)];
  }
  for (int block = 0; block < blocks.block_count(); ++block) {
    const auto size = std::ssize(blocks.vertices(block));
    if (size == 2 && edge_counts[block] > 1) return "it has a repeated edge";
    if (edge_counts[block] > size) {
      return fmt::format("some {} vertices have {} edges, so one of these is on two cycles", size,
                         edge_counts[block]);
    }
  }
  return "";
}

// The blocks of a cactus are its rings and bridges.
BlockForest rings_of(int n, std::span<const Edge> edges) {
  BlockForest blocks{Graph(n, edges)};
  const std::string fault = why_no_cactus(blocks, edges);
  require(fault.empty(), "the graph is not a cactus: {}", fault);
  return blocks;
}

// A ring's top is followed by two arms that meet again. Take their vertices away from the top: with
// i and j left on the arms, the next is one given vertex with chance 1 / (all that hangs on the
// rest). The table over (i, j) is filled by diagonals, whose entries do not depend on each other.
Residue ring_volume(std::span<const int> ring, const std::vector<int>& sizes,
                    const Series& inverses) {
  const int arm = static_cast<int>(ring.size()) / 2;
  std::vector<int> left = {sizes[ring[arm]]};
  std::vector<int> right = {0};
  for (int i = 1; i <= arm; ++i) {
    left.push_back(left.back() + sizes[ring[arm - i]]);
    right.push_back(right.back() + sizes[ring[arm + i]]);
  }
  Series previous(arm + 2);  // at i + 1: the entry with i on the left arm
  Series current(arm + 2);
  previous[1] = 1;
  Series chances(arm + 1);
  for (int sum = 0; sum <= 2 * arm; ++sum) {
    const int first = std::max(0, sum - arm);
    const int count = std::min(sum, arm) - first + 1;
    for (int i = first; i < first + count; ++i) chances[i] = inverses[left[i] + right[sum - i]];
    const std::span entries = std::span(current).subspan(first + 1, count);
    std::copy_n(&previous[first + 1], count, entries.begin());
    add_each(entries, std::span(previous).subspan(first, count));
    multiply_each(entries, std::span(chances).subspan(first, count));
    previous.swap(current);
  }
  return previous[arm + 1];
}

class OrientedCactus {
 public:
  OrientedCactus(int n, std::span<const Edge> arcs)
      : blocks_(rings_of(n, arcs)),
        arcs_(arcs.begin(), arcs.end()),
        polynomials_(n),
        hanging_(n, {1}) {
    std::sort(arcs_.begin(), arcs_.end());
  }

  Residue volume() {
    for (int block = 0; block < blocks_.block_count(); ++block) {
      const std::span ring = blocks_.vertices(block);
      detail::multiply_into(
          hanging_[ring[0]],
          ring.size() == 2 ? polynomials_.across_arc(hanging_[ring[1]], has_arc(ring[1], ring[0]))
                           : around(ring));
      for (const int child : blocks_.children(block)) hanging_[child] = Series();
    }
    return polynomials_.volume(hanging_[0]);
  }

 private:
  [[nodiscard]] bool has_arc(int from, int to) const {
    return std::binary_search(arcs_.begin(), arcs_.end(), Edge{from, to});
  }

  // An arc against the way round is "no condition" minus "along the way". With no such arc free,
  // the ring is a directed cycle and has no volume. So cut it at the first free one, into two
  // chains.
  [[nodiscard]] Series around(std::span<const int> ring) const {
    const int length = static_cast<int>(ring.size());
    std::vector<bool> against(length);
    for (int i = 0; i < length; ++i) against[i] = has_arc(ring[(i + 1) % length], ring[i]);
    Series total = {0};
    for (int cut = 0; cut < length; ++cut) {
      if (!against[cut]) continue;
      Series before = {1};
      for (int i = cut; i > 0; --i) {
        detail::multiply_into(before, hanging_[ring[i]]);
        before = polynomials_.after(before);
      }
      Series beyond = {1};
      for (int i = cut + 1; i < length; ++i) {
        detail::multiply_into(beyond, hanging_[ring[i]]);
        beyond = polynomials_.across_arc(beyond, !against[i]);
      }
      const Series both = convolve(before, beyond);
      total.resize(both.size());
      const bool odd = std::count(against.begin(), against.begin() + cut, true) % 2 == 1;
      add_scaled(total, both, odd ? -1 : 1);
    }
    return total;
  }

  BlockForest blocks_;
  std::vector<Edge> arcs_;
  detail::SizePolynomials polynomials_;
  std::vector<Series> hanging_;
};

}  // namespace

bool is_cactus(int vertex_count, std::span<const Edge> edges) {
  return why_no_cactus(BlockForest(Graph(vertex_count, edges)), edges).empty();
}

Residue count_out_cactus_orders(int vertex_count, std::span<const Edge> edges, int root) {
  require(0 <= root && root < vertex_count, "the root {} is none of the {} vertices", root,
          vertex_count);
  const auto renamed = [&](int v) {
    return v == root ? 0 : v == 0 ? root : v;
  };  // blocks hang from 0
  std::vector<Edge> rooted(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    rooted[i] = {renamed(edges[i].from), renamed(edges[i].to)};
  }
  const BlockForest blocks = rings_of(vertex_count, rooted);
  const Series inverses = inverses_up_to(vertex_count);
  std::vector<int> sizes(vertex_count, 1);
  Residue orders = detail::factorial(vertex_count - 1);
  for (int block = 0; block < blocks.block_count(); ++block) {
    const std::span below = blocks.children(block);
    require(below.size() % 2 == 1,
            "a cycle has {} edges, so one of them leads neither away from the root nor towards it",
            below.size() + 1);
    orders *= ring_volume(below, sizes, inverses);
    for (const int child : below) sizes[blocks.parent(block)] += sizes[child];
  }
  return orders;
}

Residue count_cactus_orders(int vertex_count, std::span<const Edge> arcs) {
  return OrientedCactus(vertex_count, arcs).volume() * detail::factorial(vertex_count);
}

}  // namespace oi
