#include "oi/reachability/vertex_changes.hpp"

#include <algorithm>

#include "oi/reachability/closure_kernels.hpp"
#include "oi/reachability/inverse_closure.hpp"
#include "oi/reachability/time_tree.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

using Visit = std::function<void(const BitMatrix&)>;

// A relation and its transpose.
struct TwoWays {
  BitMatrix forwards;
  BitMatrix backwards = forwards.transposed();

  void flip(int from, int to) {
    flip_bit(forwards[from], to);
    flip_bit(backwards[to], from);
  }
  void apply(const VertexChange& change) {
    for (const int tail : change.flipped_tails) flip(tail, change.vertex);
    for (const int head : change.flipped_heads) flip(change.vertex, head);
  }
};

// A vertex lives from one change at it to the next.
TimeTree<int> tree_of_lives(int vertex_count, std::span<const VertexChange> changes) {
  const int end = static_cast<int>(changes.size());
  std::vector<Lifetime<int>> lives;
  std::vector<int> births(vertex_count);
  for (int moment = 0; moment < end; ++moment) {
    const int vertex = changes[moment].vertex;
    lives.push_back({vertex, std::exchange(births[vertex], moment), moment});
  }
  for (int vertex = 0; vertex < vertex_count; ++vertex) {
    lives.push_back({vertex, births[vertex], end});
  }
  return {end, lives};
}

// Inserts vertices on the way down the tree over time; one that is not there yet has empty rows.
// No arc between two vertices changes while both live, so at a node the arcs of its first moment
// are right for all that has been inserted.
class LifeWalk {
 public:
  LifeWalk(const BitMatrix& adjacency, std::span<const VertexChange> changes, const Visit& visit)
      : changes_(changes),
        visit_(visit),
        tree_(tree_of_lives(adjacency.row_count(), changes)),
        arcs_{adjacency},
        closures_(floor_log2(tree_.node_end()),
                  {BitMatrix(adjacency.row_count(), adjacency.row_count())}),
        ancestors_(adjacency.row_count()),
        descendants_(adjacency.row_count()) {}

  // May use up the closure at that depth.
  void descend(int node, int depth) {
    const int moment = tree_.first_moment(node);
    if (moment >= std::ssize(changes_)) return;
    for (; applied_ <= moment; ++applied_) arcs_.apply(changes_[applied_]);
    for (const int vertex : tree_.items(node)) insert(closures_[depth], vertex);
    if (tree_.is_leaf(node)) return visit_(closures_[depth].forwards);
    closures_[depth + 1] = closures_[depth];
    descend(2 * node, depth + 1);
    descend(2 * node + 1, depth);
  }

 private:
  void insert(TwoWays& closure, int vertex) {
    const auto collect = [vertex](BitVector& set, const BitMatrix& rows, const BitMatrix& arcs) {
      set.clear();
      set_bit(set, vertex);
      rows.gather_rows(arcs[vertex], set);
    };
    collect(descendants_, closure.forwards, arcs_.forwards);
    collect(ancestors_, closure.backwards, arcs_.backwards);
    closure.forwards.spread_to_rows(ancestors_, descendants_);
    closure.backwards.spread_to_rows(descendants_, ancestors_);
  }

  std::span<const VertexChange> changes_;
  const Visit& visit_;
  TimeTree<int> tree_;
  TwoWays arcs_;
  int applied_ = 0;
  std::vector<TwoWays> closures_;
  BitVector ancestors_;
  BitVector descendants_;
};

void follow_inverse(const BitMatrix& adjacency, std::span<const VertexChange> changes,
                    const Visit& visit, std::uint64_t seed) {
  const int n = adjacency.row_count();
  std::vector<Edge> first_arcs;
  for (int from = 0; from < n; ++from) {
    for_each_bit(adjacency[from], [&](int to) { first_arcs.push_back({from, to}); });
  }
  InverseClosure inverse(Digraph(n, first_arcs), seed);
  TwoWays arcs{adjacency};
  for (const VertexChange& change : changes) {
    arcs.apply(change);
    for (const bool outwards : {false, true}) {
      std::vector<int> inserted;
      std::vector<int> erased;
      for (int other = 0; other < n; ++other) {
        const auto [from, to] = outwards ? Edge{change.vertex, other} : Edge{other, change.vertex};
        const bool present = has_bit(arcs.forwards[from], to);
        if (present != inverse.has_arc(from, to)) (present ? inserted : erased).push_back(other);
      }
      outwards ? inverse.change_arcs_from(change.vertex, inserted, erased)
               : inverse.change_arcs_into(change.vertex, inserted, erased);
    }
    BitMatrix closure(n, n);
    for (int x = 0; x < n; ++x) {
      const BitRow row = closure[x];
      for (int y = 0; y < n; ++y) row[y / 64] |= std::uint64_t{inverse.reaches(x, y)} << y % 64;
    }
    visit(closure);
  }
}

}  // namespace

void for_each_closure(const BitMatrix& adjacency, std::span<const VertexChange> changes,
                      const Visit& visit, VertexChangeOptions options) {
  detail::require_square(adjacency);
  for (const auto& [vertex, tails, heads] : changes) {
    require_vertex(vertex, adjacency.row_count());
    for (const int tail : tails) require_vertex(tail, adjacency.row_count());
    for (const int head : heads) require_vertex(head, adjacency.row_count());
  }
  if (options.method == VertexChangeMethod::kInverse) {
    follow_inverse(adjacency, changes, visit, options.seed);
  } else {
    LifeWalk(adjacency, changes, visit).descend(TimeTree<int>::kRoot, 0);
  }
}

std::vector<std::int64_t> reachable_xor_sums(const BitMatrix& adjacency,
                                             std::span<const int> values,
                                             std::span<const VertexChange> changes,
                                             VertexChangeOptions options) {
  const int n = adjacency.row_count();
  require(std::ssize(values) == n, "there are {} values for {} vertices", values.size(), n);
  for (const int value : values) require(value >= 0, "the value {} is negative", value);
  std::vector<std::uint64_t> padded(values.begin(), values.end());
  padded.resize(64 * adjacency.words_per_row());
  BitMatrix counted(n, n);
  std::int64_t sum = 0;
  std::vector<std::int64_t> sums;
  const auto recount = [&](const BitMatrix& closure) {
    sum +=
        detail::kernels<detail::ClosureKernels>().update_xor_sum(counted, closure, padded.data());
    sums.push_back(sum);
  };
  for_each_closure(adjacency, changes, recount, options);
  return sums;
}

}  // namespace oi
