#include "oi/reachability/largest_xor.hpp"

#include <algorithm>

#include "oi/graph/strong_components.hpp"
#include "oi/reachability/stripe_kernels.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

constexpr int kRadix = detail::kStripeColumns;
constexpr int kDigitBits = floor_log2(kRadix);

// The largest x ^ y with y in a non-empty word, from the highest bit down: keep the half of the
// word that differs from x there, unless it is empty.
int largest_xor(std::uint64_t word, int x) {
  int y = 0;
  for (int half = 32; half > 0; half /= 2) {
    const std::uint64_t low = word & (bit<std::uint64_t>(half) - 1);
    const std::uint64_t high = word >> half;
    const bool goes_high = (x & half) == 0 ? high != 0 : low == 0;
    word = goes_high ? high : low;
    y |= goes_high ? half : 0;
  }
  return x ^ y;
}

// The same for a set of digits; -1 if it is empty.
int largest_xor(ConstBitRow digits, int x) {
  for (int high = kRadix / 64 - 1; high >= 0; --high) {
    const std::uint64_t word = digits[high ^ x / 64];
    if (word != 0) return 64 * high + largest_xor(word, x % 64);
  }
  return -1;
}

// Fixes the xor one digit in base 512 at a time. A pass over the graph tells each source which next
// digits it reaches among the targets; only the sources that do best go on, in groups by the digit
// of their partners.
class XorSearch {
 public:
  struct Vertex {
    int component;
    int value;
  };

  XorSearch(const Digraph& graph, const StrongComponents& components)
      : reached_(components.count, kRadix) {
    const FlatLists<int> members = components.members();
    arcs_.reserve(graph.arc_count());
    for (int component = components.count - 1; component >= 0; --component) {
      for (const int from : members[component]) {
        for (const int to : graph.successors(from)) {
          const int successor = components.of_vertex[to];
          if (successor != component) arcs_.push_back({component, successor});
        }
      }
    }
  }

  [[nodiscard]] int best() const { return best_; }

  // Each source differs from each target by `prefix` in the digits above the one at `shift`.
  void refine(std::span<const Vertex> sources, std::span<const Vertex> targets, int prefix,
              int shift) {
    const auto digit = [shift](Vertex vertex) { return (vertex.value >> shift) % kRadix; };
    const auto may_win = [&](int gain) {
      return (prefix | gain << shift) + ((1 << shift) - 1) > best_;
    };
    BitVector present(kRadix);
    for (const Vertex target : targets) set_bit(present, digit(target));
    const auto is_hopeful = [&](Vertex v) { return may_win(largest_xor(present, digit(v))); };
    if (std::ranges::none_of(sources, is_hopeful)) return;

    std::fill_n(reached_[0].data(), reached_.row_count() * reached_.words_per_row(), 0);
    for (const Vertex target : targets) set_bit(reached_[target.component], digit(target));
    detail::kernels<detail::StripeKernels>().pull_along(reached_, arcs_);
    std::vector<Vertex> leaders;
    int gain = 0;
    for (const Vertex source : sources) {
      const int own = largest_xor(reached_[source.component], digit(source));
      if (own > gain) leaders.clear();
      gain = std::max(gain, own);
      if (own == gain) leaders.push_back(source);
    }
    best_ = std::max(best_, prefix | gain << shift);
    if (shift == 0) return;

    const auto by_digit = [&](std::span<const Vertex> vertices) {
      return FlatLists<Vertex>(kRadix, [&](auto add) {
        for (const Vertex vertex : vertices) add(digit(vertex), vertex);
      });
    };
    const FlatLists<Vertex> source_groups = by_digit(leaders);
    const FlatLists<Vertex> target_groups = by_digit(targets);
    for (int own = 0; own < kRadix && may_win(gain); ++own) {
      if (source_groups[own].empty()) continue;
      refine(source_groups[own], target_groups[own ^ gain], prefix | gain << shift,
             shift - kDigitBits);
    }
  }

 private:
  std::vector<Edge> arcs_;  // between components, from the sinks backwards
  BitMatrix reached_;
  int best_ = 0;
};

}  // namespace

int largest_reachable_xor(const Digraph& graph, std::span<const int> values) {
  require(std::ssize(values) == graph.vertex_count(), "there are {} values for {} vertices",
          values.size(), graph.vertex_count());
  const StrongComponents components = strong_components(graph);
  std::vector<XorSearch::Vertex> vertices(values.size());
  int all_bits = 0;
  for (int v = 0; v < graph.vertex_count(); ++v) {
    require(values[v] >= 0, "the value {} is negative", values[v]);
    vertices[v] = {components.of_vertex[v], values[v]};
    all_bits |= values[v];
  }
  if (all_bits == 0) return 0;
  XorSearch search(graph, components);
  search.refine(vertices, vertices, 0, floor_log2(all_bits) / kDigitBits * kDigitBits);
  return search.best();
}

}  // namespace oi
