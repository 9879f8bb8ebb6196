#pragma once

#include <cstdint>

namespace oi {

/// Whether n is prime; never wrong. O(log n).
[[nodiscard]] bool is_prime(std::uint32_t n);

/// The largest prime below n. Requires n > 2.
[[nodiscard]] std::uint32_t previous_prime(std::uint32_t n);

}  // namespace oi
