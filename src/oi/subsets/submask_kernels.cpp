#include "oi/subsets/submask_kernels.hpp"

#include "oi/modular/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

using RowSums = std::array<ProductSum, SubmaskKernels::kRow / kLanes>;

Residue weigh_rows(const Residue* values, std::span<const WeightedSet> outer,
                   std::span<const WeightedSet> inner, const Residue* powers,
                   const Residue* row_weights) {
  static_assert(SubmaskKernels::kMaxInner <= ProductSum::kProductsPerFold);
  const ProductLanes m(modulus());
  RowSums sums{};
  const auto add_rows = [&](auto group) HWY_ATTR {
    for (const auto [first, least] : outer) {
      const Residue* rows = values + first;
      const Residue* weights = powers + least;
      for (const auto [row, exponent] : group) {
        const Words weight = broadcast(weights[exponent].value());
        for (std::size_t k = 0; k < sums.size(); ++k) {
          sums[k].add_scaled(load(rows + row + k * kLanes), weight);
        }
      }
      for (ProductSum& sum : sums) sum.fold(m);
    }
  };
  if (inner.size() == SubmaskKernels::kMaxInner) {
    add_rows(inner.first<SubmaskKernels::kMaxInner>());  // unrolled
  } else {
    add_rows(inner);
  }
  ProductSum total;
  for (std::size_t k = 0; k < sums.size(); ++k) {
    total.add(m.residues(sums[k]), load(row_weights + k * kLanes));
  }
  return sum_of_lanes(m.residues(total));
}

void multiply_rows(const Residue* a, const Residue* b, std::span<const Mask> rows,
                   std::size_t stride, Residue* result) {
  const ProductLanes m(modulus());
  RowSums sums{};
  for (std::size_t i = 0; i < rows.size();) {
    for (const std::size_t last = std::min(rows.size(), i + ProductSum::kProductsPerFold); i < last;
         ++i) {
      for (std::size_t k = 0; k < sums.size(); ++k) {
        const std::size_t place = rows[i] * stride + k * kLanes;
        sums[k].add(load(a + place), load(b + place));
      }
    }
    for (ProductSum& sum : sums) sum.fold(m);
  }
  for (std::size_t k = 0; k < sums.size(); ++k) store(result + k * kLanes, m.residues(sums[k]));
}

constexpr SubmaskKernels kKernels = {weigh_rows, multiply_rows};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const SubmaskKernels& compiled_kernels<SubmaskKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
