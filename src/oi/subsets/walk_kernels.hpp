#pragma once

#include <cstddef>
#include <span>

#include "oi/modular/residue.hpp"

namespace oi::detail {

/// The vector loop behind set_walks.hpp.
template <class Number>
struct WalkKernels {
  /// Rows of weights are padded to a multiple of this, and have at most `kMaxColumns` entries.
  static constexpr int kColumnStep = 16;
  static constexpr int kMaxColumns = 80;

  struct Task {
    int element_count;
    int nodes_per_element;
    const Number* weights;  // a row for each node and then the source's; nodes and then exits
    std::size_t stride;
    const Number* before;
    std::span<Number* const> exits;
    Number* ends;
  };

  void (*sum_walks)(const Task& task);
};

}  // namespace oi::detail
