// Each unmatched vertex grows a tree of alternating paths; a vertex at an even distance is *outer*,
// and one at an odd distance *inner*. An edge between outer vertices of two trees completes an
// augmenting path. Within one tree it closes an odd cycle, a *blossom*, and going round that the
// other way makes its inner vertices outer too. Blossoms are sets of a union-find, as in Gabow's
// version, and paths are rebuilt from the edges that closed them.
#include "oi/matching/blossom.hpp"

#include <algorithm>
#include <utility>

#include "oi/base/error.hpp"

namespace oi {

BlossomSearch::BlossomSearch(const Graph& graph) : graph_(graph), nodes_(graph.vertex_count()) {
  queue_.reserve(nodes_.size());
}

int BlossomSearch::augment(Mates& mates) {
  start(mates);
  for (int v = 0; v < graph_.vertex_count(); ++v) {
    if (mates[v] == kUnmatched) add_outer(v, v);
  }
  return grow(mates);
}

void BlossomSearch::search_without(Mates mates, int removed) {
  start(mates);
  require(std::ranges::count(mates, kUnmatched) == 0, "the matching is not perfect");
  require(0 <= removed && removed < graph_.vertex_count(), "there is no vertex {}", removed);
  const int root = mates[removed];
  mates[root] = kUnmatched;
  nodes_[removed].label = Label::kInner;
  add_outer(root, root);
  grow(mates);
}

void BlossomSearch::start(const Mates& mates) {
  const int n = graph_.vertex_count();
  require(std::ssize(mates) == n, "the matching is on {} vertices, not {}", mates.size(), n);
  for (int v = 0; v < n; ++v) {
    const int mate = mates[v];
    require(mate == kUnmatched || (0 <= mate && mate < n && mate != v && mates[mate] == v),
            "vertex {} is not the partner of its partner {}", v, mate);
    nodes_[v] = {.base = v};
  }
  blossoms_ = UnionFind(n);
  queue_.clear();
  visits_ = 0;
}

void BlossomSearch::add_outer(int v, int root) {
  nodes_[v].label = Label::kOuter;
  nodes_[v].root = root;
  queue_.push_back(v);
}

int BlossomSearch::grow(Mates& mates) {
  int trees = static_cast<int>(queue_.size());
  int paths = 0;
  // One tree alone finds no path, so it matters only in a search that has found none.
  for (std::size_t next = 0; next < queue_.size() && (paths == 0 || trees > 1); ++next) {
    const int u = queue_[next];
    if (nodes_[nodes_[u].root].finished) continue;
    for (const int v : graph_.neighbours(u)) {
      if (!follow(mates, u, v)) continue;
      ++paths;
      trees -= 2;
      break;
    }
  }
  return paths;
}

// Takes the edge from the outer vertex u to v, and returns whether it augmented the matching.
inline bool BlossomSearch::follow(Mates& mates, int u, int v) {
  Node& node = nodes_[v];
  const int root = nodes_[u].root;
  if (node.label == Label::kUnreached) {
    node.label = Label::kInner;
    node.parent = u;
    add_outer(mates[v], root);
  } else if (node.label == Label::kOuter && node.root == root) {
    if (blossoms_.same_set(u, v)) return false;
    const int base = common_base(mates, base_of(u), base_of(v));
    shrink_side(mates, {u, v}, base);
    shrink_side(mates, {v, u}, base);
  } else if (node.label == Label::kOuter && !nodes_[node.root].finished) {
    nodes_[root].finished = nodes_[node.root].finished = true;
    rematch(mates, {u, v});
    rematch(mates, {v, u});
    return true;
  }
  return false;
}

// Climbs from both bases in turn, so that the cost is in proportion to the new blossom.
int BlossomSearch::common_base(const Mates& mates, int a, int b) {
  for (++visits_;; std::swap(a, b)) {
    if (a == kNone) continue;
    if (std::exchange(nodes_[a].visit, visits_) == visits_) return a;
    a = mates[a] == kUnmatched ? kNone : base_of(nodes_[mates[a]].parent);
  }
}

void BlossomSearch::shrink_side(const Mates& mates, Edge bridge, int base) {
  for (int outer = base_of(bridge.from); outer != base;) {
    const int inner = mates[outer];
    nodes_[inner].bridge = bridge;
    add_outer(inner, nodes_[base].root);
    blossoms_.unite(base, outer);
    blossoms_.unite(base, inner);
    nodes_[blossoms_.find(base)].base = base;
    outer = base_of(nodes_[inner].parent);
  }
}

// Gives the outer vertex `edge.from` the partner `edge.to`, and flips its path to the root. The
// path of a vertex that was inner leads down to its bridge and on from the bridge's other end; a
// flip stops where it meets a vertex that has been flipped already.
void BlossomSearch::rematch(Mates& mates, Edge edge) {
  pending_.push_back(edge);
  while (!pending_.empty()) {
    const auto [v, partner] = pending_.back();
    pending_.pop_back();
    const int old = std::exchange(mates[v], partner);
    if (old == kUnmatched || mates[old] != v) continue;
    if (const Edge bridge = nodes_[v].bridge; bridge.from != kNone) {
      pending_.push_back({bridge.to, bridge.from});
      pending_.push_back(bridge);
    } else {
      mates[old] = nodes_[old].parent;
      pending_.push_back({mates[old], old});
    }
  }
}

}  // namespace oi
