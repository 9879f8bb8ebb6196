#pragma once

#include <cstdint>

namespace oi {

/// The generator with which two judges make their queries and hash their answers.
inline std::uint32_t xorshift(std::uint32_t state) {
  state ^= state << 13;
  state ^= state >> 17;
  return state ^ state << 5;
}

}  // namespace oi
