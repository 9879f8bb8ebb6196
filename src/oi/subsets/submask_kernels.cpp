#include "oi/subsets/submask_kernels.hpp"

#include "oi/modular/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

Residue weigh_rows(const Residue* values, std::span<const Mask> rows, const int* exponents,
                   const Residue* powers, const Residue* row_weights) {
  const ProductLanes m(modulus());
  std::array<ProductSum, SubmaskKernels::kRow / kLanes> sums{};
  for (std::size_t i = 0; i < rows.size();) {
    for (const std::size_t last = std::min(rows.size(), i + ProductSum::kProductsPerFold); i < last;
         ++i) {
      const Words weight = broadcast(powers[exponents[i]].value());
      for (std::size_t k = 0; k < sums.size(); ++k) {
        sums[k].add_scaled(load(values + rows[i] + k * kLanes), weight);
      }
    }
    for (ProductSum& sum : sums) sum.fold(m);
  }
  ProductSum total{};
  for (std::size_t k = 0; k < sums.size(); ++k) {
    total.add(m.residues(sums[k]), load(row_weights + k * kLanes));
  }
  return sum_of_lanes(m.residues(total));
}

constexpr SubmaskKernels kKernels = {weigh_rows};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const SubmaskKernels& compiled_kernels<SubmaskKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
