#include "oi/reachability/stripe_kernels.hpp"

#include <bit>

#include "oi/containers/stripe_lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

void pull_along(BitMatrix& rows, std::span<const Edge> arcs) {
  std::uint64_t* words = rows[0].data();
  for (const auto [from, to] : arcs) {
    Stripe row(words + from * Stripe::kSize);
    row |= Stripe(words + to * Stripe::kSize);
    row.store(words + from * Stripe::kSize);
  }
}

// An arc first matters in the stripe where its head starts. If the earlier successors lead there
// too, it is dropped for good: the later stripes work on the transitive reduction.
void close_stripe(BitMatrix& rows, int first_column, const int* columns,
                  std::span<SuccessorRange> ranges, int* successors, int* counts) {
  constexpr std::array<std::uint64_t, Stripe::kSize> kEmpty{};
  std::uint64_t* words = rows[0].data();
  const int count = static_cast<int>(ranges.size());
  for (int component = count - 1; component >= 0; --component) {
    auto [begin, kept_end, untried, end] = ranges[component];
    const BitRow row(words + component * Stripe::kSize, Stripe::kSize);
    Stripe reached(kEmpty.data());
    for (int i = begin; i < kept_end; ++i) reached |= Stripe(words + successors[i] * Stripe::kSize);
    reached.store(row.data());
    for (; untried < end && successors[untried] < count; ++untried) {
      const int successor = successors[untried];
      if (has_bit(row, columns[successor] - first_column)) continue;
      successors[kept_end++] = successor;
      reached |= Stripe(words + successor * Stripe::kSize);
      reached.store(row.data());
    }
    ranges[component] = {begin, kept_end, untried, end};
    const int own_end = std::min(columns[component + 1] - first_column, kStripeColumns);
    for (int i = std::max(columns[component] - first_column, 0); i < own_end; ++i) set_bit(row, i);
    int size = 0;
    for (const std::uint64_t word : row) size += std::popcount(word);
    counts[component] += size;
  }
}

constexpr StripeKernels kKernels = {pull_along, close_stripe};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const StripeKernels& compiled_kernels<StripeKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
