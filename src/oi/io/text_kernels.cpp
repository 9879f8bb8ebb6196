#include "oi/io/text_kernels.hpp"

#include <bit>
#include <cstring>

#include "oi/io/digits.hpp"
#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

constexpr hn::ScalableTag<std::uint8_t> kBytes;
constexpr hn::ScalableTag<std::int64_t> kSigned;
using Bytes = hn::Vec<hn::ScalableTag<std::uint8_t>>;
constexpr std::size_t kByteLanes = 4 * kLanes;
constexpr std::size_t kBlock = TextKernels::kBlock;

// Bit i tells whether byte i of a block lies in [low, high].
HWY_INLINE std::uint64_t bytes_between(const char* block, char low, char high) {
  std::uint64_t found = 0;
  for (std::size_t i = 0; i < kBlock; i += kByteLanes) {
    const Bytes bytes = hn::LoadU(kBytes, reinterpret_cast<const std::uint8_t*>(block + i));
    const Bytes above = hn::Sub(bytes, hn::Set(kBytes, low));
    std::uint64_t part = 0;
    hn::StoreMaskBits(kBytes, hn::Lt(above, hn::Set(kBytes, high - low + 1)),
                      reinterpret_cast<std::uint8_t*>(&part));
    found |= part << i;
  }
  return found;
}

// Marks a digit of each number that has more than 15. `earlier` digits come just before the block.
HWY_INLINE std::uint64_t long_numbers(std::uint64_t digits, int earlier) {
  const std::uint64_t straddles = earlier + std::countr_one(digits) >= 16 ? 1 : 0;
  for (int run = 1; run < 16; run *= 2) digits &= digits << run;
  return digits | straddles;
}

// The ends of the tokens that have the form of an integer, as far as the first that has not.
HWY_INLINE std::size_t find_ends(const char* text, std::size_t count, std::int64_t* ends) {
  std::size_t found = 0;
  int last_digits = 0;
  std::uint64_t last_minus = 0;
  for (std::int64_t first = 0; found < count; first += kBlock) {
    const char* block = text + first;
    const std::uint64_t digits = bytes_between(block, '0', '9');
    const std::uint64_t minuses = bytes_between(block, '-', '-');
    const std::uint64_t blanks = bytes_between(block, ' ', ' ') | bytes_between(block, '\t', '\r');
    const std::uint64_t after_digit = digits << 1 | (last_digits > 0 ? 1 : 0);
    const std::uint64_t after_minus = minuses << 1 | last_minus;
    const std::uint64_t faults = ~(digits | minuses | blanks) | (minuses & after_digit) |
                                 (after_minus & ~digits) | long_numbers(digits, last_digits);
    std::uint64_t rest = blanks & after_digit & (faults - 1) & ~faults;
    // Several at a time, whether they are there or not, so that the branch is predictable.
    constexpr int kAtOnce = 6;
    std::int64_t* next = ends + found;
    found += std::popcount(rest);
    for (; rest != 0; next += kAtOnce) {
      for (int i = 0; i < kAtOnce; ++i, rest &= rest - 1) next[i] = first + std::countr_zero(rest);
    }
    if (faults != 0) break;
    last_digits = std::countl_one(digits);
    last_minus = minuses >> 63;
  }
  return std::min(found, count);
}

// The number at the end of 8 bytes, in each lane.
struct Tails {
  Wides values;
  hn::Mask<hn::ScalableTag<std::uint64_t>> full;  // all 8 are digits
  hn::Mask<hn::ScalableTag<std::uint64_t>> negative;
};

