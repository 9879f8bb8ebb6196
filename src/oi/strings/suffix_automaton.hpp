#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace oi {

/// The smallest automaton that accepts the suffixes of a text. A state holds the substrings that
/// end at the same set of positions: the suffixes of its longest one that are longer than the
/// longest of its link. State 0 holds the empty string. There are at most 2n + 1 states.
class SuffixAutomaton {
 public:
  /// Requires letters in [0, alphabet_size). O(n * alphabet_size).
  SuffixAutomaton(std::span<const std::uint8_t> text, int alphabet_size);

  [[nodiscard]] int state_count() const { return static_cast<int>(lengths_.size()); }

  /// The length of a state's longest string.
  [[nodiscard]] int length(int state) const { return lengths_[state]; }
  [[nodiscard]] std::span<const int> lengths() const { return lengths_; }

  /// Each state's suffix link, and -1 for state 0: the parents in a tree.
  [[nodiscard]] const std::vector<int>& links() const { return links_; }

  /// The state after one more letter, or -1 if that makes no substring.
  [[nodiscard]] int next(int state, int letter) const {
    return transitions_[state * alphabet_size_ + letter];
  }

  /// The state of the text's first `length` letters.
  [[nodiscard]] int prefix_state(int length) const { return prefix_states_[length]; }

 private:
  int& transition(int state, int letter) { return transitions_[state * alphabet_size_ + letter]; }
  int add_state(int length, int link);
  int append(int last, int letter);

  std::size_t alphabet_size_;
  std::vector<int> lengths_;
  std::vector<int> links_;
  std::vector<int> transitions_;
  std::vector<int> prefix_states_;
};

}  // namespace oi
