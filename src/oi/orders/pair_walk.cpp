// Let t be the number of vertices that are not placed yet, and follow the mean of t + 1, or of 1 /
// t, through a uniformly random order. Waiting for the first of some ready subtrees, with s
// vertices in all, multiplies that mean by s / (s + e), where e is 1 or -1, whichever of them
// starts. For two vertices that gives a walk down both their root paths at once.
#include "oi/orders/pair_walk.hpp"

#include <algorithm>
#include <functional>

#include "oi/modular/factorials.hpp"
#include "oi/modular/spans.hpp"
#include "oi/orders/hooks.hpp"

namespace oi {
namespace {

using Row = std::vector<Residue>;

// The tree renumbered in preorder, so that p is unrelated to every q from p + size[p] on.
struct Preorder {
  explicit Preorder(const RootedTree& tree)
      : n(tree.vertex_count()),
        position(tree.preorder_positions()),
        vertex(n),
        parent(n, -1),
        size(n) {
    tree.require_one_root();
    const std::vector<int> sizes = tree.subtree_sizes();
    for (int v = 0; v < n; ++v) {
      vertex[position[v]] = v;
      size[position[v]] = sizes[v];
      if (tree.parent(v) >= 0) parent[position[v]] = position[tree.parent(v)];
    }
  }

  [[nodiscard]] int end(int p) const { return p + size[p]; }

  int n;
  std::vector<int> position;
  std::vector<int> vertex;
  std::vector<int> parent;
  std::vector<int> size;
};

// Rows over the columns [end(p), n), each kept for as long as a child of p needs it.
class InheritedRows {
 public:
  explicit InheritedRows(const Preorder& tree) : tree_(tree), rows_(tree.n) {}

  // The parent's row over the columns of p, with 0 where the parent has none.
  Row inherit(int p) {
    Row row(tree_.n - tree_.end(p));
    if (const int above = tree_.parent[p]; above >= 0) {
      std::copy_backward(rows_[above].begin(), rows_[above].end(), row.end());
      if (tree_.end(p) == tree_.end(above)) rows_[above] = Row();
    }
    return row;
  }

  void keep(int p, Row row) {
    if (tree_.size[p] > 1) rows_[p] = std::move(row);
  }

 private:
  const Preorder& tree_;
  std::vector<Row> rows_;
};

enum class Mean { kOfRemaining = 1, kOfReciprocal = -1 };

class PairWalk {
 public:
  // For each q from end(p) on: the mean, over the orders in which p and q are ready together (and 0
  // over the others), at the moment when p goes first; and when q does.
  using Visit = std::function<void(int p, const Row& p_first, const Row& q_first)>;

  PairWalk(const Preorder& tree, Mean kind)
      : tree_(tree),
        e_(static_cast<int>(kind)),
        inverses_(inverses_up_to(tree.n + 1)),
        means_(tree.n) {
    const Residue at_start = e_ > 0 ? tree.n + 1 : inverses_[tree.n];
    for (int p = 0; p < tree.n; ++p) {
      means_[p] = (p == 0 ? at_start : means_[tree.parent[p]]) * tree.size[p] *
                  inverses_[tree.size[p] + e_];
    }
  }

  // The mean when p has just been placed. For kOfReciprocal, p must not be a leaf.
  [[nodiscard]] Residue mean(int p) const { return means_[p]; }

  void run(const Visit& visit) const {
    const Row sizes(tree_.size.begin(), tree_.size.end());
    InheritedRows rows(tree_);
    for (int p = 1; p < tree_.n; ++p) {
      const int first = tree_.end(p);
      Row together = rows.inherit(p);  // the mean when both have just become ready
      Row waiting(together.size());
      const Residue* inverses = &inverses_[tree_.size[p] + e_];
      for (int q = first; q < tree_.n; ++q) waiting[q - first] = inverses[tree_.size[q]];
      Row q_first = waiting;
      multiply_each(q_first, std::span(sizes).subspan(first));
      for (int q = first; q < tree_.end(tree_.parent[p]); q = tree_.end(q)) {
        together[q - first] = means_[tree_.parent[p]];
      }
      for (int q = first; q < tree_.n; ++q) {
        if (tree_.parent[q] >= first) together[q - first] += q_first[tree_.parent[q] - first];
        q_first[q - first] *= together[q - first];
      }
      multiply_each(together, waiting);
      scale(together, tree_.size[p]);
      visit(p, together, q_first);
      rows.keep(p, std::move(together));
    }
  }

