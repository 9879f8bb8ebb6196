#pragma once

#include <cstdint>

namespace oi::testkit {

/// Moves on the generator that two of the statements give, and returns its new state.
inline std::uint32_t next_xorshift(std::uint32_t& s) {
  s ^= s << 13;
  s ^= s >> 17;
  s ^= s << 5;
  return s;
}

}  // namespace oi::testkit
