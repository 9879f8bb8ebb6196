// Every vertex and blossom has a *price*, and an edge's *slack* is the prices of its ends, and of
// the blossoms around both, less twice its weight. No slack is negative; matched edges and those
// around a blossom have none. A stage grows alternating trees from the unmatched vertices along
// edges without slack, and whenever it is stuck lowers the outer prices and raises the inner ones,
// until a path augments. When the unmatched vertices' price reaches 0, no matching is heavier.
//
// A missing edge counts as one of weight 0: its slack lasts at least as long as that price.
#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "oi/matching/weighted_matching.hpp"

namespace oi {
namespace {

constexpr int kNone = -1;
constexpr std::int64_t kFar = std::numeric_limits<std::int64_t>::max() / 2;

Edge turned(Edge edge) { return {edge.to, edge.from}; }

enum class Label { kUnreached, kInner, kOuter };

// A vertex, or a blossom: an odd ring of nodes, whose first holds the base. links[i] leads from
// ring[i] to the next, and is matched if i is odd.
struct Node {
  Label label = Label::kUnreached;
  std::int64_t price = 0;
  std::int64_t slack = kFar;  // of `best`
  Edge best = {};             // the tightest edge into it from an outer vertex
  Edge entry = {};            // its edge from above in the tree; from kNone at a root
  int base = kNone;
  int around = kNone;  // the blossom whose ring it is in
  std::vector<int> ring;
  std::vector<Edge> links;
  std::vector<int> vertices;  // none, if the node is not in use
  std::vector<int> nearest;   // in a blossom: for each vertex outside, its tightest edge's end here
};

class PrimalDual {
 public:
  explicit PrimalDual(const PairWeights& weights)
      : weights_(weights),
        n_(weights.vertex_count()),
        nodes_(n_ + n_ / 2),
        top_(n_),
        mates_(n_, kUnmatched) {
    for (int u = 0; u < n_; ++u) {
      for (int v = 0; v < u; ++v) root_price_ = std::max<std::int64_t>(root_price_, weights(u, v));
    }
    for (int v = 0; v < n_; ++v) nodes_[v] = {.price = root_price_, .base = v, .vertices = {v}};
    std::iota(top_.begin(), top_.end(), 0);
  }

  Mates solve() && {
    while (run_stage()) {
    }
    return std::move(mates_);
  }

 private:
  static bool is_top(const Node& node) { return node.around == kNone && !node.vertices.empty(); }
  [[nodiscard]] int node_count() const { return static_cast<int>(nodes_.size()); }

  [[nodiscard]] std::int64_t slack(Edge edge) const {
    return nodes_[edge.from].price + nodes_[edge.to].price -
           2 * std::int64_t{weights_(edge.from, edge.to)};
  }
  [[nodiscard]] Edge tightest(int u, int x) const { return {u, x < n_ ? x : nodes_[x].nearest[u]}; }

  // Returns whether it augmented the matching.
  bool run_stage() {
    for (Node& node : nodes_) {
      node.label = Label::kUnreached;
      node.slack = kFar;
    }
    for (int v = 0; v < n_; ++v) {
      if (mates_[v] == kUnmatched) make_outer(top_[v], {kNone, v});
    }
    for (int x = move_prices(); x != kNone; x = move_prices()) {
      const Edge edge = nodes_[x].best;
      if (nodes_[x].label == Label::kInner) {
        expand(x);
      } else if (nodes_[x].label == Label::kUnreached) {
        make_inner(x, edge);
        const int mate = mates_[nodes_[x].base];
        make_outer(top_[mate], {nodes_[x].base, mate});
      } else if (path_to_root(edge.from).back() == path_to_root(edge.to).back()) {
        shrink(edge);
      } else {
        flip_to_root(edge);
        flip_to_root(turned(edge));
        return true;
      }
    }
    return false;
  }

  // Moves them as far as they can go. Returns the node that stops them, or kNone if the roots do.
  int move_prices() {
    std::int64_t step = root_price_;
    int stop = kNone;
    for (int x = 0; x < node_count(); ++x) {
      const Node& node = nodes_[x];
      if (!is_top(node) || (node.label == Label::kInner && x < n_)) continue;
      const std::int64_t room = node.label == Label::kInner   ? node.price / 2
                                : node.label == Label::kOuter ? node.slack / 2
                                                              : node.slack;
      if (room >= step) continue;
      step = room;
      stop = x;
    }
    root_price_ -= step;
    for (int x = 0; x < node_count() && step > 0; ++x) {
      Node& node = nodes_[x];
      if (!is_top(node)) continue;
      const int direction = node.label == Label::kOuter ? -1 : node.label == Label::kInner ? 1 : 0;
      node.slack += (direction - 1) * step;
      if (x >= n_) node.price -= 2 * direction * step;
      for (const int v : node.vertices) nodes_[v].price += direction * step;
    }
    return stop;
  }

  void offer(Edge edge) {
    Node& node = nodes_[top_[edge.to]];
    if (top_[edge.from] == top_[edge.to] || slack(edge) >= node.slack) return;
    node.slack = slack(edge);
    node.best = edge;
  }
  void offer_edges_from(int x) {
    for (const int u : nodes_[x].vertices) {
      for (int v = 0; v < n_; ++v) offer({u, v});
    }
  }
  void find_best_edge(int x) {
    nodes_[x].slack = kFar;
    for (int u = 0; u < n_; ++u) {
      if (nodes_[top_[u]].label == Label::kOuter) offer(tightest(u, x));
    }
  }

