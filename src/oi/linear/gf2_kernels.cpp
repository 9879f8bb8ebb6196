#include "oi/linear/gf2_kernels.hpp"

#include <bit>

#include "oi/containers/stripe_lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

// Each group of rows gets a table of all its xors. Five groups are the fewest whose tables, 28 KB,
// fit a first cache of 32 KB.
struct Group {
  int first_row;
  int size;
  int first_entry;
};
constexpr std::array<Group, 5> kGroups = {
    {{0, 7, 0}, {7, 7, 128}, {14, 6, 256}, {20, 6, 320}, {26, 6, 384}}};
constexpr std::size_t kEntries = 448;

void add_chosen_rows(const std::uint64_t* rows, std::span<const std::uint32_t> choices,
                     std::uint64_t* sums) {
  alignas(64) std::uint64_t tables[kEntries][Stripe::kSize];
  for (const auto [first_row, size, first_entry] : kGroups) {
    std::ranges::fill(tables[first_entry], 0);
    for (int i = 0; i < size; ++i) {
      const Stripe row(rows + (first_row + i) * Stripe::kSize);
      for (int entry = first_entry; entry < first_entry + (1 << i); ++entry) {
        Stripe sum(tables[entry]);
        sum ^= row;
        sum.store(tables[entry + (1 << i)]);
      }
    }
  }
  for (const std::size_t choice : choices) {
    Stripe sum(sums);
    for (const auto [first_row, size, first_entry] : kGroups) {
      sum ^= Stripe((tables + first_entry)[choice >> first_row & (bit(size) - 1)]);
    }
    sum.store(sums);
    sums += Stripe::kSize;
  }
}

constexpr Gf2Kernels kKernels = {add_chosen_rows};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const Gf2Kernels& compiled_kernels<Gf2Kernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
