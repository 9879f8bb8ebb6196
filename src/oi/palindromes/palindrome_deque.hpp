#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "oi/palindromes/palindromic_tree.hpp"

namespace oi {

/// A string that grows and shrinks at both ends, and knows its palindromes. A change is O(log n)
/// whatever came before, but for the growth of arrays; a question is O(1). Memory follows the
/// greatest length so far.
class PalindromeDeque {
 public:
  /// The empty string, with room for so many letters.
  explicit PalindromeDeque(int capacity = 0);

  void push_front(char letter);
  void push_back(char letter);
  /// These require a letter to remove.
  void pop_front();
  void pop_back();

  [[nodiscard]] int size() const { return size_; }
  /// The non-empty palindromic substrings: as strings, and by place.
  [[nodiscard]] int distinct_count() const { return tree_.palindrome_count(); }
  [[nodiscard]] std::int64_t total_count() const { return total_count_; }
  /// The lengths of the longest palindromic prefix and suffix.
  [[nodiscard]] int longest_prefix() const { return tree_.length(longest<kFront>()); }
  [[nodiscard]] int longest_suffix() const { return tree_.length(longest<kBack>()); }

 private:
  enum End { kFront, kBack };

  // An occurrence of a palindrome is *important* if no longer one shares either of its ends.
  struct Cell {
    std::array<int, 2> important;  // the one whose front, or back, is here; else the empty one
    char letter;
  };

  // Where in the ring the cell is that lies k places from an end.
  template <End Side>
  [[nodiscard]] unsigned slot(int k) const {
    return (Side == kFront ? first_ + k : first_ + size_ - 1 - k) & (ring_.size() - 1);
  }
  template <End Side>
  [[nodiscard]] int longest() const {
    return size_ == 0 ? PalindromicTree::kEmpty : ring_[slot<Side>(0)].important[Side];
  }
  template <End Side>
  void push(char letter);
  template <End Side>
  void pop();
  void double_ring();

  PalindromicTree tree_;
  // For each node: the letters at which it is the longest palindrome to end, and the nodes that
  // link to it. The node lives while there are any.
  std::vector<int> holders_;
  std::vector<Cell> ring_;  // of a power of two cells
  unsigned first_ = 0;
  int size_ = 0;
  std::int64_t total_count_ = 0;
};

}  // namespace oi
