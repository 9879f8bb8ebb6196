#include "oi/dynamic/canonical_pieces.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "oi/base/bits.hpp"
#include "oi/containers/segment_tree.hpp"
#include "oi/tree/link_cut_forest.hpp"

namespace oi {
namespace {

using Rotation = SplitTree::Rotation;

// Write each inner node as a pair of brackets round its leaves. Every pair inside a range merges
// two pieces into one, and the closing brackets that are not in such a pair are as many as the
// depth ever falls below its start. A rotation moves one pair.
class DepthCounter final : public detail::PieceCounter {
 public:
  explicit DepthCounter(const SplitTree& tree)
      : rises_(ceil_div(tree.leaf_count() + 1, kBlock) * kBlock), blocks_(0) {
    for (int split = 1; split < tree.leaf_count(); ++split) {
      ++rises_[tree.begin(split)];
      --rises_[tree.end(split) - 1];
    }
    std::vector<Stretch> blocks(rises_.size() / kBlock);
    for (int block = 0; block < std::ssize(blocks); ++block) blocks[block] = scan_block(block);
    blocks_ = SegmentTree<Stretches>(blocks);
  }

  void follow(const SplitTree& /*tree*/, Rotation rotation) override {
    const auto [a, b, c, d, to_the_right] = rotation;
    const int sign = to_the_right ? 1 : -1;
    rises_[a] -= sign;
    rises_[b] += sign;
    rises_[c - 1] += sign;
    rises_[d - 1] -= sign;
    int done = -1;
    for (const int leaf : {a, b, c - 1, d - 1}) {
      if (std::exchange(done, leaf / kBlock) != leaf / kBlock) blocks_.set(done, scan_block(done));
    }
  }

  int count(int begin, int end) override {
    const int first = ceil_div(begin, kBlock);
    const int last = end / kBlock;
    Stretch range = scan(begin, std::min(end, first * kBlock));
    if (first <= last) {
      range = Stretches::combine(range, blocks_.product(first, last));
      range = Stretches::combine(range, scan(last * kBlock, end));
    }
    return end - begin - range.closed - range.lowest;
  }

 private:
  // The segment tree stops at a cache line of leaves, which keeps all of it in the cache.
  static constexpr int kBlock = 16;

  struct Stretch {
    int rise = 0;    // opening less closing brackets
    int lowest = 0;  // the least rise of a prefix
    int closed = 0;  // closing brackets
  };
  struct Stretches {
    using Value = Stretch;
    static Value identity() { return {}; }
    static Value combine(Value a, Value b) {
      return {a.rise + b.rise, std::min(a.lowest, a.rise + b.lowest), a.closed + b.closed};
    }
  };

  // A leaf has only opening brackets if it is a left child, and else only closing ones.
  [[nodiscard]] Stretch scan(int begin, int end) const {
    Stretch stretch;
    for (int leaf = begin; leaf < end; ++leaf) {
      stretch.rise += rises_[leaf];
      stretch.lowest = std::min(stretch.lowest, stretch.rise);
      stretch.closed -= std::min(rises_[leaf], 0);
    }
    return stretch;
  }
  [[nodiscard]] Stretch scan_block(int block) const {
    return scan(block * kBlock, (block + 1) * kBlock);
  }

  std::vector<int> rises_;
  SegmentTree<Stretches> blocks_;
};

// The longest node that starts at s is [s, end(s)): call that the jump from s. The jumps to the
// left are those of the mirror image, in which s is n - s. A rotation changes one jump each way,
// and each way gives its `share` of the count.
template <class Jumps>
class JumpCounter : public detail::PieceCounter {
 public:
  explicit JumpCounter(const SplitTree& tree)
      : n_(tree.leaf_count()), right_(first_jumps(tree, false)), left_(first_jumps(tree, true)) {}

  void follow(const SplitTree& tree, Rotation rotation) final {
    right_.set(rotation.b, tree.end(rotation.b));
    left_.set(n_ - rotation.c, n_ - tree.begin(rotation.c));
  }

