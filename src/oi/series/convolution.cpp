#include "oi/series/convolution.hpp"

#include <algorithm>
#include <bit>

#include "oi/modular/spans.hpp"
#include "oi/series/ntt_kernels.hpp"
#include "oi/series/transform.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

// Up to this many terms in the shorter factor, the definition is faster than transforms.
constexpr std::size_t kSchoolbookTerms = 64;

void schoolbook(std::span<const Residue> shorter, std::span<const Residue> longer,
                std::span<Residue> product) {
  constexpr std::size_t kPadding = detail::NttKernels::kSchoolbookPadding;
  Series padded(longer.size() + 2 * kPadding);
  std::ranges::copy(longer, padded.begin() + kPadding);
  detail::kernels<detail::NttKernels>().schoolbook(
      shorter, std::span(padded).subspan(kPadding, longer.size()), product);
}

// The longer factor is cut into pieces that fit a transform beside the shorter one. A piece costs
// about three transforms (its own, the leaves and the inverse), and the shorter factor one.
std::size_t cheapest_transform_size(std::size_t shorter, std::size_t longer) {
  const auto cost = [&](std::size_t size) {
    return (1 + 3 * ceil_div(longer, size - shorter + 1)) * size * floor_log2(size);
  };
  std::size_t best = std::min(std::bit_ceil(shorter + longer - 1), Transform::kMaxSize);
  for (std::size_t size = best / 2; size > shorter; size /= 2) {
    if (cost(size) < cost(best)) best = size;
  }
  return best;
}

// The products of neighbouring pieces overlap in shorter.size() - 1 terms.
void overlap_add(std::span<const Residue> shorter, std::span<const Residue> longer,
                 std::span<Residue> product) {
  const Transform transform(cheapest_transform_size(shorter.size(), longer.size()));
  const Spectrum fixed = transform.forward(shorter);
  const std::size_t overlap = shorter.size() - 1;
  const std::size_t step = transform.size() - overlap;
  for (std::size_t first = 0; first < longer.size(); first += step) {
    const std::span piece = longer.subspan(first, std::min(step, longer.size() - first));
    const std::span out = product.subspan(first, piece.size() + overlap);
    const Series carried(out.begin(), out.begin() + (first == 0 ? 0 : overlap));
    transform.product(fixed, transform.forward(piece), 0, out);
    add_each(out.first(carried.size()), carried);
  }
}

}  // namespace

Series convolve(std::span<const Residue> a, std::span<const Residue> b) {
  if (a.size() > b.size()) std::swap(a, b);
  if (a.empty()) return {};
  Series product(a.size() + b.size() - 1);
  if (a.size() <= kSchoolbookTerms) {
    schoolbook(a, b, product);
  } else if (a.size() <= Transform::kMaxSize / 2) {
    overlap_add(a, b, product);
  } else {
    for (std::size_t first = 0; first < a.size(); first += Transform::kMaxSize / 2) {
      const Series part =
          convolve(a.subspan(first, std::min(Transform::kMaxSize / 2, a.size() - first)), b);
      add_each(std::span(product).subspan(first, part.size()), part);
    }
  }
  return product;
}

}  // namespace oi
