#include "oi/containers/bit_kernels.hpp"

#include <bit>

#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

constexpr std::size_t kWideLanes = kLanes / 2;

HWY_INLINE Wides load_wides(const std::uint64_t* from) { return hn::LoadU(kWides, from); }
HWY_INLINE bool is_zero(Wides bits) { return hn::AllTrue(kWides, hn::Eq(bits, hn::Zero(kWides))); }

// a = operation(a, b), in lanes of 32 bits.
template <class Operation>
HWY_INLINE void combine(BitRow a, const std::uint64_t* b, Operation operation) {
  auto* to = reinterpret_cast<std::uint32_t*>(a.data());
  const auto* from = reinterpret_cast<const std::uint32_t*>(b);
  for_each_vector(2 * a.size(), [&](std::size_t i, std::size_t count) HWY_ATTR {
    store(to + i, operation(load(to + i, count), load(from + i, count)), count);
  });
}

void unite(BitRow a, const std::uint64_t* b) {
  combine(a, b, [](Words x, Words y) HWY_ATTR { return hn::Or(x, y); });
}

void intersect(BitRow a, const std::uint64_t* b) {
  combine(a, b, [](Words x, Words y) HWY_ATTR { return hn::And(x, y); });
}

void subtract(BitRow a, const std::uint64_t* b) {
  combine(a, b, [](Words x, Words y) HWY_ATTR { return hn::AndNot(y, x); });
}

void exclusive_or(BitRow a, const std::uint64_t* b) {
  combine(a, b, [](Words x, Words y) HWY_ATTR { return hn::Xor(x, y); });
}

bool meet(ConstBitRow a, const std::uint64_t* b) {
  std::size_t i = 0;
  for (; i + kWideLanes <= a.size(); i += kWideLanes) {
    if (!is_zero(hn::And(load_wides(&a[i]), load_wides(b + i)))) return true;
  }
  for (; i < a.size(); ++i) {
    if ((a[i] & b[i]) != 0) return true;
  }
  return false;
}

// The wider targets bring the instruction that counts a word.
int count(ConstBitRow row) {
  int total = 0;
  for (const std::uint64_t word : row) total += std::popcount(word);
  return total;
}

// Two vectors of a row stay in registers while the chosen rows pass by. If the number of vectors is
// odd, the last pair is one vector twice.
void gather_rows(const std::uint64_t* matrix, ConstBitRow chosen, BitRow target) {
  const std::size_t stride = target.size();
  for (std::size_t first = 0; first < stride; first += 2 * kWideLanes) {
    const std::size_t second = std::min(first + kWideLanes, stride - kWideLanes);
    Wides low = load_wides(&target[first]);
    Wides high = load_wides(&target[second]);
    for (std::size_t word = 0; word < chosen.size(); ++word) {
      for (const int i : SetBits(chosen[word])) {
        const std::uint64_t* row = matrix + (64 * word + i) * stride;
        low = hn::Or(low, load_wides(row + first));
        high = hn::Or(high, load_wides(row + second));
      }
    }
    hn::StoreU(low, kWides, &target[first]);
    hn::StoreU(high, kWides, &target[second]);
  }
}

void spread_to_rows(std::uint64_t* matrix, ConstBitRow chosen, ConstBitRow source) {
  const std::size_t stride = source.size();
  for (std::size_t first = 0; first < stride; first += 2 * kWideLanes) {
    const std::size_t second = std::min(first + kWideLanes, stride - kWideLanes);
    const Wides low = load_wides(&source[first]);
    const Wides high = load_wides(&source[second]);
    if (is_zero(hn::Or(low, high))) continue;
    for (std::size_t word = 0; word < chosen.size(); ++word) {
      for (const int i : SetBits(chosen[word])) {
        std::uint64_t* row = matrix + (64 * word + i) * stride;
        hn::StoreU(hn::Or(low, load_wides(row + first)), kWides, row + first);
        hn::StoreU(hn::Or(high, load_wides(row + second)), kWides, row + second);
      }
    }
  }
}

constexpr BitKernels kKernels = {unite, intersect, subtract,    exclusive_or,
                                 meet,  count,     gather_rows, spread_to_rows};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const BitKernels& compiled_kernels<BitKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
