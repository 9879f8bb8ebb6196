#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "oi/palindromes/palindromic_tree.hpp"

namespace oi {

/// For a growing string: the sum, over all pairs of its prefixes, of the length of the longest
/// palindrome in which both end. A pair is unordered, and may be one prefix twice.
class CommonPalindromicSuffixes {
 public:
  /// Up to here the sum fits 63 bits.
  static constexpr int kMaxSize = 3'000'000;

  /// The empty string, with room for so many letters.
  explicit CommonPalindromicSuffixes(int capacity = 0);

  /// O(log n). Requires fewer than `kMaxSize` letters so far.
  void push_back(char letter);

  [[nodiscard]] std::int64_t sum() const { return sum_; }

 private:
  // The nodes of one period that link to one another form a chain, numbered from 1 at the shortest.
  // A prefix *visits* a chain at the longest of those nodes in which it ends.
  struct Member {
    int chain = 0;
    int rank = 0;
    int visits = 0;
  };
  struct Chain {
    int visits = 0;
    int higher_visits = 0;         // those above the last visit
    std::int64_t occurrences = 0;  // of the nodes up to the last visit, together
  };

  void add_member(int v);
  std::int64_t visit(Member& member);

  std::string text_;
  PalindromicTree tree_;
  int suffix_ = PalindromicTree::kEmpty;
  std::vector<Member> members_;
  std::vector<Chain> chains_;
  std::int64_t sum_ = 0;
};

}  // namespace oi
