#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/palindromes/branching_texts.hpp"
#include "oi/palindromes/common_suffixes.hpp"
#include "oi/palindromes/palindrome_deque.hpp"
#include "oi/palindromes/range_palindromes.hpp"
#include "oi/palindromes/text_statistics.hpp"

namespace oi {
namespace {

using Text = std::string_view;

bool is_palindrome(Text text) { return std::equal(text.begin(), text.end(), text.rbegin()); }

// The longest palindromic suffix of at most `limit` letters.
Text longest_suffix(Text text, std::size_t limit = Text::npos) {
  while (text.size() > limit || !is_palindrome(text)) text.remove_prefix(1);
  return text;
}

std::map<Text, int> occurrences(Text text) {
  std::map<Text, int> counts;
  for (; !text.empty(); text.remove_prefix(1)) {
    for (Text part = text; !part.empty(); part.remove_suffix(1)) {
      if (is_palindrome(part)) ++counts[part];
    }
  }
  return counts;
}

int total(const std::map<Text, int>& counts) {
  int sum = 0;
  for (const auto& entry : counts) sum += entry.second;
  return sum;
}

// Letters and reflections, over bytes on both sides of 0.
std::string random_text(Random& random, int max_size) {
  const int letters = random.pick(std::array{1, 2, 2, 3, 256});
  const std::size_t size = random.between(0, max_size);
  std::string text;
  while (text.size() < size) {
    text += static_cast<char>(random.below(letters) - 1);
    if (random.chance(0.3)) text += std::string(text.rbegin() + random.below(2), text.rend());
  }
  return text.substr(random.below(text.size() - size + 1), size);
}

TEST(PalindromicTree, NodesKnowTheirPalindromes) {
  Random random;
  for (int round = 0; round < 500; ++round) {
    const std::string text = random_text(random, 50);
    const TextPalindromes palindromes(text);
    const PalindromicTree& tree = palindromes.tree();
    const std::map<Text, int> expected = occurrences(text);
    ASSERT_EQ(tree.palindrome_count(), std::ssize(expected));
    const std::vector<int> counts = palindromes.occurrence_counts();
    const std::vector<int> halves = palindromes.half_links();
    for (int end = 0; const int v : palindromes.longest_suffixes()) {
      const Text word = longest_suffix(Text{text}.substr(0, ++end));
      ASSERT_EQ(tree.length(v), std::ssize(word));
      ASSERT_EQ(tree.child(tree.parent(v), word[0]), v);
      ASSERT_EQ(tree.length(tree.link(v)), std::ssize(longest_suffix(word.substr(1))));
      ASSERT_EQ(tree.length(halves[v]), std::ssize(longest_suffix(word, word.size() / 2)));
      ASSERT_EQ(counts[v], expected.at(word));
    }
  }
}

TEST(PalindromicTree, HoldsEveryByte) {
  std::string text;
  for (int k = 0; k < 512; ++k) text += static_cast<char>(k);
  EXPECT_EQ(count_palindromes_of_prefixes(text).back().distinct, 256);
}

TEST(PalindromeDeque, AgreesWithCountingAfresh) {
  Random random;
  for (int round = 0; round < 100; ++round) {
    PalindromeDeque deque;
    std::string text;
    for (const char letter : random_text(random, 100)) {
      const bool front = random.chance(0.5);
      if (!text.empty() && random.chance(0.4)) {
        front ? deque.pop_front() : deque.pop_back();
        text.erase(front ? 0 : text.size() - 1, 1);
      } else {
        front ? deque.push_front(letter) : deque.push_back(letter);
        text.insert(front ? 0 : text.size(), 1, letter);
      }
      const std::map<Text, int> expected = occurrences(text);
      ASSERT_EQ(deque.distinct_count(), std::ssize(expected));
      ASSERT_EQ(deque.total_count(), total(expected));
      ASSERT_EQ(deque.longest_suffix(), std::ssize(longest_suffix(text)));
      ASSERT_EQ(deque.longest_prefix(),
                std::ssize(longest_suffix(std::string(text.rbegin(), text.rend()))));
    }
  }
  EXPECT_EQ(refusal([] { PalindromeDeque().pop_back(); }), "the string is empty");
}

TEST(BranchingTexts, AgreeWithEachStringAlone) {
  Random random;
  for (int round = 0; round < 100; ++round) {
    const std::string letters = ' ' + random_text(random, 60);
    std::vector<int> parents(letters.size(), -1);
    for (int v = 1; v < std::ssize(letters); ++v) {
      parents[v] = random.chance(0.9) ? v - 1 : random.below(v);
    }
    PalindromicTree tree;
    const std::vector<int> suffixes = insert_root_paths(tree, RootedTree(parents), letters);
    PersistentPalindromes versions;
    std::vector<std::string> texts(letters.size());
    for (int v = 1; v < std::ssize(letters); ++v) {
      texts[v] = texts[parents[v]] + letters[v];
      ASSERT_EQ(versions.append(parents[v], letters[v]), v);
      ASSERT_EQ(versions.distinct_count(v), std::ssize(occurrences(texts[v])));
      ASSERT_EQ(versions.longest_suffix(v), std::ssize(longest_suffix(texts[v])));
      ASSERT_EQ(tree.length(suffixes[v]), versions.longest_suffix(v));
    }
  }
}

TEST(RangePalindromes, AgreeWithEachSubstringAlone) {
  Random random;
  for (int round = 0; round < 300; ++round) {
    const std::string text = random_text(random, 80);
    const RangePalindromes ranges(text);
    for (int begin = 0; begin <= std::ssize(text); ++begin) {
      ASSERT_EQ(ranges.distinct_count(begin, begin), 0);
      for (int end = begin;
           const auto& counts : count_palindromes_of_prefixes(text.substr(begin))) {
        ASSERT_EQ(ranges.distinct_count(begin, ++end), counts.distinct);
      }
    }
  }
}

TEST(CommonPalindromicSuffixes, AreSummedOverAllPairs) {
  Random random;
  for (int round = 0; round < 200; ++round) {
    const std::string text = random_text(random, 60);
    CommonPalindromicSuffixes suffixes;
    std::int64_t sum = 0;
    for (std::size_t y = 1; y <= text.size(); ++y) {
      for (std::size_t x = 1; x <= y; ++x) {
        std::size_t common = 0;
        while (common < x && text[x - 1 - common] == text[y - 1 - common]) ++common;
        sum += std::ssize(longest_suffix(Text{text}.substr(0, x), common));
      }
      suffixes.push_back(text[y - 1]);
      ASSERT_EQ(suffixes.sum(), sum);
    }
  }
}

TEST(TextStatistics, HaveTheirKnownValues) {
  EXPECT_EQ(count_palindromes_of_prefixes("abacaba").back().total, 12);
  EXPECT_EQ(max_palindrome_coverage("www"), 4);
  EXPECT_EQ(sum_palindromic_degrees("aba"), 5);
  EXPECT_EQ(fewest_steps_with_reflections("GACCATTACCAG"), 6);
  EXPECT_EQ(largest_palindrome_antichain("abdbacbdbccac").size(), 4U);
  EXPECT_EQ(largest_palindrome_antichain("abc"), (std::vector<Text>{"a", "b", "c"}));
}

TEST(PalindromicTree, RefusesWhatItDoesNotHold) {
  PalindromicTree tree;
  EXPECT_EQ(refusal([&] { tree.erase(PalindromicTree::kFirst); }),
            "the node 2 is no palindrome of the tree");
  EXPECT_EQ(refusal([&] {
              return insert_root_paths(tree, RootedTree({-1, 0}), "a");
            }),
            "2 vertices have 1 letters");
  EXPECT_EQ(refusal([] { return PersistentPalindromes().append(1, 'a'); }),
            "the version 1 is outside 0..0");
  EXPECT_EQ(refusal([] { return PalindromicTree(-1); }), "the capacity -1 is negative");
}

}  // namespace
}  // namespace oi
