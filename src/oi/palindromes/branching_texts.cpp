#include "oi/palindromes/branching_texts.hpp"

#include <string>

#include "oi/base/error.hpp"

namespace oi {

// In preorder, the letters above a vertex are the last that were written at each depth.
std::vector<int> insert_root_paths(PalindromicTree& palindromes, const RootedTree& forest,
                                   std::string_view letters) {
  const int n = forest.vertex_count();
  require(std::ssize(letters) == n, "{} vertices have {} letters", n, letters.size());
  const std::vector<int> depths = forest.depths();
  std::vector<int> preorder(n);
  for (int vertex = 0; const int position : forest.preorder_positions()) {
    preorder[position] = vertex++;
  }
  std::vector<int> suffixes(n, PalindromicTree::kEmpty);
  std::string path(n, ' ');
  for (const int vertex : preorder) {
    const std::size_t depth = depths[vertex];
    if (depth == 0) continue;
    path[depth - 1] = letters[vertex];
    suffixes[vertex] = palindromes.extend(suffixes[forest.parent(vertex)], {path.data(), depth});
  }
  return suffixes;
}

PersistentPalindromes::PersistentPalindromes(int capacity) : tree_(capacity) {
  sets_.reserve(capacity, capacity);
  prefixes_.reserve(std::size_t{1} + capacity);
  versions_.reserve(std::size_t{1} + capacity);
  prefixes_.emplace_back();
  versions_.emplace_back();
}

const PersistentPalindromes::Version& PersistentPalindromes::at(int version) const {
  require(0 <= version && version < version_count(), "the version {} is outside 0..{}", version,
          version_count() - 1);
  return versions_[version];
}

char PersistentPalindromes::from_end(int version, int k) const {
  const int size = prefixes_[version].size - k;
  while (prefixes_[version].size > size) {
    const Prefix& prefix = prefixes_[version];
    version = prefix.jump_size >= size ? prefix.jump : prefix.previous;
  }
  return tree_.letter(versions_[version].suffix);
}

// All versions share one tree. Only the longest palindromic suffix can be new to a version.
int PersistentPalindromes::append(int version, char letter) {
  Version next = at(version);
  const Prefix last = prefixes_[version];
  next.suffix =
      tree_.extend(next.suffix, letter, last.size, [&](int k) { return from_end(version, k); });
  if (!sets_.contains(next.palindromes, next.suffix)) {
    next.palindromes = sets_.with(next.palindromes, next.suffix);
    ++next.distinct_count;
  }
  versions_.push_back(next);

  const Prefix landing = prefixes_[last.jump];
  const bool merges = last.size - landing.size == landing.size - landing.jump_size;
  prefixes_.push_back({.size = last.size + 1,
                       .previous = version,
                       .jump = merges ? landing.jump : version,
                       .jump_size = merges ? landing.jump_size : last.size});
  return version_count() - 1;
}

}  // namespace oi
