#pragma once

#include <cstdint>
#include <span>

namespace oi::detail {

/// The vector loop behind `gf2_product`.
struct Gf2Kernels {
  static constexpr int kBand = 32;

  /// There are kBand rows of 512 bits, and a sum of that length for each choice. Each sum takes in
  /// the xor of the rows that the bits of its choice name.
  void (*add_chosen_rows)(const std::uint64_t* rows, std::span<const std::uint32_t> choices,
                          std::uint64_t* sums);
};

}  // namespace oi::detail
