#include <algorithm>

#include "oi/independent/bounds.hpp"
#include "oi/independent/exact_searches.hpp"
#include "oi/independent/reducer.hpp"
#include "oi/independent/vertex_set.hpp"

namespace oi::detail {
namespace {

constexpr int kMaxDepth = 5000;
constexpr int kWorkPerArc = 16;

// Reductions pay for their cost while vertices of low degree keep turning up: by measurement, while
// there are more than so many vertices for each unit of the mean degree.
bool suits_bit_sets(std::int64_t vertices, std::int64_t arcs) {
  constexpr int kVerticesPerDegree = 32;
  return vertices <= kMaxSetVertices && vertices * vertices <= kVerticesPerDegree * arcs;
}

// A piece is a connected part of the reducer's graph, as a stretch of one array of all vertices.
// Its own pieces are stretches of that stretch, so the search needs only linear memory.
class ReducingSearch {
 public:
  ReducingSearch(const WeightedGraph& graph, WorkMeter& meter, bool hand_over)
      : reducer_(graph),
        equal_weights_(graph.has_equal_weights()),
        hand_over_(hand_over),
        meter_(meter),
        shared_(graph.vertex_count()) {}

  std::optional<ChosenSet> run(Weight floor) {
    std::vector<int> vertices = all_vertices(reducer_.graph().vertex_count());
    return settle(vertices, reducer_.mark(), floor);
  }

 private:
  struct Piece {
    std::span<int> vertices;
    Weight bound;
  };

  // Solves what the changes since the mark have left of a piece, and undoes them.
  std::optional<ChosenSet> settle(std::span<int> vertices, Reducer::Mark mark, Weight floor) {
    reducer_.reduce();
    const std::vector<Piece> pieces = split(vertices);
    Weight slack = reducer_.gain_since(mark) - floor;  // by which the bounds pass the floor
    for (const Piece& piece : pieces) slack += piece.bound;
    ChosenSet all;
    for (const Piece& piece : pieces) {
      if (slack <= 0) break;
      const std::optional<ChosenSet> part = solve(piece.vertices, piece.bound - slack);
      slack = part ? slack - (piece.bound - part->weight) : 0;
      if (!part) break;
      all.weight += part->weight;
      all.vertices.insert(all.vertices.end(), part->vertices.begin(), part->vertices.end());
    }
    if (slack <= 0) {
      reducer_.undo(mark);
      return std::nullopt;
    }
    reducer_.undo(mark, all);
    return all;
  }

  // The smallest piece comes first.
  std::vector<Piece> split(std::span<int> vertices) {
    const FlatLists<int> components = reducer_.components(vertices);
    std::partition(vertices.begin(), vertices.end(),
                   [&](int v) { return reducer_.graph().contains(v); });
    std::ranges::copy(components.items(), vertices.begin());
    std::vector<Piece> pieces;
    pieces.reserve(components.size());
    for (int i = 0; i < components.size(); ++i) {
      pieces.push_back({vertices.subspan(components.start(i), components[i].size()),
                        clique_cover_bound(reducer_.extract(components[i]))});
    }
    std::ranges::sort(pieces, {}, [](const Piece& piece) {
      return std::pair(piece.vertices.size(), piece.vertices.data());
    });
    return pieces;
  }

  std::optional<ChosenSet> solve(std::span<int> piece, Weight floor) {
    const DynamicGraph& graph = reducer_.graph();
    std::int64_t arcs = 0;
    for (const int v : piece) arcs += graph.degree(v);
    if (depth_ == kMaxDepth) meter_.stop();
    if (!meter_.spend(kWorkPerArc * arcs)) return std::nullopt;
    if (hand_over_ && suits_bit_sets(std::ssize(piece), arcs)) {
      std::optional<ChosenSet> best = branch_and_bound(reducer_.extract(piece), floor, meter_);
      if (best) {
        for (int& v : best->vertices) v = piece[v];
      }
      return best;
    }

    ++depth_;
    const int pivot = choose_pivot(piece);
    const Reducer::Mark mark = reducer_.mark();
    for (const int mirror : mirrors(pivot)) reducer_.drop(mirror);
    reducer_.drop(pivot);
    std::optional<ChosenSet> best = settle(piece, mark, floor);
    if (!meter_.stopped()) {
      reducer_.take(pivot);
      if (auto better = settle(piece, mark, best ? best->weight : floor)) best = std::move(better);
    }
    --depth_;
    return best;
  }

  // Of the largest degree, and among those with the most edges at its neighbours.
  [[nodiscard]] int choose_pivot(std::span<const int> piece) const {
    const DynamicGraph& graph = reducer_.graph();
    int pivot = piece.front();
    int most = 0;
    for (const int v : piece) {
      if (graph.degree(v) < graph.degree(pivot)) continue;
      int edges = 0;
      for (const int u : graph.neighbours(v)) edges += graph.degree(u);
      if (graph.degree(v) == graph.degree(pivot) && edges <= most) continue;
      pivot = v;
      most = edges;
    }
    return pivot;
  }

  // A largest set without v needs two neighbours of v, or else v could be in it. So it cannot have
  // a mirror: a vertex at distance 2 that is adjacent to all of them but a clique.
  std::vector<int> mirrors(int v) {
    const DynamicGraph& graph = reducer_.graph();
    if (!equal_weights_) return {};
    std::vector<int> reached;
    for (const int u : graph.neighbours(v)) {
      for (const int x : graph.neighbours(u)) {
        if (shared_[x]++ == 0) reached.push_back(x);
      }
    }
    std::vector<int> found;
    std::vector<int> rest;
    for (const int x : reached) {
      const int unshared = graph.degree(v) - std::exchange(shared_[x], 0);
      if (x == v || unshared > kMaxUnshared || graph.has_edge(x, v)) continue;
      rest.clear();
      const auto extends_clique = [&](int u) {
        if (graph.has_edge(x, u)) return true;
        const bool joined = std::ranges::all_of(rest, [&](int y) { return graph.has_edge(u, y); });
        rest.push_back(u);
        return joined;
      };
      if (std::ranges::all_of(graph.neighbours(v), extends_clique)) found.push_back(x);
    }
    return found;
  }

  static constexpr int kMaxUnshared = 3;

  Reducer reducer_;
  bool equal_weights_;
  bool hand_over_;
  WorkMeter& meter_;
  std::vector<int> shared_;  // neighbours in common with the pivot; 0 between calls
  int depth_ = 0;
};

}  // namespace

std::optional<ChosenSet> branch_and_reduce(const WeightedGraph& graph, Weight floor,
                                           WorkMeter& meter, bool hand_over) {
  return ReducingSearch(graph, meter, hand_over).run(floor);
}

}  // namespace oi::detail
