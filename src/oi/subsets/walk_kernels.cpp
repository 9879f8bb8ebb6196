// The sets come in the order of their masks. The walks that step from S to a node of the element e
// are found at S and are next needed at S + e, exactly 2^e sets later. So they wait in a ring of
// that length, and all rings together are no longer than one series for each node of an element.
#include "oi/subsets/walk_kernels.hpp"

#include "oi/base/memory.hpp"
#include "oi/subsets/ring_lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

constexpr int kVectorsAtOnce = 5;

// The sum of factors[i] * rows[i] in the columns [first, last), `Vectors` vectors at a time.
template <int Vectors, class Number>
HWY_INLINE void combine_rows(const RingLanes<Number>& ring, const Number* factors,
                             const Number* const* rows, int count, int first, int last,
                             Number* result) {
  using Ring = RingLanes<Number>;
  for (; first + (Vectors - 1) * Ring::kWidth < last; first += Vectors * Ring::kWidth) {
    const auto sums = ring.template sum_products<Vectors>(
        count, [&](int i) HWY_ATTR { return Ring::repeat(factors[i]); },
        [&](int i, int k) HWY_ATTR { return Ring::load(rows[i] + first + k * Ring::kWidth); });
    for (int k = 0; k < Vectors; ++k) Ring::store(result + first + k * Ring::kWidth, sums[k]);
  }
  if constexpr (Vectors > 1) {
    combine_rows<Vectors - 1>(ring, factors, rows, count, first, last, result);
  }
}

template <class Number, int NodesPerElement>
void sum_walks_by(const typename WalkKernels<Number>::Task task) {
  using Ring = RingLanes<Number>;
  constexpr int kMaxColumns = WalkKernels<Number>::kMaxColumns;
  constexpr std::size_t kGap = 16;  // keeps the rings apart in the cache
  const Ring ring;
  const int nodes = task.element_count * NodesPerElement;
  const int columns = nodes + static_cast<int>(task.exits.size());
  const Mask all = bit(task.element_count) - 1;
  Buffer<Number> rings((all + 1 + kGap * task.element_count) * NodesPerElement);
  const auto waiting = [first = rings.data()](Mask set, int element) {
    return first + ((set & (bit(element) - 1)) + bit(element) + kGap * element) * NodesPerElement;
  };

  std::array<Number, kMaxColumns> sums;         // of the walks on the set, by where they stand
  std::array<const Number*, kMaxColumns> rows;  // the steps from there
  alignas(64) std::array<Number, kMaxColumns> next;
  rows[0] = task.weights + nodes * task.stride;
  for (Mask set = 0; set <= all; ++set) {
    sums[0] = task.before[set];
    int count = 1;
    for (const int element : SetBits(set)) {
      for (int k = 0; k < NodesPerElement; ++k, ++count) {
        sums[count] = waiting(set, element)[k];
        rows[count] = task.weights + (element * NodesPerElement + k) * task.stride;
      }
    }
    combine_rows<kVectorsAtOnce>(ring, sums.data(), rows.data(), count, 0, columns, next.data());
    for (const int element : SetBits{all - set}) {
      for (int k = 0; k < NodesPerElement; ++k) {
        waiting(set, element)[k] = next[element * NodesPerElement + k];
      }
    }
    for (int exit = nodes; exit < columns; ++exit) task.exits[exit - nodes][set] = next[exit];
  }
  std::copy_n(sums.begin() + 1, nodes, task.ends);
}

template <class Number>
void sum_walks(const typename WalkKernels<Number>::Task& task) {
  task.nodes_per_element == 1 ? sum_walks_by<Number, 1>(task) : sum_walks_by<Number, 2>(task);
}

template <class Number>
constexpr WalkKernels<Number> kKernels = {sum_walks<Number>};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const WalkKernels<Residue>& compiled_kernels<WalkKernels<Residue>, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels<Residue>;
}
template <>
const WalkKernels<std::uint64_t>&
compiled_kernels<WalkKernels<std::uint64_t>, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels<std::uint64_t>;
}
}  // namespace oi::detail
