#include "oi/subsets/subset_maximum.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "oi/base/error.hpp"

namespace oi {
namespace {

// The loops are shaped for the compiler to turn into vector code, of this many bytes at least.
constexpr std::size_t kVector = 16;
constexpr std::size_t kChunk = 2048;

// For an element whose pairs of sets lie inside one vector: against a shifted, masked copy.
template <std::size_t Stride>
void add_low_element(std::span<std::uint8_t> chunk) {
  static constexpr auto kHasElement = [] {
    std::array<std::uint8_t, kChunk> masks = {};
    for (std::size_t set = Stride; set < kChunk; set = (set + 1) | Stride) masks[set] = 0xff;
    return masks;
  }();
  std::array<std::uint8_t, kChunk + Stride> shifted;
  std::fill_n(shifted.begin(), Stride, 0);
  std::ranges::copy(chunk, shifted.begin() + Stride);
  for (std::size_t set = 0; set < chunk.size(); ++set) {
    chunk[set] = std::max<std::uint8_t>(chunk[set], shifted[set] & kHasElement[set]);
  }
}

void add_high_element(std::span<std::uint8_t> table, std::size_t stride) {
  for (std::size_t set = stride; set < table.size(); set = (set + kVector) | stride) {
    std::array<std::uint8_t, kVector> larger;
    for (std::size_t i = 0; i < kVector; ++i) {
      larger[i] = std::max(table[set + i], table[set - stride + i]);
    }
    std::ranges::copy(larger, &table[set]);
  }
}

}  // namespace

void maximise_over_subsets(std::span<std::uint8_t> table) {
  require(std::has_single_bit(table.size()), "{} values are not one for each subset", table.size());
  for (std::size_t first = 0; first < table.size(); first += kChunk) {
    const std::span chunk = table.subspan(first, std::min(kChunk, table.size()));
    add_low_element<1>(chunk);
    add_low_element<2>(chunk);
    add_low_element<4>(chunk);
    add_low_element<8>(chunk);
  }
  for (std::size_t stride = kVector; stride < table.size(); stride *= 2) {
    add_high_element(table, stride);
  }
}

}  // namespace oi
