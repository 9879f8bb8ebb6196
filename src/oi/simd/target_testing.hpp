#pragma once

#include <gtest/gtest.h>

#include "oi/simd/target.hpp"

namespace oi {

/// For tests: runs the body once on each vector target that the CPU has.
template <class Body>
void on_every_target(Body body) {
  for (const VectorTarget target : supported_vector_targets()) {
    SCOPED_TRACE(to_string(target));
    const VectorTargetScope scope(target);
    body();
  }
}

}  // namespace oi
