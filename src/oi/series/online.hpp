#pragma once

#include <functional>
#include <span>

#include "oi/series/convolution.hpp"

namespace oi {

/// The sequence a[i] = next(i, a[0] kernel[i] + ... + a[i-1] kernel[1]), as long as the kernel: a
/// convolution whose terms depend on its own results. Requires n <= 2^25. O(n log^2 n).
[[nodiscard]] Series convolve_online(std::span<const Residue> kernel,
                                     const std::function<Residue(std::size_t, Residue)>& next);

}  // namespace oi
