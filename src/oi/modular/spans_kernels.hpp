#pragma once

#include <span>

#include "oi/modular/residue.hpp"

namespace oi::detail {

/// The vector loops behind spans.hpp. Lengths are checked there.
struct SpanKernels {
  void (*add_each)(std::span<Residue> a, const Residue* b);
  void (*subtract_each)(std::span<Residue> a, const Residue* b);
  void (*multiply_each)(std::span<Residue> a, const Residue* b);
  void (*scale)(std::span<Residue> a, Residue factor);
  void (*add_scaled)(std::span<Residue> a, const Residue* b, Residue factor);
  Residue (*dot)(std::span<const Residue> a, const Residue* b);
};

}  // namespace oi::detail
