#pragma once

#include <algorithm>
#include <bit>
#include <span>

#include "oi/base/bits.hpp"
#include "oi/base/range.hpp"
#include "oi/containers/flat_lists.hpp"

namespace oi {

/// An item that is present during the moments [begin, end).
template <class Item>
struct Lifetime {
  Item item;
  int begin;
  int end;
};

/// A segment tree over time, which turns deletions into undone insertions. Each item lies at
/// O(log T) nodes, so that the items on the way from the root to a leaf are those present at its
/// moment. The root is node 1, and node k has the children 2k and 2k + 1.
template <class Item>
class TimeTree {
 public:
  static constexpr int kRoot = 1;

  /// Requires 0 <= begin <= end <= moment_count for each lifetime. O(T + items * log T).
  TimeTree(int moment_count, std::span<const Lifetime<Item>> lifetimes)
      : first_leaf_(static_cast<int>(std::bit_ceil<unsigned>(std::max(moment_count, 1)))),
        items_(2 * first_leaf_, [&](auto add) {
          for (const auto& [item, begin, end] : lifetimes) {
            detail::require_range(begin, end, moment_count);
            if (begin == end) continue;
            // What lasts to the end also covers the spare leaves, and so lies at fewer nodes.
            int high = first_leaf_ + (end == moment_count ? first_leaf_ : end);
            for (int low = first_leaf_ + begin; low < high; low /= 2, high /= 2) {
              if (low % 2 == 1) add(low++, item);
              if (high % 2 == 1) add(--high, item);
            }
          }
        }) {}

  [[nodiscard]] int node_end() const { return 2 * first_leaf_; }
  [[nodiscard]] bool is_leaf(int node) const { return node >= first_leaf_; }
  [[nodiscard]] std::span<const Item> items(int node) const { return items_[node]; }

  /// The first moment below a node; at least `moment_count` if it has only spare leaves.
  [[nodiscard]] int first_moment(int node) const {
    return (node << (floor_log2(first_leaf_) - floor_log2(node))) - first_leaf_;
  }

 private:
  int first_leaf_;
  FlatLists<Item> items_;
};

}  // namespace oi
