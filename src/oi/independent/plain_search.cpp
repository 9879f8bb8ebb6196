#include "oi/independent/exact_searches.hpp"
#include "oi/independent/vertex_set.hpp"

namespace oi::detail {
namespace {

template <class Set>
class PlainSearch {
 public:
  PlainSearch(const WeightedGraph& graph, Weight floor, WorkMeter& meter)
      : neighbours_(neighbour_sets<Set>(graph.graph)),
        weights_(graph.weights),
        floor_(floor),
        meter_(meter) {}

  std::optional<ChosenSet> run() && {
    search(Set::all(static_cast<int>(weights_.size())), 0);
    return std::move(best_);
  }

 private:
  // Whether v has no open neighbour, or just one that is no heavier.
  [[nodiscard]] bool is_safe(int v, const Set& open) const {
    const Set around = neighbours_[v] & open;
    return around.empty() || (!around.has_several() && weights_[around.first()] <= weights_[v]);
  }

  void search(Set open, Weight weight) {
    if (weight > floor_) best_ = {floor_ = weight, chosen_};
    for (bool forced = false; !forced && !open.empty();) {
      Weight bound = weight;
      open.for_each([&](int v) { bound += weights_[v]; });
      if (bound <= floor_ || !meter_.spend(std::ssize(weights_))) return;
      int next = open.first();
      forced = open.any_of([&](int v) { return is_safe(v, open) && (next = v) >= 0; });
      open.erase(next);
      chosen_.push_back(next);
      search(open - neighbours_[next], weight + weights_[next]);
      chosen_.pop_back();
    }
  }

  std::vector<Set> neighbours_;
  std::span<const Weight> weights_;
  Weight floor_;
  WorkMeter& meter_;
  std::vector<int> chosen_;
  std::optional<ChosenSet> best_;
};

}  // namespace

std::optional<ChosenSet> plain_search(const WeightedGraph& graph, Weight floor, WorkMeter& meter) {
  return SetSizes<2>::choose(graph.vertex_count(), [&](auto type) {
    return PlainSearch<typename decltype(type)::type>(graph, floor, meter).run();
  });
}

}  // namespace oi::detail
