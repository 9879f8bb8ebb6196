#include "oi/sieves/sieve_kernels.hpp"

#include <bit>

#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

void apply_patterns(std::span<std::uint8_t> bytes, std::span<SievePattern> patterns) {
  constexpr hn::ScalableTag<std::uint8_t> kBytes;
  constexpr std::size_t kHeld = 8;
  constexpr std::size_t kVector = 4 * kLanes;
  static_assert(SievePattern::kStep % (kHeld * kVector) == 0);
  for (std::size_t first = 0; first < bytes.size(); first += kHeld * kVector) {
    hn::Vec<decltype(kBytes)> held[kHeld];
    for (std::size_t i = 0; i < kHeld; ++i) {
      held[i] = hn::LoadU(kBytes, &bytes[first + i * kVector]);
    }
    for (auto& [from, period, phase] : patterns) {
      for (std::size_t i = 0; i < kHeld; ++i) {
        held[i] = hn::And(held[i], hn::LoadU(kBytes, from + phase + i * kVector));
      }
      phase += kHeld * kVector;
      phase = std::min(phase, phase - period);
    }
    for (std::size_t i = 0; i < kHeld; ++i) {
      hn::StoreU(held[i], kBytes, &bytes[first + i * kVector]);
    }
  }
}

std::int64_t count(std::span<const std::uint64_t> words) {
  std::int64_t total = 0;
  for (const std::uint64_t word : words) total += std::popcount(word);
  return total;
}

// Where the one number `rank` of a word is, by halving.
HWY_INLINE int find_one(std::uint64_t word, int rank) {
  int position = 0;
  for (int half = 32; half > 0; half /= 2) {
    const int below = std::popcount(word >> position << (64 - half));
    const int passes = -static_cast<int>(rank >= below);
    rank -= below & passes;
    position += half & passes;
  }
  return position;
}

// First each chosen one is noted as 64 * its word + its rank there. A word may or may not have one,
// so it writes a note in any case, and keeps it without a branch.
void choose(const std::uint64_t* words, std::int64_t start, std::int64_t first, std::int64_t step,
            std::span<std::int64_t> chosen) {
  std::int64_t rank = first;
  for (std::size_t word = 0, found = 0; found < chosen.size(); ++word) {
    const int ones = std::popcount(words[word]);
    do {
      chosen[found] = static_cast<std::int64_t>(64 * word) + rank;
      const std::int64_t is_here = (rank - ones) >> 63;
      found -= is_here;
      rank += step & is_here;
    } while (rank < ones);
    rank -= ones;
  }
  for (std::int64_t& entry : chosen) {
    const std::uint64_t note = entry;
    const unsigned position = find_one(words[note / 64], static_cast<int>(note % 64));
    entry = start + static_cast<std::int64_t>(30 * (note / 64 * 8 + position / 8)) +
            kWheel[position % 8];
  }
}

constexpr SieveKernels kKernels = {apply_patterns, count, choose};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const SieveKernels& compiled_kernels<SieveKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
