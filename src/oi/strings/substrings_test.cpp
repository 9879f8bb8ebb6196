#include <gtest/gtest.h>

#include <set>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/strings/concatenations.hpp"
#include "oi/strings/suffix_automaton.hpp"

namespace oi {
namespace {

using Text = std::vector<std::uint8_t>;

Text random_text(Random& random, int n) {
  const int letters = random.between(1, kDnaLetters);
  Text text(n);
  for (std::uint8_t& letter : text) letter = random.below(letters);
  return text;
}

std::set<Text> substrings(const Text& text, Range range) {
  std::set<Text> found = {{}};
  for (int begin = range.begin; begin < range.end; ++begin) {
    for (int end = begin + 1; end <= range.end; ++end) {
      found.emplace(text.begin() + begin, text.begin() + end);
    }
  }
  return found;
}

TEST(SuffixAutomaton, HoldsEachSubstringInOneState) {
  Random random;
  for (int n = 0; n <= 40; ++n) {
    const Text text = random_text(random, n);
    const SuffixAutomaton automaton(text, kDnaLetters);
    const std::set<Text> all = substrings(text, {0, n});
    std::vector<int> held(automaton.state_count());
    for (Text word : all) {
      int state = 0;
      for (const int letter : word) state = automaton.next(state, letter);
      ++held.at(state);
      ASSERT_TRUE(word != text || state == automaton.prefix_state(n));
      word.push_back(random.below(kDnaLetters));
      ASSERT_EQ(automaton.next(state, word.back()) >= 0, all.contains(word));
    }
    for (int state = 1; state < automaton.state_count(); ++state) {
      ASSERT_EQ(held[state], automaton.length(state) - automaton.length(automaton.links()[state]));
    }
  }
  EXPECT_EQ(refusal([] { return SuffixAutomaton(Text{2}, 2); }), "the letter 2 is outside 0..1");
}

TEST(SubstringCensus, CountsByFirstAndLastLetter) {
  Random random;
  for (int n = 1; n <= 50; ++n) {
    const Text text = random_text(random, n);
    std::vector<Range> ranges(20);
    for (Range& range : ranges) range = {random.below(n), random.between(0, n)};
    std::vector<SubstringCensus> found(ranges.size());
    for_each_substring_census(text, ranges,
                              [&](int i, const SubstringCensus& census) { found[i] = census; });
    for (std::size_t i = 0; i < ranges.size(); ++i) {
      SubstringCensus expected = {};
      for (const Text& word : substrings(text, ranges[i])) {
        if (!word.empty()) ++expected[word.front()][word.back()];
      }
      ASSERT_EQ(found[i], expected);
    }
  }
}

TEST(Concatenations, OfAnyNumberOfTextsAreCountedOnce) {
  Random random;
  for (int round = 0; round < 100; ++round) {
    std::vector<PieceSource> sources(random.between(1, 4));
    std::set<Text> made = {{}};
    for (PieceSource& source : sources) {
      source = {random_text(random, 5), {{random.below(3), random.between(0, 5)}}};
      for (const Text& start : std::exchange(made, {})) {
        for (Text piece : substrings(source.text, source.ranges[0])) {
          piece.insert(piece.begin(), start.begin(), start.end());
          made.insert(piece);
        }
      }
    }
    ASSERT_EQ(count_concatenations(sources), std::vector<Residue>{made.size()});
  }
}

TEST(Substrings, RefuseTextsThatDoNotFit) {
  const std::vector<PieceSource> uneven = {{{0}, {{0, 1}}}, {{0}, {}}};
  EXPECT_EQ(refusal([] { return count_concatenations({}); }),
            "there is no text to take pieces from");
  EXPECT_EQ(refusal([&] { return count_concatenations(uneven); }), "the texts have 1 and 0 ranges");
  EXPECT_EQ(refusal([] { return SuffixAutomaton({}, 257); }),
            "an alphabet has 1..256 letters, not 257");
}

}  // namespace
}  // namespace oi
