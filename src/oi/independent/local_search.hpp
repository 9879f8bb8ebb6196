#pragma once

#include <cstdint>
#include <vector>

#include "oi/base/random.hpp"
#include "oi/independent/search.hpp"

namespace oi::detail {

/// Simulated annealing towards a heavy independent set, from a greedy one. A move forces a random
/// vertex in and its neighbours out. The graph is not empty, and must outlive this object.
class LocalSearch {
 public:
  /// O(n log n + m).
  explicit LocalSearch(const WeightedGraph& graph);

  /// Goes on for so much work, in the units of `WorkMeter`.
  void run(std::int64_t work);

  [[nodiscard]] Weight best_weight() const { return best_weight_; }
  /// O(n).
  [[nodiscard]] ChosenSet best() const;

 private:
  struct Vertex {
    Weight loss = 0;  // the weight of its chosen neighbours less its own
    bool chosen = false;
    bool in_best = false;
    bool changed = false;  // since the best set was recorded
  };

  void flip(int v);
  void record_if_best();
  void cool();

  const WeightedGraph& graph_;
  Random random_;
  std::vector<Vertex> vertices_;
  std::vector<int> changed_;
  Weight weight_ = 0;
  Weight best_weight_ = 0;

  double hottest_;
  double cooling_;
  double temperature_ = 0;
  int stages_left_ = 0;
  std::int64_t stage_length_;
  std::int64_t steps_left_ = 0;
};

}  // namespace oi::detail
