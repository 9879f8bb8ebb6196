#pragma once

#include <vector>

#include "oi/base/random.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// For tests and benchmarks: uniform residues.
inline std::vector<Residue> random_residues(Random& random, std::size_t count) {
  std::vector<Residue> values(count);
  for (Residue& value : values) value = random.below(modulus().value());
  return values;
}

}  // namespace oi
