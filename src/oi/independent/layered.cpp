#include <algorithm>

#include "oi/base/bits.hpp"
#include "oi/base/memory.hpp"
#include "oi/independent/special_graphs.hpp"
#include "oi/subsets/subset_maximum.hpp"

namespace oi {
namespace {

constexpr int kMaxWidth = 30;
constexpr std::size_t kMaxBytes = std::size_t{1} << 31;

// An independent set inside one layer, with its neighbours there and in the layer before.
struct Choice {
  Mask members = 0;
  Mask beside = 0;
  Mask before = 0;
  int size = 0;
};

// All unions of the given single vertices that are independent.
void list_choices(std::span<const Choice> vertices, std::vector<Choice>& choices) {
  choices.assign(1, {});
  for (const Choice& vertex : vertices) {
    const std::size_t count = choices.size();
    for (std::size_t i = 0; i < count; ++i) {
      const auto [members, beside, before, size] = choices[i];
      if ((members & vertex.beside) != 0) continue;
      choices.push_back(
          {members | vertex.members, beside | vertex.beside, before | vertex.before, size + 1});
    }
  }
}

// A layer's table has, for each subset T, the size of a largest independent set in T and all the
// earlier layers. Less its value for the empty set, that is at most |T|, and fits in a byte.
class LayerTables {
 public:
  LayerTables(const SimpleGraph& graph, std::span<const int> layers, int first)
      : members_(group_indices(layers, graph.vertex_count())), starts_{0, 1} {
    for (int layer = 0; layer < members_.size(); ++layer) {
      const int width = static_cast<int>(members_[layer].size());
      require(width <= kMaxWidth && starts_.back() + bit(width) <= kMaxBytes,
              "the layer {} has {} vertices, and the tables would not fit in memory", layer + first,
              width);
      starts_.push_back(starts_.back() + bit(width));
    }
    describe_vertices(graph, layers);
    bytes_ = Buffer<std::uint8_t>(starts_.back());
    bytes_[0] = 0;
    for (int layer = 0; layer < members_.size(); ++layer) fill(layer);
  }

  // In each layer, dropping every vertex that the table can do without leaves a best choice.
  std::vector<int> trace_back() {
    std::vector<int> chosen;
    Mask blocked = 0;
    for (int layer = members_.size() - 1; layer >= 0; --layer) {
      const std::span best = table(layer);
      Mask kept = (best.size() - 1) & ~std::exchange(blocked, 0);
      for (const int i : SetBits(kept)) {
        if (best[kept - bit(i)] == best[kept]) {
          kept -= bit(i);
        } else {
          chosen.push_back(members_[layer][i]);
          blocked |= vertices_[members_.start(layer) + i].before;
        }
      }
    }
    return chosen;
  }

 private:
  // There is an empty layer -1.
  std::span<std::uint8_t> table(int layer) {
    return {bytes_.data() + starts_[layer + 1], bytes_.data() + starts_[layer + 2]};
  }

  void describe_vertices(const SimpleGraph& graph, std::span<const int> layers) {
    std::vector<Mask> own_bit(graph.vertex_count());
    for (int layer = 0; layer < members_.size(); ++layer) {
      for (int i = 0; i < std::ssize(members_[layer]); ++i) own_bit[members_[layer][i]] = bit(i);
    }
    for (const int v : members_.items()) {
      Choice& vertex = vertices_.emplace_back(Choice{.members = own_bit[v], .size = 1});
      for (const int u : graph.neighbours(v)) {
        vertex.beside |= layers[u] == layers[v] ? own_bit[u] : 0;
        vertex.before |= layers[u] < layers[v] ? own_bit[u] : 0;
      }
    }
  }

  // The independent sets of the layer are pairs of those of its halves.
  void fill(int layer) {
    const std::span vertices =
        std::span(vertices_).subspan(members_.start(layer), members_[layer].size());
    list_choices(vertices.first(vertices.size() / 2), lows_);
    list_choices(vertices.subspan(vertices.size() / 2), highs_);
    const std::span previous = table(layer - 1);
    const std::span best = table(layer);
    std::ranges::fill(best, 0);
    const int base = previous.back();
    for (const Choice high : highs_) {
      const Mask allowed = (previous.size() - 1) & ~high.before;
      for (const Choice& low : lows_) {
        const int gain = high.size + low.size + previous[allowed & ~low.before] - base;
        const int counted = (low.members & high.beside) == 0 ? std::max(gain, 0) : 0;
        best[high.members | low.members] = counted;
      }
    }
    maximise_over_subsets(best);
  }

  FlatLists<int> members_;
  std::vector<Choice> vertices_;  // in the order of `members_`
  std::vector<std::size_t> starts_;
  Buffer<std::uint8_t> bytes_;
  std::vector<Choice> lows_;
  std::vector<Choice> highs_;
};

}  // namespace

std::vector<int> largest_layered_independent_set(const SimpleGraph& graph,
                                                 std::span<const int> layers, int first) {
  const int n = graph.vertex_count();
  require(std::ssize(layers) == n, "there are {} layer numbers for {} vertices", layers.size(), n);
  for (const int layer : layers) {
    require(0 <= layer && layer < n, "the layer {} is outside {}..{}", layer + first, first,
            n - 1 + first);
  }
  for (int v = 0; v < n; ++v) {
    for (const int u : graph.neighbours(v)) {
      require(layers[u] - layers[v] <= 1, "the edge {} {} joins the layers {} and {}", v + first,
              u + first, layers[v] + first, layers[u] + first);
    }
  }
  std::vector<int> chosen = LayerTables(graph, layers, first).trace_back();
  std::ranges::sort(chosen);
  return chosen;
}

}  // namespace oi
