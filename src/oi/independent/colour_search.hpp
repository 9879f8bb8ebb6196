#pragma once

#include <cstdint>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/graph/simple_graph.hpp"

namespace oi::detail {

/// Backtracking for a 3-colouring of a connected graph with an edge, which must outlive this
/// object. Each vertex has a list of the colours that its neighbours leave it.
class ColourSearch {
 public:
  enum class Outcome { kColoured, kImpossible, kUndecided };

  explicit ColourSearch(const SimpleGraph& graph);

  /// Goes on for at most so many more dead ends.
  Outcome run(std::int64_t dead_ends);

  /// Starts again, and from now on prefers the vertices at which it has failed most. That finds a
  /// small obstacle which the search would otherwise meet anew for each colouring of the rest.
  void restart_at_failures();

  /// After `kColoured`.
  [[nodiscard]] std::vector<int> colours() const;

 private:
  static constexpr Mask kAllColours = 7;

  struct Narrowing {
    int vertex;
    Mask old_list;
  };
  // A choice whose other colour is yet to be tried.
  struct Choice {
    std::size_t trail_size;
    int vertex;
    Mask other;
  };

  void start();
  void set_list(int v, Mask list);
  bool assign(int v, Mask colour);
  void undo(std::size_t trail_size);
  bool decide();

  const SimpleGraph& graph_;
  std::vector<Mask> lists_;
  std::vector<Narrowing> trail_;
  std::vector<Choice> choices_;
  std::vector<int> frontier_;  // the vertices with two colours left
  std::vector<int> place_;     // in the frontier
  std::vector<int> forced_;
  std::vector<std::int64_t> failures_;
  bool follows_failures_ = false;
  bool consistent_ = true;
};

}  // namespace oi::detail
