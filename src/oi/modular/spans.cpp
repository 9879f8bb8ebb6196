#include "oi/modular/spans.hpp"

#include <algorithm>
#include <utility>

#include "oi/modular/spans_kernels.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

const detail::SpanKernels& kernels_for(std::span<const Residue> a, std::span<const Residue> b) {
  require(a.size() == b.size(), "the spans have {} and {} values", a.size(), b.size());
  return detail::kernels<detail::SpanKernels>();
}

// Montgomery's trick: invert the product of all values, then peel the values off it one by one.
void invert_few(std::span<Residue> a) {
  std::vector<Residue> before(a.size());
  Residue product = 1;
  for (std::size_t i = 0; i < a.size(); ++i) {
    before[i] = product;
    if (a[i] != 0) product *= a[i];
  }
  Residue inverse = product.inverse();
  for (std::size_t i = a.size(); i-- > 0;) {
    if (a[i] != 0) inverse *= std::exchange(a[i], before[i] * inverse);
  }
}

}  // namespace

void add_each(std::span<Residue> a, std::span<const Residue> b) {
  kernels_for(a, b).add_each(a, b.data());
}

void subtract_each(std::span<Residue> a, std::span<const Residue> b) {
  kernels_for(a, b).subtract_each(a, b.data());
}

void multiply_each(std::span<Residue> a, std::span<const Residue> b) {
  kernels_for(a, b).multiply_each(a, b.data());
}

void scale(std::span<Residue> a, Residue factor) { kernels_for(a, a).scale(a, factor); }

void add_scaled(std::span<Residue> a, std::span<const Residue> b, Residue factor) {
  kernels_for(a, b).add_scaled(a, b.data(), factor);
}

Residue dot(std::span<const Residue> a, std::span<const Residue> b) {
  return kernels_for(a, b).dot(a, b.data());
}

// Each product waits for the one before, so several stretches advance side by side, and are then
// scaled by all that precedes them.
void prefix_products(std::span<Residue> a) {
  constexpr std::size_t kStretches = 7;  // odd, so that they fall into different cache sets
  const std::size_t length = a.size() < 256 ? 0 : a.size() / kStretches;
  for (std::size_t i = 1; i < length; ++i) {
    for (std::size_t k = 0; k < kStretches; ++k) a[k * length + i] *= a[k * length + i - 1];
  }
  for (std::size_t first = length; first < kStretches * length; first += length) {
    scale(a.subspan(first, length), a[first - 1]);
  }
  for (std::size_t i = std::max<std::size_t>(kStretches * length, 1); i < a.size(); ++i) {
    a[i] *= a[i - 1];
  }
}

// Pair the two halves: 1/x = y/(xy) and 1/y = x/(xy) leave half as many values to invert.
void invert_each(std::span<Residue> a) {
  if (a.size() <= 64) return invert_few(a);
  const std::size_t half = a.size() / 2;
  const std::span low = a.first(half);
  const std::span high = a.subspan(half, half);
  std::vector<std::size_t> zeros;
  for (auto zero = a.begin(); (zero = std::find(zero, a.end(), Residue())) != a.end(); ++zero) {
    zeros.push_back(zero - a.begin());
    *zero = 1;
  }
  std::vector<Residue> products(low.begin(), low.end());
  multiply_each(products, high);
  require(modulus().value() == 1 || std::ranges::count(products, Residue()) == 0,
          "a value has no inverse modulo {}", modulus().value());
  invert_each(products);
  std::ranges::swap_ranges(low, high);
  multiply_each(low, products);
  multiply_each(high, products);
  invert_few(a.subspan(2 * half));
  for (const std::size_t i : zeros) a[i] = 0;
}

std::vector<Residue> powers(Residue base, std::size_t count) {
  std::vector<Residue> result(count);
  if (count > 0) result[0] = 1;
  for (std::size_t known = 1; known < count; known *= 2, base *= base) {
    const std::size_t more = std::min(known, count - known);
    add_scaled(std::span(result).subspan(known, more), std::span(result).first(more), base);
  }
  return result;
}

std::vector<Residue> consecutive(Residue first, std::size_t count) {
  std::vector<Residue> result(count);
  for (std::size_t done = 0; done < count; first = 0) {
    const std::size_t run = std::min<std::size_t>(count - done, modulus().value() - first.value());
    for (std::uint32_t i = 0; i < run; ++i) {
      result[done + i] = Residue::from_reduced(first.value() + i);
    }
    done += run;
  }
  return result;
}

}  // namespace oi
