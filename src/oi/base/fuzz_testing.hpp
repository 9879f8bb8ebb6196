#pragma once

#include <cstdlib>
#include <string>

namespace oi {

/// For tests: the rounds of a fuzzing loop. The environment variable OI_FUZZ_ROUNDS asks for more.
inline int fuzz_rounds() {
  const char* asked = std::getenv("OI_FUZZ_ROUNDS");
  return asked == nullptr ? 2000 : std::stoi(asked);
}

}  // namespace oi
