#include "oi/sieves/wheel_sieve.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "oi/base/bits.hpp"
#include "oi/sieves/prime_sieve.hpp"
#include "oi/simd/target.hpp"

namespace oi::detail {
namespace {

// A prime is crossed off in one of three ways. The sizes are measured.
constexpr int kPatternLimit = 256;  // below it, a vector of a pattern is cheaper than its crossings
constexpr int kMaxPeriod = 1 << 14;
constexpr std::size_t kChunk = 1 << 15;  // bytes, for the first cache and the small primes
constexpr int kSmallLimit = kChunk / 4;
constexpr std::size_t kSegment = 8 * kChunk;  // for the second cache and the large primes
constexpr std::size_t kStep = SievePattern::kStep;

int bit_of(std::int64_t number) {
  return static_cast<int>(std::ranges::find(kWheel, number % 30) - kWheel.begin());
}

}  // namespace

WheelSieve::Prime::Prime(int p, std::int64_t first_turn) : turn(first_turn * p), value(p) {
  for (const int residue : kWheel) offsets[bit_of(p * residue)] = p * residue / 30;
}

// Whole turns only: the last one may end past `end_byte`. That spares all handling of a turn's
// middle, and what it crosses off there is right.
void WheelSieve::Prime::cross_off(std::uint8_t* bytes, std::int64_t first_byte,
                                  std::int64_t end_byte) {
  const Prime copy = *this;  // which the stores cannot alias
  std::int64_t start = copy.turn - first_byte;
  for (; start < end_byte - first_byte; start += copy.value) {
    std::uint8_t* at = bytes + start;
    for (int i = 0; i < 8; ++i) at[copy.offsets[i]] &= ~bit(i);
  }
  turn = start + first_byte;
}

WheelSieve::WheelSieve(std::int64_t limit)
    : limit_(limit), overhang_(static_cast<std::size_t>(std::sqrt(limit))) {
  const std::vector<std::int64_t> primes = primes_up_to(static_cast<std::int64_t>(overhang_));
  for (const std::int64_t p : primes) {
    if (p >= kPatternLimit) {
      (p < kSmallLimit ? small_ : large_).emplace_back(p, p / 30);
    } else if (p > 5) {
      patterned_.push_back(static_cast<int>(p));
    }
  }
  make_patterns();
  words_ = Buffer<std::uint64_t>(ceil_div(kSegment + overhang_, 8));
  std::fill_n(bytes(), overhang_, 0xff);
}

// Several primes share a pattern, whose period is their product.
void WheelSieve::make_patterns() {
  for (auto next = patterned_.begin(); next != patterned_.end();) {
    const auto first = next;
    std::size_t period = 1;
    while (next != patterned_.end() && period * *next <= kMaxPeriod) period *= *next++;
    period *= ceil_div(kStep, period);
    std::vector<std::uint8_t>& pattern =
        pattern_bytes_.emplace_back(period + kStep + kPatternLimit, 0xff);
    for (const int p : std::span(first, next)) {
      Prime(p, 0).cross_off(pattern.data(), 0, period + kStep);
    }
    patterns_.push_back({pattern.data(), period, 0});
  }
}

bool WheelSieve::advance() {
  first_byte_ += static_cast<std::int64_t>(size_);
  if (first_number() > limit_) return false;
  std::memmove(bytes(), bytes() + size_, overhang_);
  size_ = std::min(kSegment, ceil_div<std::size_t>(limit_ / 30 + 1 - first_byte_, kStep) * kStep);
  std::fill_n(bytes() + overhang_, size_, 0xff);
  for (std::size_t first = 0; first < size_; first += kChunk) {
    const std::size_t end = std::min(first + kChunk, size_);
    kernels<SieveKernels>().apply_patterns({bytes() + first, bytes() + end}, patterns_);
    for (Prime& prime : small_) prime.cross_off(bytes(), first_byte_, first_byte_ + end);
  }
  for (Prime& prime : large_) prime.cross_off(bytes(), first_byte_, first_byte_ + size_);
  correct_the_ends();
  return true;
}

// 1 is no prime, the patterns have crossed off their own primes, and the limit is inside a byte.
void WheelSieve::correct_the_ends() {
  if (first_byte_ == 0) {
    bytes()[0] &= ~1;
    for (const int p : patterned_) bytes()[p / 30] |= bit(bit_of(p));
  }
  if (const std::size_t last = limit_ / 30 - first_byte_; last < size_) {
    bytes()[last] &= bit(std::ranges::upper_bound(kWheel, limit_ % 30) - kWheel.begin()) - 1;
    std::fill(bytes() + last + 1, bytes() + size_, 0);
  }
}

}  // namespace oi::detail
