// The ranked transform, depth first. Split both factors on their highest element, and mark ranks
// with a variable y:
//
//   (y a0 + a1) (y b0 + b1) = y^2 a0 b0 + y (a0 b1 + a1 b0) + a1 b1.
//
// So two products of half the size, whose entries are polynomials in y, give the low half a0 b0 and
// the high half a0 b1 + a1 b0 + a1 b1 / y. Each element that two sets share costs a factor 1 / y,
// so the subset product is the term y^0 at the end. One product is finished before the other
// starts: the work stays in the cache and takes O(2^n) memory, not O(2^n n).
#include "oi/subsets/set_kernels.hpp"

#include <utility>

#include "oi/subsets/ring_lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

// A row is a vector of the entries that differ only in the lowest elements.
template <class Number>
struct Rows : RingLanes<Number> {
  using Ring = RingLanes<Number>;
  using Vector = typename Ring::Vector;
  static constexpr int kElements = floor_log2(Ring::kWidth);

  HWY_INLINE Rows() {}

  // Which lanes hold sets with the element.
  HWY_INLINE static auto holds(int element) {
    return hn::TestBit(hn::Iota(Ring::kTag, 0), hn::Set(Ring::kTag, bit(element)));
  }
  // At each set with the element, the entry of the set without it; elsewhere 0.
  HWY_INLINE static Vector from_below(Vector row, int element) {
    const Vector partners = hn::Xor(hn::Iota(Ring::kTag, 0), hn::Set(Ring::kTag, bit(element)));
    return hn::IfThenElseZero(holds(element),
                              hn::TableLookupLanes(row, hn::IndicesFromVec(Ring::kTag, partners)));
  }
};

// The factors have the terms y^0..y^last, and the product is wanted at y^first..y^last. The terms
// of a row lie side by side.
struct Degrees {
  int first;
  int last;

  [[nodiscard]] int given() const { return last + 1; }
  [[nodiscard]] int wanted() const { return last + 1 - first; }
};

template <class Number>
class SubsetProduct : Rows<Number> {
  using Row = Rows<Number>;
  using Vector = typename Row::Vector;
  using Polynomial = std::array<Vector, 33>;
  using Row::kElements;
  using Row::kWidth;
  using Row::load;
  using Row::store;

 public:
  HWY_INLINE SubsetProduct() {}

  void multiply(const Number* a, const Number* b, Number* product, std::size_t rows,
                Degrees degrees, Number* scratch) const {
    if (rows == 1) return multiply_row(a, b, product, degrees);
    const std::size_t half = rows / 2;
    const Degrees mixed{degrees.first + 1, degrees.last + 1};
    const std::size_t mixed_size = half * mixed.given() * kWidth;
    mix_halves(a, half, degrees.given(), scratch);
    mix_halves(b, half, degrees.given(), scratch + mixed_size);
    multiply(scratch, scratch + mixed_size, product + half * degrees.wanted() * kWidth, half, mixed,
             scratch + 2 * mixed_size);

    const int elements_left = floor_log2(half * kWidth);  // no more than these can be shared
    const Degrees low{std::max(degrees.first - 1, -elements_left), degrees.last};
    multiply(a, b, scratch, half, low, scratch + half * low.wanted() * kWidth);
    separate_halves(scratch, low, half, product, degrees);
  }

 private:
  // y f0 + f1.
  HWY_INLINE void mix_halves(const Number* f, std::size_t half, int terms, Number* mixed) const {
    const Row ring = *this;
    const Number* high = f + half * terms * kWidth;
    for (std::size_t row = 0; row < half; ++row, mixed += kWidth) {
      Vector lower = hn::Zero(Row::kTag);
      for (int i = 0; i < terms; ++i, f += kWidth, high += kWidth, mixed += kWidth) {
        store(mixed, ring.add(lower, load(high)));
        lower = load(f);
      }
      store(mixed, lower);
    }
  }

