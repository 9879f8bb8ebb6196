#include "oi/palindromes/palindromic_tree.hpp"

#include <algorithm>
#include <limits>

#include "oi/base/error.hpp"

namespace oi {
namespace {

int checked_size(std::string_view text) {
  constexpr std::size_t kLongest = std::numeric_limits<int>::max() - PalindromicTree::kFirst;
  require(text.size() <= kLongest, "the text has {} letters, more than {}", text.size(), kLongest);
  return static_cast<int>(text.size());
}

}  // namespace

PalindromicTree::PalindromicTree(int capacity) {
  require(capacity >= 0, "the capacity {} is negative", capacity);
  nodes_.reserve(std::size_t{kFirst} + capacity);
  nodes_.resize(kFirst);
  nodes_[kOddRoot].length = -1;
  far_children_.reserve(8 * row_width_);
  far_children_.resize(row_width_);
}

std::vector<int> PalindromicTree::insert(std::string_view text) {
  std::vector<int> suffixes(checked_size(text));
  int suffix = kEmpty;
  for (std::size_t i = 0; i < text.size(); ++i) {
    suffixes[i] = suffix = extend(suffix, text.substr(0, i + 1));
  }
  return suffixes;
}

void PalindromicTree::erase(int v) {
  require(kFirst <= v && v < node_count() && child(parent(v), letter(v)) == v,
          "the node {} is no palindrome of the tree", v);
  Node& above = nodes_[parent(v)];
  (above.near_child == v ? above.near_child : far_children_[far_slot(above, letter(v))]) = kEmpty;
  erased_.push_back(v);
}

void PalindromicTree::add_far_child(Node& node, char letter, int child) {
  if (std::uint16_t& column = columns_[static_cast<unsigned char>(letter)]; column == 0) {
    if (column_count_ == row_width_) widen_rows();
    column = column_count_++;
  }
  if (node.row == 0) {
    node.row = static_cast<int>(far_children_.size() / row_width_);
    far_children_.resize(far_children_.size() + row_width_);
  }
  far_children_[far_slot(node, letter)] = child;
}

void PalindromicTree::widen_rows() {
  std::vector<int> wider(2 * far_children_.size());
  for (std::size_t start = 0; start < far_children_.size(); start += row_width_) {
    std::copy_n(&far_children_[start], row_width_, &wider[2 * start]);
  }
  far_children_.swap(wider);
  row_width_ *= 2;
}

TextPalindromes::TextPalindromes(std::string_view text)
    : text_(text), tree_(checked_size(text)), suffixes_(tree_.insert(text)) {}

std::vector<int> TextPalindromes::occurrence_counts() const {
  std::vector<int> counts(tree_.node_count());
  for (const int suffix : suffixes_) ++counts[suffix];
  for (int v = tree_.node_count() - 1; v >= PalindromicTree::kFirst; --v) {
    counts[tree_.link(v)] += counts[v];
  }
  counts[PalindromicTree::kEmpty] = 0;
  return counts;
}

// Unless the link is short enough, the half of v grows out of the half of its parent, or out of a
// suffix of that, as in `extend`. The letters are read where v first occurs.
std::vector<int> TextPalindromes::half_links() const {
  std::vector<int> halves(tree_.node_count());
  for (int v = PalindromicTree::kFirst, last = 0; v < tree_.node_count(); ++v) {
    const int limit = tree_.length(v) / 2;
    halves[v] = tree_.link(v);
    if (tree_.length(halves[v]) <= limit) continue;
    while (suffixes_[last] != v) ++last;
    const char letter = text_[last];
    int inside = halves[tree_.parent(v)];
    if (tree_.length(inside) + 2 > limit || text_[last - 1 - tree_.length(inside)] != letter) {
      inside = tree_.suffix_after(inside, letter);
    }
    halves[v] = tree_.child(inside, letter);
  }
  return halves;
}

}  // namespace oi
