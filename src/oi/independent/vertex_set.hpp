#pragma once
// Sets of vertices as values, small enough to live in registers, for the exponential searches.

#include <array>
#include <bit>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/graph/simple_graph.hpp"

namespace oi::detail {

/// The searches recurse once for each vertex at worst, and the stack holds this many levels.
inline constexpr int kMaxSetVertices = 10'000;

/// As `Words`: as many as it takes, on the heap.
inline constexpr int kAnyWords = 0;

/// A set of vertices below 64 * Words. Each operation is O(Words).
template <int Words>
class VertexSet {
 public:
  static constexpr int kWords = Words;

  /// The empty set, in a graph of n vertices.
  explicit VertexSet(int n) {
    if constexpr (Words == kAnyWords) words_.resize(ceil_div(n, 64));
  }
  [[nodiscard]] static VertexSet all(int n) {
    VertexSet set(n);
    for (int v = 0; v < n; ++v) set.insert(v);
    return set;
  }

  [[nodiscard]] bool contains(int v) const { return has_bit(words_[word_of(v)], v & 63); }
  void insert(int v) {
    change(v, [](Word& word, Word mask) { word |= mask; });
  }
  void erase(int v) {
    change(v, [](Word& word, Word mask) { word &= ~mask; });
  }
  void clear() {
    for (Word& word : words_) word = 0;
  }

  [[nodiscard]] bool empty() const { return !meets(*this); }
  [[nodiscard]] int size() const { return count_common(*this); }

  /// The least vertex. Requires one.
  [[nodiscard]] int first() const {
    for (int i = 0; i + 1 < word_count(); ++i) {
      if (words_[i] != 0) return 64 * i + std::countr_zero(words_[i]);
    }
    return 64 * (word_count() - 1) + std::countr_zero(words_.back());
  }

  /// Whether there are two vertices or more.
  [[nodiscard]] bool has_several() const {
    Word surplus = 0;
    int occupied = 0;
    for (const Word word : words_) {
      surplus |= word & (word - 1);
      occupied += word != 0 ? 1 : 0;
    }
    return (surplus | occupied / 2) != 0;
  }

  [[nodiscard]] bool meets(const VertexSet& other) const {
    Word common = 0;
    for (int i = 0; i < word_count(); ++i) common |= words_[i] & other.words_[i];
    return common != 0;
  }
  [[nodiscard]] int count_common(const VertexSet& other) const {
    int count = 0;
    for (int i = 0; i < word_count(); ++i) count += std::popcount(words_[i] & other.words_[i]);
    return count;
  }

  VertexSet& operator&=(const VertexSet& other) {
    for (int i = 0; i < word_count(); ++i) words_[i] &= other.words_[i];
    return *this;
  }
  VertexSet& operator|=(const VertexSet& other) {
    for (int i = 0; i < word_count(); ++i) words_[i] |= other.words_[i];
    return *this;
  }
  VertexSet& operator-=(const VertexSet& other) {
    for (int i = 0; i < word_count(); ++i) words_[i] &= ~other.words_[i];
    return *this;
  }
  friend VertexSet operator&(VertexSet a, const VertexSet& b) { return std::move(a &= b); }
  friend VertexSet operator|(VertexSet a, const VertexSet& b) { return std::move(a |= b); }
  friend VertexSet operator-(VertexSet a, const VertexSet& b) { return std::move(a -= b); }
  friend bool operator==(const VertexSet& a, const VertexSet& b) {
    Word difference = 0;
    for (int i = 0; i < a.word_count(); ++i) difference |= a.words_[i] ^ b.words_[i];
    return difference == 0;
  }

  /// Its high bits are the best mixed.
  [[nodiscard]] std::uint64_t hash(std::uint64_t seed = 0) const {
    for (const Word word : words_) seed = (std::rotl(seed, 29) ^ word ^ word >> 32) * kMixer;
    return seed;
  }

  /// Calls visit(v) for each vertex, in increasing order.
  template <class Visit>
  [[gnu::always_inline]] void for_each(Visit visit) const {
    for (int i = 0; i < word_count(); ++i) {
      for (const int v : SetBits(words_[i])) visit(64 * i + v);
    }
  }

  /// The same, until `test` returns true. Returns whether it did.
  template <class Test>
  [[gnu::always_inline]] bool any_of(Test test) const {
    for (int i = 0; i < word_count(); ++i) {
      for (const int v : SetBits(words_[i])) {
        if (test(64 * i + v)) return true;
      }
    }
    return false;
  }

  [[nodiscard]] std::vector<int> to_list() const {
    std::vector<int> list;
    for_each([&](int v) { list.push_back(v); });
    return list;
  }

 private:
  using Word = std::uint64_t;
  static constexpr Word kMixer = 0x9e3779b97f4a7c15;

  [[nodiscard]] int word_count() const { return static_cast<int>(words_.size()); }
  static int word_of(int v) { return Words == 1 ? 0 : v >> 6; }

  // A short set touches all its words, as indexing them would force them out of the registers.
  template <class Change>
  void change(int v, Change apply) {
    const Word mask = bit<Word>(v & 63);
    if constexpr (Words == kAnyWords || Words > 4) {
      apply(words_[word_of(v)], mask);
    } else {
      for (int i = 0; i < Words; ++i) apply(words_[i], mask & -static_cast<Word>(i == word_of(v)));
    }
  }

  std::conditional_t<Words == kAnyWords, std::vector<Word>, std::array<Word, Words>> words_{};
};

/// The neighbours of each vertex. O(n^2 / 64 + m).
template <class Set>
[[nodiscard]] std::vector<Set> neighbour_sets(const SimpleGraph& graph) {
  std::vector<Set> sets(graph.vertex_count(), Set(graph.vertex_count()));
  for (int v = 0; v < graph.vertex_count(); ++v) {
    for (const int u : graph.neighbours(v)) sets[v].insert(u);
  }
  return sets;
}

/// The vertices of `within` that paths inside it join to `start`. `neighbours_of(v)` is a set, and
/// is asked for once for each of them.
template <class Set, class NeighboursOf>
[[nodiscard, gnu::always_inline]] inline Set component_of(int start, const Set& within,
                                                          NeighboursOf neighbours_of) {
  Set unseen = within;
  unseen.erase(start);
  Set level = neighbours_of(start) & unseen;
  while (!level.empty()) {
    unseen -= level;
    Set next = level;
    level.for_each([&](int v) { next |= neighbours_of(v); });
    level = next & unseen;
  }
  return within - unseen;
}

/// Returns `use(std::type_identity<Set>())` for the first of the sizes that holds n vertices, or
/// else for sets on the heap.
template <int... Sizes>
struct SetSizes {
  template <class Use>
  static auto choose(int n, Use use) {
    require(n <= kMaxSetVertices, "the search is over {} vertices, expected at most {}", n,
            kMaxSetVertices);
    return use(std::type_identity<VertexSet<kAnyWords>>());
  }
};
template <int Words, int... Larger>
struct SetSizes<Words, Larger...> {
  template <class Use>
  static auto choose(int n, Use use) {
    if (n <= 64 * Words) return use(std::type_identity<VertexSet<Words>>());
    return SetSizes<Larger...>::choose(n, use);
  }
};

}  // namespace oi::detail
