#pragma once

#include <span>
#include <vector>

#include "oi/containers/bit_matrix.hpp"
#include "oi/reachability/reachability.hpp"

namespace oi {

namespace detail {

/// One row minus another, with a list of the words that are not zero.
class RowDifference {
 public:
  explicit RowDifference(int size) : bits_(size), filled_(bits_.words().size()) {}

  void assign(ConstBitRow a, ConstBitRow b);
  [[nodiscard]] ConstBitRow bits() const { return bits_; }
  [[nodiscard]] std::span<const int> filled_words() const { return {filled_.data(), count_}; }

  template <class Visit>
  void for_each(Visit visit) const {
    for (const int word : filled_words()) {
      for (const int i : SetBits(bits()[word])) visit(64 * word + i);
    }
  }

 private:
  BitVector bits_;
  std::vector<int> filled_;
  std::size_t count_ = 0;
};

}  // namespace detail

/// Reachability under insertions, online: a new arc relays the paths that end at its tail to those
/// that start at its head. 2 n^2 bits.
class IncrementalClosure {
 public:
  /// O(n (n + m) / w).
  explicit IncrementalClosure(const Digraph& graph);
  explicit IncrementalClosure(const BitMatrix& adjacency);

  [[nodiscard]] int vertex_count() const { return descendants_.row_count(); }

  /// O(1).
  [[nodiscard]] bool reaches(int from, int to) const {
    detail::require_vertices(vertex_count(), from, to);
    return has_bit(descendants_[from], to);
  }

  /// Row u holds the vertices that u reaches.
  [[nodiscard]] const BitMatrix& matrix() const { return descendants_; }

  /// O(1) if `from` reaches `to` already. Else O(n / w) for each row that grows, which is
  /// O(min(n^2, q n) n / w) for any q insertions.
  void insert(int from, int to) {
    if (find_gains(from, to)) join_gains();
  }

  /// The same, and calls joined(x, y) for each pair that the arc joins.
  template <class Joined>
  void insert(int from, int to, Joined joined) {
    if (!find_gains(from, to)) return;
    sources_.for_each([&](int x) {
      for (const int word : targets_.filled_words()) {
        const std::uint64_t fresh = targets_.bits()[word] & ~descendants_[x][word];
        for (const int i : SetBits(fresh)) joined(x, 64 * word + i);
      }
    });
    join_gains();
  }

 private:
  bool find_gains(int from, int to) {
    if (reaches(from, to)) return false;
    sources_.assign(ancestors_[from], ancestors_[to]);
    targets_.assign(descendants_[to], descendants_[from]);
    return true;
  }
  void join_gains();

  BitMatrix descendants_;
  BitMatrix ancestors_ = descendants_.transposed();
  // Every pair that the arc being inserted joins lies in sources x targets.
  detail::RowDifference sources_{vertex_count()};
  detail::RowDifference targets_{vertex_count()};
};

}  // namespace oi
