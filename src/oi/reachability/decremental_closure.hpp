#pragma once

#include <cstdint>
#include <vector>

#include "oi/reachability/arc_multiset.hpp"

namespace oi {

/// Reachability under deletions when the answers can wait: note the deletions and the questions in
/// their order, in expected O(1) each, and then take all the `answers`. If they cannot wait, use
/// `RepairedClosure`.
class DecrementalClosure {
 public:
  /// O(n^2 / w + m).
  explicit DecrementalClosure(const Digraph& graph) : arcs_(graph) {}

  [[nodiscard]] int vertex_count() const { return arcs_.vertex_count(); }
  [[nodiscard]] bool has_arc(int from, int to) const { return arcs_.has_arc(from, to); }

  /// Requires the arc.
  void erase(int from, int to) {
    if (arcs_.erase(from, to)) losses_.push_back({{from, to}, static_cast<int>(questions_.size())});
  }

  /// Asks whether `from` reaches `to` now.
  void ask(int from, int to) {
    detail::require_vertices(vertex_count(), from, to);
    questions_.push_back({from, to});
  }

  /// Makes room for that many questions.
  void reserve(int question_count) { questions_.reserve(question_count); }

  /// 1 or 0 for each question so far, at the cost of an `IncrementalClosure` that runs backwards.
  [[nodiscard]] std::vector<std::uint8_t> answers() const;

 private:
  struct Loss {
    Edge arc;
    int earlier_questions;
  };

  ArcMultiset arcs_;
  std::vector<Loss> losses_;
  std::vector<Edge> questions_;
};

}  // namespace oi
