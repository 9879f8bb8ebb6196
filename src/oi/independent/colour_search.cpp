#include "oi/independent/colour_search.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace oi::detail {
namespace {

// On a large graph only the latest vertices of the frontier are compared.
constexpr std::size_t kMaxCandidates = 256;

bool has_two_colours(Mask list) { return list == 3 || list == 5 || list == 6; }

// By a neighbour's list, what it is worth to take each colour from it, in 21 bits for each colour.
// Forcing the neighbour is worth more than narrowing it.
constexpr int kBitsPerColour = 21;
constexpr std::array<std::uint64_t, 8> kPressure = [] {
  std::array<std::uint64_t, 8> pressure = {};
  for (const Mask list : {3, 5, 6, 7}) {
    for (const int colour : SetBits(list)) {
      pressure[list] += std::uint64_t{list == 7 ? 2U : 3U} << kBitsPerColour * colour;
    }
  }
  return pressure;
}();
constexpr std::size_t kMaxCounted = 1 << 19;

}  // namespace

ColourSearch::ColourSearch(const SimpleGraph& graph)
    : graph_(graph),
      lists_(graph.vertex_count(), kAllColours),
      place_(graph.vertex_count()),
      failures_(graph.vertex_count()) {
  start();
}

void ColourSearch::restart_at_failures() {
  undo(0);
  choices_.clear();
  follows_failures_ = true;
  start();
}

// The colours can be renamed, so those of one edge are fixed.
void ColourSearch::start() {
  const auto rank = [&](int v) { return std::pair(failures_[v], graph_.degree(v)); };
  const int first = std::ranges::max(all_vertices(graph_.vertex_count()), {}, rank);
  const int second = std::ranges::max(graph_.neighbours(first), {}, rank);
  consistent_ = assign(first, 1) && assign(second, 2);
}

void ColourSearch::set_list(int v, Mask list) {
  if (has_two_colours(lists_[v])) {
    place_[frontier_[place_[v]] = frontier_.back()] = place_[v];
    frontier_.pop_back();
  } else if (has_two_colours(list)) {
    place_[v] = static_cast<int>(frontier_.size());
    frontier_.push_back(v);
  }
  lists_[v] = list;
}

// Also colours all that this forces. Returns false if a vertex is left without a colour.
bool ColourSearch::assign(int v, Mask colour) {
  trail_.push_back({v, lists_[v]});
  set_list(v, colour);
  forced_.assign(1, v);
  for (std::size_t done = 0; done < forced_.size(); ++done) {
    const int source = forced_[done];
    const Mask taken = lists_[source];
    for (const int u : graph_.neighbours(source)) {
      const Mask list = lists_[u];
      if ((list & taken) == 0) continue;
      if (list == taken) {
        ++failures_[u];
        ++failures_[source];
        return false;
      }
      trail_.push_back({u, list});
      set_list(u, list - taken);
      if (list != kAllColours) forced_.push_back(u);
    }
  }
  return true;
}

void ColourSearch::undo(std::size_t trail_size) {
  for (; trail_.size() > trail_size; trail_.pop_back()) {
    set_list(trail_.back().vertex, trail_.back().old_list);
  }
}

// Picks the vertex whose two colours both press hardest on its neighbours, and tries the milder
// one. A colour that no neighbour could take needs no alternative.
bool ColourSearch::decide() {
  double best_score = -1;
  Choice best = {trail_.size()};
  for (const int v : std::span(frontier_).last(std::min(frontier_.size(), kMaxCandidates))) {
    const std::span around = graph_.neighbours(v);
    std::uint64_t sums = 0;
    for (const int u : around.first(std::min(around.size(), kMaxCounted))) {
      sums += kPressure[lists_[u]];
    }
    const auto pressure = [&](int colour) {
      return static_cast<int>(sums >> kBitsPerColour * colour & (bit(kBitsPerColour) - 1));
    };
    const int low = std::countr_zero(lists_[v]);
    const int high = floor_log2(lists_[v]);
    const Mask harsher = bit(pressure(low) > pressure(high) ? low : high);
    double score = 1.0 * pressure(low) * pressure(high);
    if (score == 0 && around.size() <= kMaxCounted) return assign(v, lists_[v] - harsher);
    if (follows_failures_) score *= 1 + failures_[v];
    if (score <= best_score) continue;
    best_score = score;
    best.vertex = v;
    best.other = harsher;
  }
  choices_.push_back(best);
  return assign(best.vertex, lists_[best.vertex] - best.other);
}

ColourSearch::Outcome ColourSearch::run(std::int64_t dead_ends) {
  while (true) {
    if (consistent_) {
      if (frontier_.empty()) return Outcome::kColoured;
      consistent_ = decide();
      continue;
    }
    if (choices_.empty()) return Outcome::kImpossible;
    if (dead_ends-- == 0) return Outcome::kUndecided;
    const Choice choice = choices_.back();
    choices_.pop_back();
    undo(choice.trail_size);
    consistent_ = assign(choice.vertex, choice.other);
  }
}

std::vector<int> ColourSearch::colours() const {
  std::vector<int> result(lists_.size());
  std::ranges::transform(lists_, result.begin(), [](Mask list) { return std::countr_zero(list); });
  return result;
}

}  // namespace oi::detail
