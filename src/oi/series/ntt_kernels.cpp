// Harvey's lazy butterflies, two levels a pass, depth first so that blocks stay in the cache, with
// no bit reversal. No butterfly crosses lanes: leaves are multiplied directly instead.
#include "oi/series/ntt_kernels.hpp"

#include "oi/modular/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

// Blocks up to this many words are finished level by level, inside the first-level cache.
constexpr std::size_t kCachedWords = 4096;

// (x, y) becomes (x + wy, x - wy). Values stay below 4p.
HWY_INLINE void split(const ModulusLanes& p, Words& x, Words& y, const MultiplierLanes& w) {
  const Words low = reduce_once(x, p.twice);
  const Words high = p.scale_lazily(y, w);
  x = hn::Add(low, high);
  y = hn::Add(low, hn::Sub(p.twice, high));
}

// (x, y) becomes (x + y, w(x - y)). Values stay below 2p.
HWY_INLINE void merge(const ModulusLanes& p, Words& x, Words& y, const MultiplierLanes& w) {
  const Words difference = hn::Add(x, hn::Sub(p.twice, y));
  x = reduce_once(hn::Add(x, y), p.twice);
  y = p.scale_lazily(difference, w);
}

enum class Direction { kForward, kInverse };

// One level on block k.
template <Direction Way>
HWY_INLINE void one_level(const RootTable& table, std::uint32_t* block, std::size_t size,
                          std::size_t k) {
  const ModulusLanes p(table.prime);
  const MultiplierLanes w((Way == Direction::kForward ? table.roots : table.inverse_roots)[k]);
  const std::size_t half = size / 2;
  for (std::uint32_t* at = block; at < block + half; at += kLanes) {
    Words x = load(at);
    Words y = load(at + half);
    Way == Direction::kForward ? split(p, x, y, w) : merge(p, x, y, w);
    store(at, x);
    store(at + half, y);
  }
}

// Two levels on `count` consecutive blocks, of which the first is block k.
template <Direction Way>
HWY_INLINE void two_levels(const RootTable& table, std::uint32_t* block, std::size_t size,
                           std::size_t k, std::size_t count) {
  const ModulusLanes p(table.prime);
  const Multiplier* roots = Way == Direction::kForward ? table.roots : table.inverse_roots;
  const std::size_t quarter = size / 4;
  for (; count > 0; --count, ++k, block += size) {
    const MultiplierLanes outer(roots[k]);
    const MultiplierLanes left(roots[2 * k]);
    const MultiplierLanes right(roots[2 * k + 1]);
    for (std::uint32_t* at = block; at < block + quarter; at += kLanes) {
      Words a = load(at);
      Words b = load(at + quarter);
      Words c = load(at + 2 * quarter);
      Words d = load(at + 3 * quarter);
      if constexpr (Way == Direction::kForward) {
        split(p, a, c, outer);
        split(p, b, d, outer);
        split(p, a, b, left);
        split(p, c, d, right);
      } else {
        merge(p, a, b, left);
        merge(p, c, d, right);
        merge(p, a, c, outer);
        merge(p, b, d, outer);
      }
      store(at, a);
      store(at + quarter, b);
      store(at + 2 * quarter, c);
      store(at + 3 * quarter, d);
    }
  }
}

bool has_odd_levels(std::size_t size) { return std::countr_zero(size / kLanes) % 2 == 1; }

void forward(const RootTable& table, std::span<std::uint32_t> block, std::size_t k) {
  const std::size_t size = block.size();
  if (size <= kCachedWords && !has_odd_levels(size)) {
    for (std::size_t count = 1; size / count > kLanes; count *= 4) {
      two_levels<Direction::kForward>(table, block.data(), size / count, k * count, count);
    }
    return;
  }
  const std::size_t parts = has_odd_levels(size) ? 2 : 4;
  parts == 2 ? one_level<Direction::kForward>(table, block.data(), size, k)
             : two_levels<Direction::kForward>(table, block.data(), size, k, 1);
  for (std::size_t i = 0; i < parts; ++i) {
    forward(table, block.subspan(i * size / parts, size / parts), parts * k + i);
  }
}

// Multiplies leaves modulo x^kLanes - w, and divides by 2^32 (Montgomery).
class LeafMultiplier {
 public:
  HWY_INLINE explicit LeafMultiplier(const RootTable& table)
      : p_(table.prime), roots_(table.roots) {
    std::uint32_t inverse = table.prime.value();  // modulo 2^32; each step doubles its right bits
    for (int step = 0; step < 4; ++step) inverse *= 2 - inverse * table.prime.value();
    inverse_ = broadcast(inverse);
  }

  // Sets, or adds to, the leaves in words [first, first + size) of `out`. Results are below 2p.
  HWY_INLINE void multiply(FactorPair pair, std::uint32_t* out, std::size_t first, std::size_t size,
                           bool add) const {
    // A batch is staged before it is read, as a load that straddles two fresh stores stalls.
    std::array<Staged, 16> batch;
    for (const std::size_t last = first + size; first < last;) {
      const std::size_t count = std::min(batch.size(), (last - first) / kLanes);
      for (std::size_t i = 0; i < count; ++i) stage(pair, first + i * kLanes, batch[i]);
      for (std::size_t i = 0; i < count; ++i, first += kLanes) {
        const Words leaf = product(batch[i]);
        store(out + first, add ? reduce_once(hn::Add(leaf, load(out + first)), p_.twice) : leaf);
      }
    }
  }

