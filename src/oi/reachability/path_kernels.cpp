#include "oi/reachability/path_kernels.hpp"

#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

// Four vectors of a row stay in registers while the relays pass by.
template <bool Bottleneck>
void relax(int* matrix, std::size_t stride, Range rows, Range relays) {
  constexpr std::size_t kHeld = 4;
  static_assert(PathKernels::kStrip % (kHeld * kLanes) == 0);
  for (int* row = matrix + rows.begin * stride; row < matrix + rows.end * stride; row += stride) {
    for (std::size_t first = 0; first < stride; first += kHeld * kLanes) {
      Words least[kHeld];
      for (std::size_t i = 0; i < kHeld; ++i) least[i] = load(row + first + i * kLanes);
      for (int relay = relays.begin; relay < relays.end; ++relay) {
        const Words there = broadcast(row[relay]);
        for (std::size_t i = 0; i < kHeld; ++i) {
          const Words on = load(matrix + relay * stride + first + i * kLanes);
          least[i] = hn::Min(least[i], Bottleneck ? hn::Max(there, on) : hn::Add(there, on));
        }
      }
      for (std::size_t i = 0; i < kHeld; ++i) store(row + first + i * kLanes, least[i]);
    }
  }
}

std::int64_t sum(std::span<const int> entries, int replaced, int replacement) {
  std::int64_t total = 0;
  for (const int entry : entries) total += entry == replaced ? replacement : entry;
  return total;
}

constexpr PathKernels kKernels = {relax<false>, relax<true>, sum};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const PathKernels& compiled_kernels<PathKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
