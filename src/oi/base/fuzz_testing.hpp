#pragma once

#include <cstdlib>

namespace oi {

/// For tests: the rounds of a fuzzing loop. The environment variable OI_FUZZ_ROUNDS asks for more.
inline int fuzz_rounds() {
  const char* asked = std::getenv("OI_FUZZ_ROUNDS");
  return asked == nullptr ? 2000 : std::atoi(asked);
}

}  // namespace oi
