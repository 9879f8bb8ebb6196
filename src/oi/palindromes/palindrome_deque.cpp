#include "oi/palindromes/palindrome_deque.hpp"

#include <algorithm>
#include <bit>

#include "oi/base/error.hpp"

namespace oi {
namespace {

constexpr int kEmpty = PalindromicTree::kEmpty;

}  // namespace

PalindromeDeque::PalindromeDeque(int capacity) : tree_(capacity) {
  holders_.reserve(std::size_t{PalindromicTree::kFirst} + capacity);
  holders_.resize(PalindromicTree::kFirst);
  ring_.reserve(std::bit_ceil(static_cast<unsigned>(capacity)));
  ring_.resize(1);
}

// A cell's new slot is its old one, or that in the new half.
void PalindromeDeque::double_ring() {
  ring_.resize(2 * ring_.size());
  std::copy_n(ring_.begin(), size_, ring_.begin() + size_);
}

// The longest palindrome at the new end is important. Only one occurrence can cease to be: that of
// its link at its other end.
template <PalindromeDeque::End Side>
void PalindromeDeque::push(char letter) {
  if (size_ == std::ssize(ring_)) double_ring();
  const int v = tree_.extend(longest<Side>(), letter, size_,
                             [this](int k) { return ring_[slot<Side>(k)].letter; });
  const int link = tree_.link(v);
  if (v == std::ssize(holders_)) holders_.push_back(0);
  if (holders_[v]++ == 0) ++holders_[link];
  total_count_ += tree_.depth(v);

  ++size_;
  if (Side == kFront) --first_;
  Cell& cell = ring_[slot<Side>(0)];
  cell.letter = letter;
  cell.important[1 - Side] = kEmpty;
  cell.important[Side] = ring_[slot<Side>(tree_.length(v) - 1)].important[1 - Side] = v;
  if (link != kEmpty) {
    int& at_link = ring_[slot<Side>(tree_.period(v))].important[Side];
    if (at_link == link) at_link = kEmpty;
  }
}

// The reverse: that occurrence of the link becomes important, unless a longer one ends with it.
template <PalindromeDeque::End Side>
void PalindromeDeque::pop() {
  require(size_ > 0, "the string is empty");
  const int v = longest<Side>();
  const int link = tree_.link(v);
  int& at_other_end = ring_[slot<Side>(tree_.length(v) - 1)].important[1 - Side];
  int& at_link = ring_[slot<Side>(tree_.period(v))].important[Side];
  at_other_end = kEmpty;
  if (tree_.length(at_link) < tree_.length(link)) at_other_end = at_link = link;
  --size_;
  if (Side == kFront) ++first_;

  total_count_ -= tree_.depth(v);
  if (--holders_[v] == 0) {
    --holders_[link];
    tree_.erase(v);
  }
}

void PalindromeDeque::push_front(char letter) { push<kFront>(letter); }
void PalindromeDeque::push_back(char letter) { push<kBack>(letter); }
void PalindromeDeque::pop_front() { pop<kFront>(); }
void PalindromeDeque::pop_back() { pop<kBack>(); }

}  // namespace oi
