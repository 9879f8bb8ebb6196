#include "oi/palindromes/text_statistics.hpp"

#include <algorithm>

#include "oi/graph/bipartite_matching.hpp"
#include "oi/palindromes/palindromic_tree.hpp"

namespace oi {
namespace {

constexpr int kFirst = PalindromicTree::kFirst;

}  // namespace

// Nodes are numbered as they appear, so the highest so far tells how many there are.
std::vector<PalindromeCounts> count_palindromes_of_prefixes(std::string_view text) {
  const TextPalindromes palindromes(text);
  std::vector<PalindromeCounts> of_prefixes;
  of_prefixes.reserve(text.size());
  PalindromeCounts counts;
  for (const int suffix : palindromes.longest_suffixes()) {
    counts.distinct = std::max(counts.distinct, suffix - kFirst + 1);
    counts.total += palindromes.tree().depth(suffix);
    of_prefixes.push_back(counts);
  }
  return of_prefixes;
}

std::int64_t max_palindrome_coverage(std::string_view text) {
  const TextPalindromes palindromes(text);
  const std::vector<int> counts = palindromes.occurrence_counts();
  std::int64_t best = 0;
  for (int v = kFirst; v < std::ssize(counts); ++v) {
    best = std::max(best, std::int64_t{counts[v]} * palindromes.tree().length(v));
  }
  return best;
}

std::int64_t sum_palindromic_degrees(std::string_view text) {
  const TextPalindromes palindromes(text);
  const PalindromicTree& tree = palindromes.tree();
  const std::vector<int> counts = palindromes.occurrence_counts();
  const std::vector<int> halves = palindromes.half_links();
  std::vector<int> degrees(tree.node_count());
  std::int64_t sum = 0;
  for (int v = kFirst; v < tree.node_count(); ++v) {
    degrees[v] = 1 + (tree.length(halves[v]) == tree.length(v) / 2 ? degrees[halves[v]] : 0);
    sum += std::int64_t{degrees[v]} * counts[v];
  }
  return sum;
}

// An even palindrome is best finished by a reflection. The last letter that its half got before
// that was either the outermost, as if its parent had been built, or the half grew inwards from
// its longest palindromic end. What follows the last reflection is added letter by letter.
int fewest_steps_with_reflections(std::string_view text) {
  const TextPalindromes palindromes(text);
  const PalindromicTree& tree = palindromes.tree();
  const std::vector<int> halves = palindromes.half_links();
  // The steps fewer than letters that an even palindrome takes. Reflecting nothing loses one.
  std::vector<int> savings(tree.node_count());
  savings[PalindromicTree::kEmpty] = -1;
  int best = 0;
  for (int v = kFirst; v < tree.node_count(); ++v) {
    if (tree.length(v) % 2 != 0) continue;
    savings[v] = std::max(savings[tree.parent(v)] + 1, savings[halves[v]] + tree.length(v) / 2 - 1);
    best = std::max(best, savings[v]);
  }
  return static_cast<int>(text.size()) - best;
}

// A palindrome within v lies within its parent or, if it touches an end, within its link.
std::vector<std::string_view> largest_palindrome_antichain(std::string_view text) {
  const TextPalindromes palindromes(text);
  const PalindromicTree& tree = palindromes.tree();
  std::vector<Edge> contains;
  contains.reserve(2 * tree.palindrome_count());
  for (int v = kFirst; v < tree.node_count(); ++v) {
    for (const int part : {tree.parent(v), tree.link(v)}) {
      if (part >= kFirst) contains.push_back({v - kFirst, part - kFirst});
    }
  }
  const std::vector<int> chosen = largest_antichain(Digraph(tree.palindrome_count(), contains));
  std::vector<std::string_view> antichain;
  antichain.reserve(chosen.size());
  int last = 0;
  for (const int vertex : chosen) {
    while (palindromes.longest_suffixes()[last] != vertex + kFirst) ++last;
    const int length = tree.length(vertex + kFirst);
    antichain.push_back(text.substr(last + 1 - length, length));
  }
  return antichain;
}

}  // namespace oi
