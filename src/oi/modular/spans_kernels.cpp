#include "oi/modular/spans_kernels.hpp"

#include "oi/modular/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

// a[i] = operation(a[i], b[i]).
template <class Operation>
HWY_INLINE void combine(std::span<Residue> a, const Residue* b, Operation operation) {
  for_each_vector(a.size(), [&](std::size_t i, std::size_t count) HWY_ATTR {
    store(&a[i], operation(load(&a[i], count), load(b + i, count)), count);
  });
}

void add_each(std::span<Residue> a, const Residue* b) {
  const ModulusLanes m(modulus());
  combine(a, b, [&](Words x, Words y) HWY_ATTR { return m.add(x, y); });
}

void subtract_each(std::span<Residue> a, const Residue* b) {
  const ModulusLanes m(modulus());
  combine(a, b, [&](Words x, Words y) HWY_ATTR { return m.subtract(x, y); });
}

void multiply_each(std::span<Residue> a, const Residue* b) {
  const ProductLanes m(modulus());
  combine(a, b, [&](Words x, Words y) HWY_ATTR { return m.multiply(x, y); });
}

void scale(std::span<Residue> a, Residue factor) {
  const ModulusLanes m(modulus());
  const MultiplierLanes w(Multiplier(factor.value(), modulus()));
  combine(a, a.data(), [&](Words x, Words /*same*/) HWY_ATTR { return m.scale(x, w); });
}

void add_scaled(std::span<Residue> a, const Residue* b, Residue factor) {
  const ModulusLanes m(modulus());
  const MultiplierLanes w(Multiplier(factor.value(), modulus()));
  combine(a, b, [&](Words x, Words y) HWY_ATTR { return m.add(x, m.scale(y, w)); });
}

Residue dot(std::span<const Residue> a, const Residue* b) {
  constexpr std::size_t kStride = ProductSum::kProductsPerFold * kLanes;
  const ProductLanes m(modulus());
  ProductSum sum;
  std::size_t first = 0;
  for (; first + kStride <= a.size(); first += kStride) {
    for (std::size_t i = 0; i < kStride; i += kLanes) {
      sum.add(load(&a[first + i]), load(b + first + i));
    }
    sum.fold(m);
  }
  for_each_vector(a.size() - first, [&](std::size_t i, std::size_t count) HWY_ATTR {
    sum.add(load(&a[first + i], count), load(b + first + i, count));
  });
  return sum_of_lanes(m.residues(sum));
}

constexpr SpanKernels kKernels = {add_each, subtract_each, multiply_each, scale, add_scaled, dot};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const SpanKernels& compiled_kernels<SpanKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
