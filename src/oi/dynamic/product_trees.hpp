#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "oi/base/prefetch.hpp"

namespace oi::detail {

/// The most items that one call may prefetch.
inline constexpr int kPrefetchBatch = 32;

/// The products of many sequences under point updates. The items 0..n-1 are cut into ranges, and
/// each range has a tree of its own in which an item of weight w, out of W, lies at most
/// log2(W / w) + 3 deep. `combine` is associative, and the same in every call.
template <class T>
class ProductTrees {
 public:
  explicit ProductTrees(int item_count) : slot_of_item_(item_count, kRoot) {
    pairs_.reserve(item_count);
    slot_of_pair_.reserve(item_count);
  }

  /// Builds the tree of a non-empty range from value(i) and weight(i) > 0, and returns its product.
  /// O(end - begin).
  ///
  /// Lay the items on a line, each as long as its weight. The higher the first bit in which the
  /// midpoints of two neighbours differ, the later the gap between them is closed (Mehlhorn).
  template <class Value, class Weight, class Combine>
  T build(int begin, int end, Value value, Weight weight, Combine combine) {
    std::uint64_t midpoint = weight(begin);  // doubled
    for (int i = begin;; ++i) {
      Subtree last = {value(i), &slot_of_item_[i], UINT64_MAX};
      if (i + 1 < end) {
        last.gap = midpoint ^ (midpoint + weight(i) + weight(i + 1));
        midpoint += weight(i) + weight(i + 1);
      }
      for (; !open_.empty() && open_.back().gap < last.gap; open_.pop_back()) {
        *open_.back().slot = 2 * static_cast<int>(pairs_.size());
        *last.slot = *open_.back().slot + 1;
        pairs_.push_back({{open_.back().product, last.product}});
        last.product = combine(open_.back().product, last.product);
        last.slot = &slot_of_pair_.emplace_back(kRoot);
      }
      if (i + 1 == end) return last.product;
      open_.push_back(last);
    }
  }

  /// Replaces an item, and returns the product of its range.
  template <class Combine>
  T set(int item, T value, Combine combine) {
    for (int slot = slot_of_item_[item]; slot != kRoot; slot = slot_of_pair_[slot >> 1]) {
      std::array<T, 2>& halves = pairs_[slot >> 1].halves;
      halves[slot & 1] = value;
      value = combine(halves[0], halves[1]);
    }
    return value;
  }

  /// `value` times the items that follow this one in its range.
  template <class Combine>
  T times_rest(int item, T value, Combine combine) const {
    for (int slot = slot_of_item_[item]; slot != kRoot; slot = slot_of_pair_[slot >> 1]) {
      const std::array<T, 2> outcomes = {combine(value, pairs_[slot >> 1].halves[1]), value};
      value = outcomes[slot & 1];
    }
    return value;
  }

  /// Starts to load what `set` will need for each item. The walks go in step, so that their cache
  /// misses overlap.
  void prefetch(std::span<const int> items) const {
    std::array<int, kPrefetchBatch> slots;
    int count = 0;
    for (const int item : items) {
      slots[count] = slot_of_item_[item];
      count += slots[count] != kRoot ? 1 : 0;
    }
    for (int step = 0; step < kColdLevels && count > 0; ++step) {
      for (const int slot : std::span(slots).first(std::exchange(count, 0))) {
        detail::prefetch(&pairs_[slot >> 1]);
        slots[count] = slot_of_pair_[slot >> 1];
        count += slots[count] != kRoot ? 1 : 0;
      }
    }
  }

 private:
  static constexpr int kColdLevels = 10;  // those above are shared by so many that they stay cached
  static constexpr int kRoot = -1;

  struct Subtree {
    T product;
    int* slot;          // where to note its slot, once it has a sibling
    std::uint64_t gap;  // the rank of the gap after it
  };

  // In as few cache lines as can be.
  struct alignas(std::max(alignof(T), std::gcd(2 * sizeof(T), std::size_t{64}))) Pair {
    std::array<T, 2> halves;
  };

  // Siblings share pair k, as the slots 2k and 2k + 1. The links lie apart from the values, so that
  // an update can run ahead along them and wait for all its cache misses at once.
  std::vector<Pair> pairs_;
  std::vector<int> slot_of_item_;
  std::vector<int> slot_of_pair_;  // reserved in full, so pointers into it last
  std::vector<Subtree> open_;
};

}  // namespace oi::detail
