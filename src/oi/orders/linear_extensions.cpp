#include "oi/orders/linear_extensions.hpp"

#include <algorithm>
#include <optional>

#include "oi/modular/factorials.hpp"
#include "oi/orders/cacti.hpp"
#include "oi/orders/hooks.hpp"
#include "oi/orders/oriented_trees.hpp"
#include "oi/orders/pieces.hpp"
#include "oi/orders/series_parallel.hpp"
#include "oi/orders/up_sets.hpp"

namespace oi {
namespace {

using detail::Piece;

// The sizes at which each method takes a few seconds at worst.
constexpr int kMaxTree = 100'000;
constexpr int kMaxReduced = 20'000;
constexpr int kMaxCactus = 2000;
constexpr int kMaxSeriesParallel = 500;
// Up to here the search is the quickest.
constexpr int kTiny = 10;

// For a tree whose arcs all lead away from one vertex, or all towards one.
std::optional<RootedTree> as_rooted_tree(const Piece& tree) {
  for (const bool outwards : {true, false}) {
    std::vector<int> parents(tree.size, -1);
    for (const auto [from, to] : tree.arcs) parents[outwards ? to : from] = outwards ? from : to;
    if (std::ranges::count(parents, -1) == 1) return RootedTree(std::move(parents));
  }
  return std::nullopt;
}

// For a tree that is a path: which way each arc leads, from one end to the other.
std::optional<std::vector<bool>> as_path(const Piece& tree) {
  const Graph graph(tree.size, tree.arcs);
  int at = 0;
  while (graph.degree(at) > 1) ++at;
  std::vector<bool> rises;
  for (int previous = -1; std::ssize(rises) + 1 < tree.size;) {
    if (graph.degree(at) > 2) return std::nullopt;
    const int next = graph.neighbours(at)[graph.neighbours(at)[0] == previous ? 1 : 0];
    rises.push_back(at < next);
    previous = std::exchange(at, next);
  }
  return rises;
}

// The count is a product: of what each split contributes, and of the counts of the final pieces.
class Counter {
 public:
  Counter(Piece whole, const ExtensionOptions& options)
      : options_(options), factorials_(whole.size) {
    pending_.push_back(std::move(whole));
  }

  ExtensionCount run() {
    while (!pending_.empty()) {
      Piece piece = std::move(pending_.back());
      pending_.pop_back();
      if (piece.size > 1) take_apart(std::move(piece));
    }
    return result_;
  }

 private:
  void take_apart(Piece piece) {
    if (std::vector<Piece> parts = components(piece); parts.size() > 1) {
      result_.count *= factorials_(piece.size);
      for (const Piece& part : parts) result_.count *= factorials_.inverse(part.size);
      return put_off(std::move(parts));
    }
    if (std::ssize(piece.arcs) == piece.size - 1) return solve_tree(piece);
    if (!piece.reduced) {
      require(piece.size <= kMaxReduced, "a component has {} vertices: above {} it must be a tree",
              piece.size, kMaxReduced);
      drop_implied_arcs(piece);
      return pending_.push_back(std::move(piece));
    }
    if (std::vector<Piece> parts = stages(piece); parts.size() > 1) {
      return put_off(std::move(parts));
    }
    solve_block(piece);
  }

  void put_off(std::vector<Piece> parts) {
    for (Piece& part : parts) pending_.push_back(std::move(part));
  }

  void solve_tree(const Piece& tree) {
    if (const auto rooted = as_rooted_tree(tree)) {
      return note("hook formula", tree, count_forest_orders(*rooted));
    }
    if (const auto rises = as_path(tree)) return note("path", tree, count_path_orders(*rises));
    require(tree.size <= kMaxTree,
            "a component is a tree of {} vertices: above {} it must be a path, an out-tree or an "
            "in-tree",
            tree.size, kMaxTree);
    note("tree", tree, count_tree_orders(tree.size, tree.arcs));
  }

  void solve_block(const Piece& piece) {
    const int n = piece.size;
    if (n > kTiny && n <= kMaxCactus && is_cactus(n, piece.arcs)) {
      return note("cactus", piece, count_cactus_orders(n, piece.arcs));
    }
    if (n > kTiny && n <= kMaxSeriesParallel && is_series_parallel(n, piece.arcs)) {
      return note("series-parallel", piece, count_series_parallel_orders(n, piece.arcs));
    }
    const auto volume = detail::search_volume(n, piece.arcs, options_.max_states, options_.seed);
    if (!volume) {
      throw TooManyStates(fmt::format(
          "a piece of {} vertices needs a search over more than {} sets", n, options_.max_states));
    }
    note("search", piece, *volume * factorials_(n));
  }

  void note(std::string_view method, const Piece& piece, Residue count) {
    result_.count *= count;
    auto use = std::ranges::find(result_.methods, method, &ExtensionCount::Use::method);
    if (use == result_.methods.end()) use = result_.methods.insert(use, {method, 0, 0});
    *use = {method, use->pieces + 1, std::max(use->largest, piece.size)};
  }

  ExtensionOptions options_;
  Factorials factorials_;
  std::vector<Piece> pending_;
  ExtensionCount result_{1};
};

}  // namespace

ExtensionCount count_linear_extensions(int vertex_count, std::span<const Edge> arcs,
                                       ExtensionOptions options) {
  std::optional<Piece> whole = detail::as_piece(vertex_count, arcs);
  return whole ? Counter(std::move(*whole), options).run() : ExtensionCount{0};
}

}  // namespace oi
