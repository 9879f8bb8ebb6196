#pragma once
// The palindromes of strings that share their beginnings: on a given tree, or version by version.

#include <string_view>
#include <vector>

#include "oi/containers/persistent_sets.hpp"
#include "oi/palindromes/palindromic_tree.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// Each vertex of a forest spells the letters on the way down from its root, where letters[v] is on
/// the edge above v; a root's is ignored. Adds the palindromes of all these strings to the tree,
/// and returns the longest palindromic suffix of each. O(n log n).
std::vector<int> insert_root_paths(PalindromicTree& palindromes, const RootedTree& forest,
                                   std::string_view letters);

/// Versions of a string, each an earlier one with a letter appended. Version 0 is empty. Every
/// function requires a version that exists.
class PersistentPalindromes {
 public:
  /// With room for so many appends.
  explicit PersistentPalindromes(int capacity = 0);

  [[nodiscard]] int version_count() const { return static_cast<int>(versions_.size()); }

  /// Makes the next version, and returns its number. O(log n) time and memory.
  int append(int version, char letter);

  /// The number of different non-empty palindromic substrings. O(1).
  [[nodiscard]] int distinct_count(int version) const { return at(version).distinct_count; }
  /// The length of the longest palindromic suffix. O(1).
  [[nodiscard]] int longest_suffix(int version) const { return tree_.length(at(version).suffix); }

 private:
  // The text of a version, as a list with skew-binary jumps (Myers).
  struct Prefix {
    int size = 0;
    int previous = 0;
    int jump = 0;
    int jump_size = 0;
  };
  struct Version {
    int suffix = PalindromicTree::kEmpty;
    int distinct_count = 0;
    PersistentSets::Set palindromes;
  };

  [[nodiscard]] const Version& at(int version) const;
  [[nodiscard]] char from_end(int version, int k) const;

  PalindromicTree tree_;
  PersistentSets sets_;
  std::vector<Prefix> prefixes_;
  std::vector<Version> versions_;
};

}  // namespace oi
