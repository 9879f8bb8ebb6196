#pragma once

#include <cstdint>
#include <span>

namespace oi {

/// Replaces the value of each set by the largest value of its subsets. The table has an entry for
/// each of the 2^n masks. O(n 2^n).
void maximise_over_subsets(std::span<std::uint8_t> table);

}  // namespace oi
