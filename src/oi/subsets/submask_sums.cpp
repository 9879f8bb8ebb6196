#include "oi/subsets/submask_sums.hpp"

#include <algorithm>
#include <array>

#include "oi/modular/spans.hpp"
#include "oi/simd/target.hpp"
#include "oi/subsets/submask_kernels.hpp"

namespace oi {
namespace {

// Lists the subsets T of `set`, each with the sum of the exponents on set - T.
void list_subsets(Mask set, std::span<const int> exponents, Mask* subsets, int* sums) {
  subsets[0] = set;
  sums[0] = 0;
  std::size_t count = 1;
  for (const int v : SetBits(set)) {
    const int exponent = exponents[v];
    for (std::size_t i = 0; i < count; ++i) subsets[count + i] = subsets[i] ^ bit(v);
    for (std::size_t i = 0; i < count; ++i) sums[count + i] = sums[i] + exponent;
    count *= 2;
  }
}

}  // namespace

SubmaskSums::SubmaskSums(Residue base, int max_exponent)
    : powers_(powers(base, max_exponent + 1)) {}

// The 16 values that differ only in the four lowest elements lie side by side. Add up such rows
// over the subsets of the other elements, and weigh the places of the row once, at the end.
Residue SubmaskSums::sum(std::span<const Residue> values, Mask set,
                         std::span<const int> exponents) {
  constexpr Mask kRow = detail::SubmaskKernels::kRow;
  static_assert(kRow == bit(kMinElements));
  require(exponents.size() >= kMinElements && exponents.size() < 32 &&
              values.size() == bit(static_cast<int>(exponents.size())) && set < values.size(),
          "{} values and {} exponents do not fit the set {}", values.size(), exponents.size(), set);
  const Mask low = set % kRow;
  const std::size_t rows = bit(std::popcount(set - low));
  masks_.resize(std::max<std::size_t>({masks_.size(), rows, kRow}));
  exponent_sums_.resize(masks_.size());

  std::array<Residue, kRow> row_weights{};
  list_subsets(low, exponents, masks_.data(), exponent_sums_.data());
  for (Mask i = 0; i < bit(std::popcount(low)); ++i) {
    row_weights[masks_[i]] = powers_[exponent_sums_[i]];
  }
  list_subsets(set - low, exponents, masks_.data(), exponent_sums_.data());
  return detail::kernels<detail::SubmaskKernels>().weigh_rows(
      values.data(), std::span(masks_).first(rows), exponent_sums_.data(), powers_.data(),
      row_weights.data());
}

}  // namespace oi
