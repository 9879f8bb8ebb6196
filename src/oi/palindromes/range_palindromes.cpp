// Each letter of a substring brings one new palindrome, the longest that ends there, unless that
// has occurred in the substring before. The starts of the substrings to which a letter brings
// nothing form O(log n) ranges, its *gaps*. An answer is the length less the gaps that it meets.
#include "oi/palindromes/range_palindromes.hpp"

#include <utility>
#include <vector>

#include "oi/base/range.hpp"
#include "oi/palindromes/palindromic_tree.hpp"
#include "oi/tree/root_path_painter.hpp"

namespace oi {
namespace {

constexpr int kEmpty = PalindromicTree::kEmpty;

// The tree of links. A palindrome's colour will be where it last ended, or 0.
RootPathPainter unpainted_links(const PalindromicTree& tree) {
  std::vector<int> links(tree.node_count(), -1);
  for (int v = PalindromicTree::kFirst; v < tree.node_count(); ++v) links[v] = tree.link(v);
  return {RootedTree(std::move(links)), std::vector<int>(tree.node_count()), 0};
}

// A substring that starts just inside a palindrome v ends in the link of v. That is a repeat as
// long as the substring holds the link's last occurrence but one, which lies within v: so this gap
// depends on v alone.
struct InnerGap {
  int width = 0;
  int next = kEmpty;  // the longest proper palindromic suffix whose width is not 0
};

}  // namespace

RangePalindromes::RangePalindromes(std::string_view text) : size_(static_cast<int>(text.size())) {
  const TextPalindromes palindromes(text);
  const PalindromicTree& tree = palindromes.tree();
  RootPathPainter last_ends = unpainted_links(tree);
  std::vector<InnerGap> inner(PalindromicTree::kFirst);
  inner.reserve(tree.node_count());
  std::vector<GridPoint> begins;
  std::vector<GridPoint> ends;
  for (int end = 1; end <= size_; ++end) {
    const auto add_gap = [&](int first_start, int width) {
      begins.push_back({end - 1, first_start});
      ends.push_back({end - 1, first_start + width});
    };
    const int suffix = palindromes.longest_suffixes()[end - 1];
    const std::span earlier = last_ends.paint(suffix, end);
    if (suffix < std::ssize(inner)) {
      add_gap(0, earlier.back().colour - tree.length(suffix) + 1);
    } else {
      const int link = tree.link(suffix);
      // Only the new palindrome had no colour, so the piece before it ends at its link.
      const int width = link == kEmpty ? 0 : earlier.end()[-2].colour - (end - tree.period(suffix));
      inner.push_back({width, inner[link].width > 0 ? link : inner[link].next});
    }
    for (int v = suffix; v != kEmpty; v = inner[v].next) {
      if (inner[v].width > 0) add_gap(end - tree.length(v) + 1, inner[v].width);
    }
  }
  gap_begins_ = QuadrantCounts(begins, size_, size_);
  gap_ends_ = QuadrantCounts(ends, size_, size_);
}

int RangePalindromes::distinct_count(int begin, int end) const {
  detail::require_range(begin, end, size_);
  if (begin == end) return 0;
  return end - begin - (gap_begins_.below(end, begin + 1) - gap_ends_.below(end, begin + 1));
}

}  // namespace oi