 private:
  const Preorder& tree_;
  int e_;
  Row inverses_;
  Row means_;
};

// Calls visit(p, the mean distances from p to p + 1, p + 2, ...). For unrelated vertices,
// |x - y| = 2 max(x, y) - x - y, and the earlier one goes first against just one ancestor of the
// other.
void for_each_distance_row(const Preorder& tree,
                           const std::function<void(int, const Row&)>& visit) {
  const PairWalk walk(tree, Mean::kOfRemaining);
  InheritedRows q_earlier_rows(tree);
  const auto visit_row = [&](int p, Row p_earlier, const Row& q_first) {
    const int first = tree.end(p);
    Row q_earlier = q_earlier_rows.inherit(p);
    add_each(q_earlier, q_first);
    Row distances(tree.n - 1 - p);
    for (int q = p + 1; q < first; ++q) distances[q - p - 1] = walk.mean(p) - walk.mean(q);
    for (int q = first; q < tree.n; ++q) {
      if (tree.parent[q] >= first) p_earlier[q - first] += p_earlier[tree.parent[q] - first];
      const Residue larger = p_earlier[q - first] + q_earlier[q - first];
      distances[q - p - 1] = larger + larger - walk.mean(p) - walk.mean(q);
    }
    visit(p, distances);
    q_earlier_rows.keep(p, std::move(q_earlier));
  };
  visit_row(0, {}, {});
  walk.run(visit_row);
}

}  // namespace

std::vector<Row> sum_pair_distances(const RootedTree& tree) {
  const Preorder order(tree);
  const Residue orders = count_forest_orders(tree);
  std::vector<Row> table(order.n, Row(order.n));
  for_each_distance_row(order, [&](int p, const Row& distances) {
    for (int q = p + 1; q < order.n; ++q) {
      table[order.vertex[p]][order.vertex[q]] = table[order.vertex[q]][order.vertex[p]] =
          orders * distances[q - p - 1];
    }
  });
  return table;
}

Residue sum_consecutive_distances(const RootedTree& tree) {
  const Preorder order(tree);
  Residue total;
  for_each_distance_row(order, [&](int p, const Row& distances) {
    for (const int other : {order.vertex[p] - 1, order.vertex[p] + 1}) {
      if (other >= 0 && other < order.n && order.position[other] > p) {
        total += distances[order.position[other] - p - 1];
      }
    }
  });
  return total * count_forest_orders(tree);
}

// With t vertices left, a ready v comes next with probability size / t. So v follows its parent, or
// an unrelated vertex, with its size times the mean of 1 / t; and two unrelated vertices follow
// each other equally often.
Residue sum_neighbour_differences(const RootedTree& tree) {
  const Preorder order(tree);
  const PairWalk walk(order, Mean::kOfReciprocal);
  Residue total;
  Row differences;
  walk.run([&](int p, const Row& /*p_first*/, const Row& q_first) {
    const int label = order.vertex[p];
    const int* later = order.vertex.data() + order.end(p);
    differences.resize(q_first.size());
    for (std::size_t i = 0; i < q_first.size(); ++i) {
      differences[i] = Residue::from_reduced(std::abs(later[i] - label));
    }
    const Residue after_parent =
        walk.mean(order.parent[p]) * std::abs(order.vertex[order.parent[p]] - label);
    total += (after_parent + 2 * dot(differences, q_first)) * order.size[p];
  });
  return total * count_forest_orders(tree);
}

}  // namespace oi
