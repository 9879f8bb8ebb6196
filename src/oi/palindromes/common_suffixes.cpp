// The common palindromic suffixes of two prefixes link to one another, so their periods add up to
// the length of the longest. A new prefix therefore adds period x occurrences for each palindrome
// in which it ends, and these are summed a series at a time.
#include "oi/palindromes/common_suffixes.hpp"

#include "oi/base/error.hpp"

namespace oi {

CommonPalindromicSuffixes::CommonPalindromicSuffixes(int capacity) : tree_(capacity) {
  text_.reserve(capacity);
  chains_.reserve(capacity);
  members_.reserve(std::size_t{PalindromicTree::kFirst} + capacity);
  members_.resize(PalindromicTree::kFirst);
}

void CommonPalindromicSuffixes::add_member(int v) {
  if (tree_.series_link(v) == tree_.link(v)) {
    members_.push_back({.chain = static_cast<int>(chains_.size()), .rank = 1});
    chains_.emplace_back();
  } else {
    const Member shorter = members_[tree_.link(v)];
    members_.push_back({.chain = shorter.chain, .rank = shorter.rank + 1});
  }
}

// Returns the occurrences of the chain's nodes up to this one. A visit at rank k > 1 follows one at
// k - 1, a period earlier, with none between: so the sum is that visit's, and one more term.
std::int64_t CommonPalindromicSuffixes::visit(Member& member) {
  Chain& chain = chains_[member.chain];
  if (member.rank == 1) {
    chain.higher_visits = chain.visits;
    chain.occurrences = 0;
  }
  chain.occurrences += chain.higher_visits + member.rank;
  chain.higher_visits -= member.visits++;
  ++chain.visits;
  return chain.occurrences;
}

void CommonPalindromicSuffixes::push_back(char letter) {
  require(std::ssize(text_) < kMaxSize, "the string has {} letters already", kMaxSize);
  text_.push_back(letter);
  suffix_ = tree_.extend(suffix_, text_);
  if (suffix_ == std::ssize(members_)) add_member(suffix_);
  for (int v = suffix_; v != PalindromicTree::kEmpty; v = tree_.series_link(v)) {
    sum_ += tree_.period(v) * visit(members_[v]);
  }
}

}  // namespace oi
