#include "oi/reachability/closure_kernels.hpp"

#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

constexpr int kWideLanes = kLanes / 2;

// Multiplies by halves of 32 bits. As 2^61 is 1, what lies above bit 61 comes round to the bottom.
void add_scaled(std::span<std::uint64_t> a, const std::uint64_t* b, std::uint64_t factor) {
  const Wides prime = hn::Set(kWides, kMersennePrime);
  const Words factor_low = broadcast(static_cast<std::uint32_t>(factor));
  const Words factor_high = broadcast(static_cast<std::uint32_t>(factor >> 32));
  const auto fold = [&](Wides x)
                        HWY_ATTR { return hn::Add(hn::And(x, prime), hn::ShiftRight<61>(x)); };
  auto* to = reinterpret_cast<std::uint32_t*>(a.data());
  const auto* from = reinterpret_cast<const std::uint32_t*>(b);
  for_each_vector(2 * a.size(), [&](std::size_t i, std::size_t count) HWY_ATTR {
    const Words low = load(from + i, count);
    const Words high = odd_lanes(low);
    const Wides middle = hn::Add(hn::MulEven(low, factor_high), hn::MulEven(high, factor_low));
    Wides sum = hn::Add(as_wides(load(to + i, count)), fold(hn::MulEven(low, factor_low)));
    sum = hn::Add(sum, hn::And(hn::ShiftLeft<32>(middle), prime));
    sum = hn::Add(sum, hn::ShiftRight<29>(middle));
    sum = fold(hn::Add(sum, hn::ShiftLeft<3>(hn::MulEven(high, factor_high))));
    store(to + i, as_words(hn::Min(sum, hn::Sub(sum, prime))), count);
  });
}

void write_column(std::uint64_t* words, int column, ConstBitRow row) {
  const Wides mark = hn::Set(kWides, bit<std::uint64_t>(column));
  const Wides first_bits = hn::Shl(hn::Set(kWides, 1), hn::Iota(kWides, 0));
  for (const std::uint64_t word : row) {
    Wides rest = hn::Set(kWides, word);
    for (int i = 0; i < 64; i += kWideLanes, words += kWideLanes) {
      const Wides old = hn::LoadU(kWides, words);
      const auto chosen = hn::TestBit(rest, first_bits);
      hn::StoreU(hn::IfThenElse(chosen, hn::Or(old, mark), hn::AndNot(mark, old)), kWides, words);
      rest = hn::ShiftRight<kWideLanes>(rest);
    }
  }
}

std::size_t list_difference(const std::uint64_t* a, const std::uint64_t* b, BitRow difference,
                            int* filled) {
  std::size_t count = 0;
  for (std::size_t first = 0; first < difference.size(); first += 64) {
    std::uint64_t found = 0;
    for (std::size_t i = first; i < std::min(first + 64, difference.size()); i += kWideLanes) {
      const Wides bits = hn::AndNot(hn::LoadU(kWides, b + i), hn::LoadU(kWides, a + i));
      hn::StoreU(bits, kWides, &difference[i]);
      std::array<std::uint8_t, 8> lanes{};
      hn::StoreMaskBits(kWides, hn::Ne(bits, hn::Zero(kWides)), lanes.data());
      found |= std::uint64_t{lanes[0]} << i % 64;
    }
    for (const int i : SetBits(found)) filled[count++] = static_cast<int>(first) + i;
  }
  return count;
}

std::int64_t update_xor_sum(BitMatrix& pairs, const BitMatrix& fresh, const std::uint64_t* values) {
  const Wides first_bits = hn::Shl(hn::Set(kWides, 1), hn::Iota(kWides, 0));
  Wides gains = hn::Zero(kWides);
  Wides losses = hn::Zero(kWides);
  for (int x = 0; x < pairs.row_count(); ++x) {
    const BitRow row = pairs[x];
    const ConstBitRow fresh_row = fresh[x];
    const Wides own = hn::Set(kWides, values[x]);
    for (std::size_t word = 0; word < row.size(); ++word) {
      if (row[word] == fresh_row[word]) continue;
      Wides before = hn::Set(kWides, row[word]);
      Wides after = hn::Set(kWides, row[word] = fresh_row[word]);
      for (int i = 0; i < 64; i += kWideLanes) {
        const Wides terms = hn::Xor(own, hn::LoadU(kWides, values + 64 * word + i));
        losses = hn::Add(losses, hn::IfThenElseZero(hn::TestBit(before, first_bits), terms));
        gains = hn::Add(gains, hn::IfThenElseZero(hn::TestBit(after, first_bits), terms));
        before = hn::ShiftRight<kWideLanes>(before);
        after = hn::ShiftRight<kWideLanes>(after);
      }
    }
  }
  return static_cast<std::int64_t>(hn::GetLane(hn::SumOfLanes(kWides, hn::Sub(gains, losses))));
}

constexpr ClosureKernels kKernels = {add_scaled, write_column, list_difference, update_xor_sum};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const ClosureKernels& compiled_kernels<ClosureKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