// Among digits, blanks and the minus, only digits have bit 4. The digits are then joined in twos,
// fours and eights, as in `parse_up_to_8`.
HWY_INLINE Tails parse_tails(const char* text, const std::int64_t* ends) {
  std::array<std::uint64_t, kLanes / 2> loaded;
  for (std::size_t i = 0; i < loaded.size(); ++i) std::memcpy(&loaded[i], text + ends[i] - 8, 8);
  const Wides bytes = hn::LoadU(kWides, loaded.data());
  const Bytes marks = hn::BitCast(kBytes, hn::And(bytes, hn::Set(kWides, 0x10 * kEachByte)));
  Wides before = hn::BitCast(kWides, hn::VecFromMask(kBytes, hn::Eq(marks, hn::Zero(kBytes))));
  before = hn::Or(before, hn::ShiftRight<8>(before));
  before = hn::Or(before, hn::ShiftRight<16>(before));
  before = hn::Or(before, hn::ShiftRight<32>(before));
  const Wides sign_byte = hn::AndNot(hn::ShiftRight<8>(before), before);
  const Wides not_minus = hn::And(sign_byte, hn::Xor(bytes, hn::Set(kWides, '-' * kEachByte)));

  constexpr hn::ScalableTag<std::uint16_t> kHalves;
  const Wides digits = hn::AndNot(before, hn::And(bytes, hn::Set(kWides, 0x0f * kEachByte)));
  const auto twos =
      hn::ShiftRight<8>(hn::Mul(hn::BitCast(kHalves, digits), hn::Set(kHalves, 10 << 8 | 1)));
  const Words fours =
      hn::ShiftRight<16>(hn::Mul(hn::BitCast(kWords, twos), broadcast(100 << 16 | 1)));
  const auto full = hn::Eq(before, hn::Zero(kWides));
  return {hn::Add(hn::MulEven(fours, broadcast(10000)), hn::ShiftRight<32>(as_wides(fours))), full,
          hn::AndNot(full, hn::Eq(not_minus, hn::Zero(kWides)))};
}

// Finding all the ends first means that no token waits for the length of the one before it.
std::size_t parse_integers(const char* text, std::size_t count, std::int64_t* values,
                           std::int64_t* ends) {
  count = find_ends(text, count, ends);
  std::fill_n(ends + count, kLanes / 2, 0);
  for (std::size_t i = 0; i < count; i += kLanes / 2) {
    Tails low = parse_tails(text, ends + i);
    if (!hn::AllFalse(kWides, low.full)) {
      const Tails high = parse_tails(text - 8, ends + i);
      const Wides scaled = hn::MulEven(as_words(high.values), broadcast(kEightDigits));
      low.values = hn::Add(low.values, hn::IfThenElseZero(low.full, scaled));
      low.negative = hn::Or(low.negative, hn::And(low.full, high.negative));
    }
    const Wides negated = hn::Sub(hn::Zero(kWides), low.values);
    hn::StoreU(hn::BitCast(kSigned, hn::IfThenElse(low.negative, negated, low.values)), kSigned,
               values + i);
  }
  return count;
}

std::size_t printable_length(const char* text) {
  for (std::size_t first = 0;; first += kBlock) {
    const std::uint64_t stops = bytes_between(text + first, 0, ' ');
    if (stops != 0) return first + std::countr_zero(stops);
  }
}

bool pack_bits(const char* text, std::size_t count, std::uint64_t* words) {
  std::uint64_t strays = 0;
  for (std::size_t first = 0; first < count; first += kBlock) {
    const std::uint64_t inside = UINT64_MAX >> (kBlock - std::min(kBlock, count - first));
    strays |= ~bytes_between(text + first, '0', '1') & inside;
    *words++ = bytes_between(text + first, '1', '1') & inside;
  }
  return strays == 0;
}

void unpack_bits(std::span<const std::uint64_t> words, char* text) {
  for (const std::uint64_t word : words) {
    for (std::size_t i = 0; i < kBlock; i += kByteLanes, text += kByteLanes) {
      const std::uint64_t part = word >> i;
      const auto ones = hn::LoadMaskBits(kBytes, reinterpret_cast<const std::uint8_t*>(&part));
      hn::StoreU(hn::IfThenElse(ones, hn::Set(kBytes, '1'), hn::Set(kBytes, '0')), kBytes,
                 reinterpret_cast<std::uint8_t*>(text));
    }
  }
}

constexpr TextKernels kKernels = {HWY_TARGET == HWY_EMU128 ? nullptr : parse_integers,
                                  printable_length, pack_bits, unpack_bits};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const TextKernels& compiled_kernels<TextKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