  int count(int begin, int end) final {
    if (end - begin == n_) return 1;  // the root is a jump both ways
    return right_.share(begin, end) + left_.share(n_ - end, n_ - begin);
  }

 private:
  static std::vector<int> first_jumps(const SplitTree& tree, bool mirrored) {
    const int n = tree.leaf_count();
    std::vector<int> jumps(n + 1, -1);
    for (int s = 0; s < n; ++s) jumps[s] = mirrored ? n - tree.begin(n - s) : tree.end(s);
    return jumps;
  }

  int n_;
  Jumps right_;
  Jumps left_;
};

// Greedy jumps from both ends of a range meet at its highest split, and are its pieces.
class LinkedJumps {
 public:
  explicit LinkedJumps(const std::vector<int>& jumps)
      : forest_(RootedTree(jumps), std::vector<Length>(jumps.size())) {}

  void set(int from, int to) {
    forest_.cut(from);
    forest_.link(from, to);
  }

  // The number of jumps from `begin` that stay inside the range.
  int share(int begin, int end) {
    const int all = forest_.root_path(begin).vertices;
    const int last = forest_.highest(begin, [&](int s) { return s <= end; });
    return all - forest_.root_path(last).vertices;
  }

 private:
  struct Length {
    int vertices = 0;
    void pull(Length upper, Length lower) { vertices = upper.vertices + 1 + lower.vertices; }
  };

  LinkCutForest<Length> forest_;
};

// Each node but the root is one jump: a right child to the right, a left child to the left. The
// nodes inside a range of k leaves make full binary trees, one for each piece, so the pieces are 2k
// less those nodes.
class SortedJumps {
 public:
  explicit SortedJumps(const std::vector<int>& jumps)
      : block_size_(static_cast<int>(std::sqrt(16.0 * jumps.size()))),
        jumps_(jumps),
        sorted_(jumps) {
    for (int first = 0; first < std::ssize(jumps); first += block_size_) {
      std::ranges::sort(block(first));
    }
  }

  void set(int from, int to) {
    const std::span values = block(from - from % block_size_);
    const auto old_place = std::ranges::lower_bound(values, std::exchange(jumps_[from], to));
    const auto new_place = std::ranges::lower_bound(values, to);
    *old_place = to;
    if (new_place > old_place) {
      std::rotate(old_place, old_place + 1, new_place);
    } else {
      std::rotate(new_place, old_place, old_place + 1);
    }
  }

  // k less the jumps inside the range: those that start in it and leave it.
  int share(int begin, int end) {
    int leaving = 0;
    while (begin < end) {
      const int stop = std::min(end, begin - begin % block_size_ + block_size_);
      if (stop - begin == block_size_) {
        leaving += block(begin).end() - std::ranges::upper_bound(block(begin), end);
      } else {
        for (int s = begin; s < stop; ++s) leaving += jumps_[s] > end ? 1 : 0;
      }
      begin = stop;
    }
    return leaving;
  }

 private:
  std::span<int> block(int first) {
    return std::span(sorted_).subspan(first, std::min<int>(block_size_, sorted_.size() - first));
  }

  int block_size_;
  std::vector<int> jumps_;
  std::vector<int> sorted_;
};

std::unique_ptr<detail::PieceCounter> make_counter(const SplitTree& tree,
                                                   CanonicalPieces::Method method) {
  switch (method) {
    case CanonicalPieces::Method::kDepths:
      return std::make_unique<DepthCounter>(tree);
    case CanonicalPieces::Method::kLinkCut:
      return std::make_unique<JumpCounter<LinkedJumps>>(tree);
    case CanonicalPieces::Method::kCounting:
      return std::make_unique<JumpCounter<SortedJumps>>(tree);
  }
  refuse("unknown method of counting pieces");
}

}  // namespace

CanonicalPieces::CanonicalPieces(SplitTree tree, Method method)
    : tree_(std::move(tree)), counter_(make_counter(tree_, method)) {}

}  // namespace oi