  // The high half of `product` has the mixed product over y: takes y a0 b0 from it, and puts a0 b0
  // in the low half.
  HWY_INLINE void separate_halves(const Number* low, Degrees low_degrees, std::size_t half,
                                  Number* product, Degrees degrees) const {
    const Row ring = *this;
    Number* high = product + half * degrees.wanted() * kWidth;
    for (std::size_t row = 0; row < half; ++row, low += low_degrees.wanted() * kWidth) {
      const auto low_term = [&](int degree) HWY_ATTR {
        const int place = degree - low_degrees.first;
        return place < 0 ? hn::Zero(Row::kTag) : load(low + place * kWidth);
      };
      Vector lower = low_term(degrees.first - 1);
      for (int i = degrees.first; i <= degrees.last; ++i, high += kWidth, product += kWidth) {
        store(high, ring.subtract(load(high), lower));
        lower = low_term(i);
        store(product, lower);
      }
    }
  }

  // The splits inside a row are the same, with both branches side by side in the lanes. Each term
  // passes through all of them in registers.
  HWY_INLINE static void mix_lanes(const Row& ring, const Number* f, int terms, Polynomial& mixed) {
    auto lower = zero_vectors<kElements>(Row::kTag);
    const auto mix = [&](Vector term) HWY_ATTR {
      for (int element = 0; element < kElements; ++element) {
        term = ring.add(term, std::exchange(lower[element], Row::from_below(term, element)));
      }
      return term;
    };
    for (int i = 0; i < terms; ++i) mixed[i] = mix(load(f + i * kWidth));
    for (int i = 0; i < kElements; ++i) mixed[terms + i] = mix(hn::Zero(Row::kTag));
  }

  void multiply_row(const Number* a, const Number* b, Number* product, Degrees degrees) const {
    const Row ring = *this;
    Polynomial left;
    Polynomial right;
    mix_lanes(ring, a, degrees.given(), left);
    mix_lanes(ring, b, degrees.given(), right);
    // Each element delays the terms by one degree, as its high half is divided by y.
    auto previous = zero_vectors<kElements>(Row::kTag);
    auto lower = zero_vectors<kElements>(Row::kTag);
    for (int degree = std::max(degrees.first - kElements, 0); degree <= degrees.last + kElements;
         ++degree) {
      Vector term = ring.template sum_products<1>(
          degree + 1, [&](int i) HWY_ATTR { return left[i]; },
          [&](int i, int /*sum*/) HWY_ATTR { return right[degree - i]; })[0];
      for (int element = 0; element < kElements; ++element) {
        const Vector high = ring.subtract(term, lower[element]);
        const Vector low = std::exchange(previous[element], term);
        lower[element] = Row::from_below(low, element);
        term = hn::IfThenElse(Row::holds(element), high, low);
      }
      const int place = degree - kElements - degrees.first;
      if (place >= 0) store(product + place * kWidth, term);
    }
  }
};

template <class Number>
void multiply(const Number* a, const Number* b, Number* product, std::size_t size,
              Number* scratch) {
  SubsetProduct<Number>().multiply(a, b, product, size / Rows<Number>::kWidth, {0, 0}, scratch);
}

// Adds to each entry, or subtracts from it, the entry without each of its elements in turn. A block
// is finished as soon as its last row is, while it is still in the cache.
template <bool Subtract, class Number>
void transform(Number* values, std::size_t size) {
  using Row = Rows<Number>;
  const Row ring;
  const auto combine = [&](auto x, auto y)
                           HWY_ATTR { return Subtract ? ring.subtract(x, y) : ring.add(x, y); };
  for (std::size_t end = Row::kWidth; end <= size; end += Row::kWidth) {
    auto row = Row::load(values + end - Row::kWidth);
    for (int v = 0; v < Row::kElements; ++v) row = combine(row, Row::from_below(row, v));
    Row::store(values + end - Row::kWidth, row);
    for (std::size_t half = Row::kWidth; (end & half) == 0; half *= 2) {
      for (std::size_t i = end - half; i < end; i += Row::kWidth) {
        Row::store(values + i, combine(Row::load(values + i), Row::load(values + i - half)));
      }
    }
  }
}

template <class Number>
constexpr SetKernels<Number> kKernels = {multiply<Number>, transform<false, Number>,
                                         transform<true, Number>};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const SetKernels<Residue>& compiled_kernels<SetKernels<Residue>, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels<Residue>;
}
template <>
const SetKernels<std::uint64_t>&
compiled_kernels<SetKernels<std::uint64_t>, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels<std::uint64_t>;
}
}  // namespace oi::detail
