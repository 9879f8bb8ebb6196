#include "oi/reachability/layered_closure.hpp"

#include <algorithm>

#include "oi/reachability/closure_kernels.hpp"
#include "oi/reachability/transitive_closure.hpp"
#include "oi/simd/target.hpp"

namespace oi::detail {

LayeredClosure::LayeredClosure(const Digraph& graph) : layers_(1), scratch_(graph.vertex_count()) {
  layers_[0][kForwards] = transitive_closure(graph);
  layers_[0][kBackwards] = layers_[0][kForwards].transposed();
  for (const int way : {kForwards, kBackwards}) {
    targets_[way] = BitMatrix(kMaxPending, graph.vertex_count());
    lies_in_[way] = Buffer<std::uint64_t>(64 * targets_[way].words_per_row());
    std::ranges::fill(lies_in_[way], 0);
  }
}

void LayeredClosure::insert(Edge arc) {
  if (reaches(arc.from, arc.to)) return;
  if (std::countr_one(pending_) == kMaxPending) settle();
  const int rectangle = std::countr_one(pending_);
  for (const int way : {kForwards, kBackwards}) {
    const BitRow gained = targets_[way][rectangle];
    load_reached(way, arc.to, gained);
    load_reached(way, arc.from, scratch_);
    subtract_bits(gained, scratch_);
    kernels<ClosureKernels>().write_column(lies_in_[1 - way].data(), rectangle, gained);
    std::swap(arc.from, arc.to);
  }
  pending_ |= bit<std::uint64_t>(rectangle);
}

void LayeredClosure::settle() {
  for (const int way : {kForwards, kBackwards}) {
    for (const int rectangle : SetBits(pending_)) {
      layers_[depth_][way].spread_to_rows(targets_[1 - way][rectangle], targets_[way][rectangle]);
    }
  }
  pending_ = 0;
}

void LayeredClosure::push_copy() {
  if (++depth_ == std::ssize(layers_)) layers_.emplace_back();
  layers_[depth_] = layers_[depth_ - 1];
}

void LayeredClosure::load_reached(int way, int vertex, BitRow row) const {
  const std::uint64_t rectangles = lies_in_[way][vertex] & pending_;
  copy_bits(row, layers_[depth_][way][vertex]);
  targets_[way].gather_rows({&rectangles, 1}, row);
}

}  // namespace oi::detail
