#include "oi/reachability/path_matrix.hpp"

#include <algorithm>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/reachability/path_kernels.hpp"
#include "oi/reachability/reachability.hpp"
#include "oi/simd/target.hpp"

namespace oi {

using detail::PathKernels;

PathMatrix::PathMatrix(int vertex_count, PathCost cost)
    : vertex_count_(vertex_count),
      cost_(cost),
      stride_(ceil_div<std::size_t>(vertex_count, PathKernels::kStrip) * PathKernels::kStrip) {
  require(vertex_count >= 0, "a graph cannot have {} vertices", vertex_count);
  costs_ = Buffer<int>(vertex_count * stride_);
  std::ranges::fill(costs_, kNoPath);
  for (int v = 0; v < vertex_count; ++v) costs_[v * stride_ + v] = 0;
}

void PathMatrix::add_arc(int from, int to, int cost) {
  detail::require_vertices(vertex_count_, from, to);
  require(0 <= cost && cost < kNoPath, "the cost {} is outside 0..{}", cost, kNoPath - 1);
  int& entry = costs_[from * stride_ + to];
  entry = std::min(entry, cost);
}

// A few relays at a time. Once their own rows are done, a path from any other vertex is a step to
// the first of them that it meets, and then that one's row: so each row is passed over only once.
void PathMatrix::allow_relays(int begin, int end) {
  detail::require_range(begin, end, vertex_count_);
  constexpr int kAtOnce = 16;
  const PathKernels& kernels = detail::kernels<PathKernels>();
  const auto relax = cost_ == PathCost::kSum ? kernels.relax_sums : kernels.relax_bottlenecks;
  for (int first = begin; first < end; first += kAtOnce) {
    const int last = std::min(first + kAtOnce, end);
    for (int relay = first; relay < last; ++relay) {
      relax(costs_.data(), stride_, {first, last}, {relay, relay + 1});
    }
    relax(costs_.data(), stride_, {0, first}, {first, last});
    relax(costs_.data(), stride_, {last, vertex_count_}, {first, last});
  }
}

std::int64_t PathMatrix::sum(int missing) const {
  const std::int64_t padding = vertex_count_ * (stride_ - vertex_count_);
  return detail::kernels<PathKernels>().sum(costs_, kNoPath, missing) - padding * missing;
}

// `solve` has every relay outside [begin, end), and may use its matrix up. Each half is avoided in
// turn with the other half allowed.
void PathMatrix::for_each_avoided(const std::function<void(int, const PathMatrix&)>& visit) && {
  if (vertex_count_ == 0) return;
  std::vector<PathMatrix> spares;
  for (int size = vertex_count_; size > 1; size /= 2) spares.emplace_back(vertex_count_, cost_);
  const auto solve = [&](auto& self, PathMatrix& matrix, PathMatrix* spare, int begin,
                         int end) -> void {
    for (int middle = 0; end - begin > 1; begin = middle) {
      middle = (begin + end) / 2;
      std::ranges::copy(matrix.costs_, spare->costs_.begin());
      spare->allow_relays(middle, end);
      self(self, *spare, spare + 1, begin, middle);
      matrix.allow_relays(begin, middle);
    }
    visit(begin, matrix);
  };
  solve(solve, *this, spares.data(), 0, vertex_count_);
}

std::int64_t sum_of_detours(PathMatrix arcs, int missing) {
  const auto counted = [=](int cost) { return cost == PathMatrix::kNoPath ? missing : cost; };
  std::int64_t total = 0;
  std::move(arcs).for_each_avoided([&](int avoided, const PathMatrix& costs) {
    total += costs.sum(missing);
    for (int v = 0; v < costs.vertex_count(); ++v) {
      total -= std::int64_t{counted(costs[avoided][v])} + counted(costs[v][avoided]);
    }
  });
  return total;
}

// If each arc costs its time, a path is there from the time of its costliest arc.
PathMatrix joining_times(const Digraph& graph, std::span<const Edge> added) {
  PathMatrix times(graph.vertex_count(), PathCost::kBottleneck);
  for (int from = 0; from < graph.vertex_count(); ++from) {
    for (const int to : graph.successors(from)) times.add_arc(from, to, 0);
  }
  for (int i = 0; i < std::ssize(added); ++i) times.add_arc(added[i].from, added[i].to, i + 1);
  times.allow_relays(0, graph.vertex_count());
  return times;
}

}  // namespace oi
