#include "oi/strings/suffix_automaton.hpp"

#include <algorithm>

#include "oi/base/error.hpp"

namespace oi {

SuffixAutomaton::SuffixAutomaton(std::span<const std::uint8_t> text, int alphabet_size)
    : alphabet_size_(alphabet_size) {
  require(0 < alphabet_size && alphabet_size <= 256, "an alphabet has 1..256 letters, not {}",
          alphabet_size);
  const std::size_t most_states = 2 * text.size() + 1;
  lengths_.reserve(most_states);
  links_.reserve(most_states);
  transitions_.assign(most_states * alphabet_size_, -1);
  prefix_states_.reserve(text.size() + 1);
  prefix_states_.push_back(add_state(0, -1));
  for (const int letter : text) {
    require(letter < alphabet_size, "the letter {} is outside 0..{}", letter, alphabet_size - 1);
    prefix_states_.push_back(append(prefix_states_.back(), letter));
  }
}

int SuffixAutomaton::add_state(int length, int link) {
  lengths_.push_back(length);
  links_.push_back(link);
  return state_count() - 1;
}

// The suffixes that are new make one state. The longest that is not new may share its state with
// longer strings, which do not end here: that state is split.
int SuffixAutomaton::append(int last, int letter) {
  const int whole = add_state(length(last) + 1, 0);
  int suffix = last;
  for (; suffix >= 0 && next(suffix, letter) < 0; suffix = links_[suffix]) {
    transition(suffix, letter) = whole;
  }
  if (suffix < 0) return whole;

  const int known = links_[whole] = next(suffix, letter);
  if (length(known) == length(suffix) + 1) return whole;
  const int shorter = add_state(length(suffix) + 1, links_[known]);
  std::copy_n(&transition(known, 0), alphabet_size_, &transition(shorter, 0));
  links_[known] = links_[whole] = shorter;
  for (; suffix >= 0 && next(suffix, letter) == known; suffix = links_[suffix]) {
    transition(suffix, letter) = shorter;
  }
  return whole;
}

}  // namespace oi