  void make_inner(int x, Edge entry) {
    nodes_[x].label = Label::kInner;
    nodes_[x].entry = entry;
  }
  void make_outer(int x, Edge entry) {
    nodes_[x].label = Label::kOuter;
    nodes_[x].entry = entry;
    offer_edges_from(x);
  }

  [[nodiscard]] std::vector<int> path_to_root(int v) const {
    std::vector<int> path;
    for (; v != kNone; v = nodes_[top_[v]].entry.from) path.push_back(top_[v]);
    return path;
  }

  // The place in the blossom's ring of the node that holds v.
  [[nodiscard]] int place_in(int blossom, int v) const {
    while (nodes_[v].around != blossom) v = nodes_[v].around;
    return std::ranges::find(nodes_[blossom].ring, v) - nodes_[blossom].ring.begin();
  }

  // Makes a blossom of the cycle that an edge closes within one tree.
  void shrink(Edge edge) {
    std::vector<int> down = path_to_root(edge.from);
    std::vector<int> up = path_to_root(edge.to);
    int first = kNone;
    for (; !down.empty() && !up.empty() && down.back() == up.back(); up.pop_back()) {
      first = down.back();
      down.pop_back();
    }
    int x = n_;
    while (!nodes_[x].vertices.empty()) ++x;
    Node& blossom = nodes_[x] = {.label = Label::kOuter,
                                 .entry = nodes_[first].entry,
                                 .base = nodes_[first].base,
                                 .ring = {first}};
    blossom.ring.insert(blossom.ring.end(), down.rbegin(), down.rend());
    blossom.ring.insert(blossom.ring.end(), up.begin(), up.end());
    for (std::size_t i = 1; i <= down.size(); ++i) {
      blossom.links.push_back(nodes_[blossom.ring[i]].entry);
    }
    blossom.links.push_back(edge);
    for (const int part : up) blossom.links.push_back(turned(nodes_[part].entry));
    absorb_ring(x);
  }

  void absorb_ring(int x) {
    Node& blossom = nodes_[x];
    blossom.nearest.assign(n_, blossom.base);
    for (const int part : blossom.ring) {
      nodes_[part].around = x;
      for (const int v : nodes_[part].vertices) blossom.vertices.push_back(v);
      for (int u = 0; u < n_; ++u) {
        const Edge edge = tightest(u, part);
        if (slack(edge) < slack(tightest(u, x))) blossom.nearest[u] = edge.to;
      }
    }
    for (const int v : blossom.vertices) top_[v] = x;
    for (const int part : blossom.ring) {
      if (nodes_[part].label == Label::kInner) offer_edges_from(part);
    }
    find_best_edge(x);
  }

  // Opens an inner blossom whose price is 0. The even way from its entry to its base stays in the
  // tree, and the rest of its ring leaves it.
  void expand(int x) {
    int i = place_in(x, nodes_[x].entry.to);
    const Node blossom = std::exchange(nodes_[x], {});
    for (const int part : blossom.ring) {
      nodes_[part].around = kNone;
      nodes_[part].label = Label::kUnreached;
      for (const int v : nodes_[part].vertices) top_[v] = part;
    }
    for (const int part : blossom.ring) find_best_edge(part);
    const bool forwards = i % 2 == 1;
    const auto next_link = [&] {
      if (!forwards) return turned(blossom.links[--i]);
      return blossom.links[std::exchange(i, (i + 1) % std::ssize(blossom.ring))];
    };
    make_inner(blossom.ring[i], blossom.entry);
    while (i != 0) {
      const Edge matched = next_link();
      make_outer(top_[matched.to], matched);
      const Edge unmatched = next_link();
      make_inner(top_[unmatched.to], unmatched);
    }
  }

  // Matches the outer vertex `edge.from` to `edge.to`, and flips its path to the root.
  void flip_to_root(Edge edge) {
    for (;;) {
      const int above = nodes_[top_[edge.from]].entry.from;
      rebase(top_[edge.from], edge.from);
      mates_[edge.from] = edge.to;
      if (above == kNone) return;
      edge = nodes_[top_[above]].entry;
      rebase(top_[above], edge.to);
      mates_[edge.to] = edge.from;
    }
  }

  // Rematches the inside of a node so that the given vertex becomes its base.
  void rebase(int node, int vertex) {
    std::vector<std::pair<int, int>> pending = {{node, vertex}};
    while (!pending.empty()) {
      const auto [x, v] = pending.back();
      pending.pop_back();
      if (x < n_) continue;
      Node& blossom = nodes_[x];
      const int size = static_cast<int>(blossom.ring.size());
      const int i = place_in(x, v);
      pending.emplace_back(blossom.ring[i], v);
      const auto [first, last] = i % 2 == 0 ? std::pair(0, i) : std::pair(i + 1, size);
      for (int j = first; j < last; j += 2) {
        const auto [from, to] = blossom.links[j];
        mates_[from] = to;
        mates_[to] = from;
        pending.emplace_back(blossom.ring[j], from);
        pending.emplace_back(blossom.ring[(j + 1) % size], to);
      }
      std::rotate(blossom.ring.begin(), blossom.ring.begin() + i, blossom.ring.end());
      std::rotate(blossom.links.begin(), blossom.links.begin() + i, blossom.links.end());
      blossom.base = v;
    }
  }

  const PairWeights& weights_;
  int n_;
  std::vector<Node> nodes_;  // the vertices, then room for blossoms
  std::vector<int> top_;     // the outermost node around each vertex
  Mates mates_;
  std::int64_t root_price_ = 0;
};

}  // namespace

Mates heaviest_matching(const PairWeights& weights) { return PrimalDual(weights).solve(); }

}  // namespace oi
