#pragma once
// The bounds of `branch_and_bound`. An independent set has at most one vertex of a clique, so a
// cover by cliques shows that most of the open vertices cannot add more than `room` among
// themselves. Each class lists the other vertices, on which the search must branch.

#include <algorithm>
#include <limits>
#include <span>
#include <vector>

#include "oi/independent/search.hpp"
#include "oi/independent/vertex_set.hpp"

namespace oi::detail {

struct Branch {
  int vertex;
  /// On what it can add together with the earlier branches and the covered vertices.
  Weight bound;
};

/// The clique that takes the first candidate for as long as there is one; `visit` sees each member.
template <class Set, class Visit>
[[gnu::always_inline]] inline void grow_clique(const std::vector<Set>& neighbours, Set candidates,
                                               Visit visit) {
  do {
    const int v = candidates.first();
    candidates &= neighbours[v];
    visit(v);
  } while (!candidates.empty());
}

/// For weights of 1. After `room` cliques, a further one costs nothing if choosing any of its
/// vertices would leave one of some earlier cliques without a choice. Unit propagation finds such
/// conflicts, as in Li, Jiang and Manya's MoMC; a clique may serve in those of one further clique.
template <class Set>
class UnitCover {
 public:
  UnitCover(const std::vector<Set>& neighbours, std::span<const Weight> /*weights*/)
      : neighbours_(neighbours),
        none_(static_cast<int>(neighbours.size())),
        cliques_(neighbours.size(), none_),
        clique_of_(neighbours.size()),
        units_(neighbours.size() + 1),
        ruled_out_(neighbours.size() + 1, none_) {}

  void list_branches(Set open, Weight room, std::vector<Branch>& branches) {
    Set unused = open;
    singles_.clear();
    for (int count = 0; count < room; ++count) {
      Set clique = none_;
      grow_clique(neighbours_, open, [&](int v) {
        clique.insert(v);
        clique_of_[v] = count;
      });
      open -= clique;
      if (open.empty()) return;
      if (!clique.has_several()) singles_.push_back(clique.first());
      cliques_[count] = std::move(clique);
    }
    unused -= open;
    for (Weight bound = std::max<Weight>(room, 0); !open.empty();) {
      Set used = none_;
      const std::size_t earlier = branches.size();
      grow_clique(neighbours_, open, [&](int v) {
        open.erase(v);
        if (!find_conflict(v, unused, used)) branches.push_back({v, bound + 1});
      });
      unused -= used;
      if (branches.size() > earlier) ++bound;
    }
  }

 private:
  // Chooses v, and then each vertex that is the last possible one of its clique. If a clique is
  // left with none, adds the cliques that led to that to `used`.
  bool find_conflict(int v, Set possible, Set& used) {
    int count = 0;
    units_[count++] = v;
    for (const int single : singles_) {
      if (possible.contains(single)) units_[count++] = single;
    }
    for (int done = 0; done < count; ++done) {
      Set touched = neighbours_[units_[done]] & possible;
      possible -= touched;
      ruled_out_[done] = touched;
      while (!touched.empty()) {
        const Set& clique = cliques_[clique_of_[touched.first()]];
        touched -= clique;
        const Set left = clique & possible;
        if (left.has_several()) continue;
        if (left.empty()) {
          used |= causes(clique, done);
          return true;
        }
        units_[count++] = left.first();
      }
    }
    return false;
  }

  // The clique, and those whose units ruled out its vertices, and so on back.
  [[nodiscard]] Set causes(Set involved, int last_unit) const {
    for (int i = last_unit; i > 0; --i) {
      if (ruled_out_[i].meets(involved)) involved |= cliques_[clique_of_[units_[i]]];
    }
    return involved;
  }

  const std::vector<Set>& neighbours_;
  Set none_;
  std::vector<Set> cliques_;
  std::vector<int> clique_of_;
  std::vector<int> singles_;  // the cliques of one vertex
  std::vector<int> units_;
  std::vector<Set> ruled_out_;  // by each unit
};

/// For any weights. Each clique pays the least unpaid weight among its members, for all of them,
/// and a vertex is covered once all its weight is paid.
template <class Set>
class WeightedCover {
 public:
  WeightedCover(const std::vector<Set>& neighbours, std::span<const Weight> weights)
      : neighbours_(neighbours),
        weights_(weights),
        unpaid_(weights.size()),
        clique_(weights.size()) {}

  void list_branches(Set open, Weight room, std::vector<Branch>& branches) {
    open.for_each([&](int v) { unpaid_[v] = weights_[v]; });
    for (Weight bound = 0; !open.empty();) {
      Weight price = std::numeric_limits<Weight>::max();
      std::size_t size = 0;
      grow_clique(neighbours_, open, [&](int v) {
        clique_[size++] = v;
        price = std::min(price, unpaid_[v]);
      });
      bound += price;
      for (const int v : std::span(clique_.data(), size)) {
        unpaid_[v] -= price;
        if (unpaid_[v] > 0) continue;
        open.erase(v);
        if (bound > room) branches.push_back({v, bound});
      }
    }
  }

 private:
  const std::vector<Set>& neighbours_;
  std::span<const Weight> weights_;
  std::vector<Weight> unpaid_;
  std::vector<int> clique_;
};

}  // namespace oi::detail
