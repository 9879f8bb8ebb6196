#pragma once

#include <span>
#include <vector>

#include "oi/graph/dynamic_graph.hpp"
#include "oi/independent/search.hpp"

namespace oi::detail {

/// A graph that shrinks by rules which lower the weight of its heaviest independent set by a known
/// gain. A log undoes them, and turns a set of the smaller graph into one of the larger.
class Reducer {
 public:
  /// A moment to return to.
  struct Mark {
    std::size_t changes = 0;
    Weight gain = 0;
  };

  /// Applies no rule yet. O(n + m).
  explicit Reducer(const WeightedGraph& original);
  Reducer(const Reducer&) = delete;
  Reducer& operator=(const Reducer&) = delete;

  [[nodiscard]] const DynamicGraph& graph() const { return graph_; }
  [[nodiscard]] Weight weight(int v) const { return weights_[v]; }
  [[nodiscard]] Mark mark() const { return {log_.size(), gain_}; }
  [[nodiscard]] Weight gain_since(Mark mark) const { return gain_ - mark.gain; }

  /// The two cases of a search: v is chosen, or it is not.
  void take(int v);
  void drop(int v);

  /// Applies the local rules around all that has changed since they were last applied.
  void reduce();

  /// Applies them everywhere, and if the weights are equal also the linear relaxation, until that
  /// achieves little or the meter stops it. A graph without claws stays so.
  void reduce_thoroughly(WorkMeter& meter);

  /// The components of what is left of the vertices.
  [[nodiscard]] FlatLists<int> components(std::span<const int> vertices);
  /// A copy of the part on these vertices, numbered by their places in the list.
  [[nodiscard]] WeightedGraph extract(std::span<const int> vertices);

  /// Returns to the mark. The second form also extends a set of the present graph to one of that
  /// graph, whose weight is larger by the gain.
  void undo(Mark mark);
  void undo(Mark mark, ChosenSet& set);

 private:
  static constexpr int kNone = -1;

  struct Change {
    enum class Kind : std::uint8_t {
      kDrop,
      kDefer,  // `vertex` is removed, to be chosen if no neighbour is; or else `other` is, if any
      kEdge,
      kWeight,
    };
    Kind kind;
    int vertex;
    int other = kNone;
    Weight old_weight = 0;
  };
  // How a vertex lies to the set that `is_unconfined` grows.
  struct Confinement {
    std::int64_t round = 0;
    int owner = kNone;  // its only neighbour in the set; none if it is a member or has several
  };

  void enqueue(int v);
  void remove(Change change);
  void defer(int v, int substitute);
  void add_weight(int v, Weight amount);
  void revert(const Change& change);

  void examine(int v);
  [[nodiscard]] bool outweighs_neighbours(int v) const;
  bool reduce_near_clique(int v);
  bool fold(int v, int u);
  bool is_unconfined(int v);
  void confine(int v);
  void apply_relaxation(std::span<const int> vertices);
  [[nodiscard]] std::vector<int> survivors(std::span<const int> vertices) const;

  DynamicGraph graph_;
  GraphParts<DynamicGraph> parts_;
  std::vector<Weight> weights_;
  Weight gain_ = 0;
  std::vector<Change> log_;

  std::vector<int> urgent_;  // of degree 2 at most
  std::vector<int> queue_;
  std::vector<std::uint8_t> queued_;

  std::vector<std::uint8_t> chosen_;
  std::vector<Confinement> confinement_;
  std::int64_t round_ = 0;
  std::vector<int> border_;
  std::vector<int> near_;
  std::vector<int> far_;
};

}  // namespace oi::detail