 private:
  // `wrapped` is w a followed by a, so that the vector at kLanes - j is a x^j. All are below p.
  struct alignas(64) Staged {
    std::array<std::uint32_t, 2 * kLanes> wrapped;
    std::array<std::uint32_t, kLanes> factor;
  };

  HWY_INLINE void stage(FactorPair pair, std::size_t at, Staged& staged) const {
    const std::size_t leaf = at / kLanes;
    const Words a = load(pair.left + at);
    const Words scaled = p_.scale(a, MultiplierLanes(roots_[leaf / 2]));
    store(&staged.wrapped[0], leaf % 2 == 0 ? scaled : hn::Sub(p_.once, scaled));
    store(&staged.wrapped[kLanes], p_.reduce(a));
    store(&staged.factor[0], p_.reduce(load(pair.right + at)));
  }

  // At most 16 products below p^2 fit in 64 bits, with a high half below 4p.
  [[nodiscard]] HWY_INLINE Words product(const Staged& staged) const {
    Wides even = hn::Zero(kWides);
    Wides odd = hn::Zero(kWides);
    Words shifted = odd_lanes(load(&staged.wrapped[kLanes]));
#pragma GCC unroll 16
    for (std::size_t j = 0; j < kLanes; ++j) {
      const Words factor = broadcast(staged.factor[j]);
      odd = hn::Add(odd, hn::MulEven(shifted, factor));
      shifted = load(&staged.wrapped[kLanes - j]);
      even = hn::Add(even, hn::MulEven(shifted, factor));
    }
    const Words multiple =
        high_halves(hn::MulEven(as_words(hn::MulEven(as_words(even), inverse_)), p_.once),
                    hn::MulEven(as_words(hn::MulEven(as_words(odd), inverse_)), p_.once));
    const Words difference = hn::Sub(reduce_once(high_halves(even, odd), p_.twice), multiple);
    return hn::Min(difference, hn::Add(difference, p_.once));
  }

  ModulusLanes p_;
  Words inverse_;
  const Multiplier* roots_;
};

// The products are formed block by block, just before each block is transformed back.
void invert_block(const RootTable& table, std::span<const FactorPair> pairs, std::uint32_t* out,
                  std::size_t size, std::size_t k) {
  std::uint32_t* block = out + k * size;
  if (size <= kCachedWords && !has_odd_levels(size)) {
    const LeafMultiplier leaves(table);
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      leaves.multiply(pairs[i], out, k * size, size, i > 0);
    }
    for (std::size_t count = size / kLanes / 4; count > 0; count /= 4) {
      two_levels<Direction::kInverse>(table, block, size / count, k * count, count);
    }
    return;
  }
  const std::size_t parts = has_odd_levels(size) ? 2 : 4;
  for (std::size_t i = 0; i < parts; ++i) {
    invert_block(table, pairs, out, size / parts, parts * k + i);
  }
  parts == 2 ? one_level<Direction::kInverse>(table, block, size, k)
             : two_levels<Direction::kInverse>(table, block, size, k, 1);
}

void invert_products(const RootTable& table, std::span<const FactorPair> pairs,
                     std::span<std::uint32_t> out) {
  invert_block(table, pairs, out.data(), out.size(), 0);
}

void combine(const Modulus& target, std::span<const ScaledWords> terms,
             std::span<std::uint32_t> out) {
  const ModulusLanes m(target);
  for_each_vector(out.size(), [&](std::size_t i, std::size_t count) HWY_ATTR {
    Words sum = hn::Zero(kWords);
    for (const ScaledWords& term : terms) {
      sum = m.add(sum, m.scale(load(term.words + i, count), MultiplierLanes(term.factor)));
    }
    store(&out[i], sum, count);
  });
}

void schoolbook(std::span<const Residue> a, std::span<const Residue> b, std::span<Residue> out) {
  static_assert(kLanes <= NttKernels::kSchoolbookPadding);
  const ProductLanes m(modulus());
  for_each_vector(out.size(), [&](std::size_t i, std::size_t count) HWY_ATTR {
    const std::size_t last = std::min(a.size(), i + kLanes);
    ProductSum sum;
    for (std::size_t j = i < b.size() ? 0 : i - b.size() + 1; j < last; sum.fold(m)) {
      const std::size_t fold_at = std::min(last, j + ProductSum::kProductsPerFold);
      for (; j < fold_at; ++j) sum.add_scaled(load(b.data() + i - j), broadcast(a[j].value()));
    }
    store(&out[i], m.residues(sum), count);
  });
}

constexpr NttKernels kKernels = {kLanes, forward, invert_products, combine, schoolbook};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const NttKernels& compiled_kernels<NttKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
