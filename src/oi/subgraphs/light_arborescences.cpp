// Run Kruskal's algorithm a weight at a time. The out-tree must span each component on the way, so
// keep for each set R inside a component the probability that R is exactly the set of its possible
// roots. When a weight joins components, an arc helps only if it ends in a root, and the new roots
// are those of the one strong component of old components that no such arc enters.
#include "oi/subgraphs/light_arborescences.hpp"

#include <algorithm>
#include <map>

#include "oi/subgraphs/induced.hpp"
#include "oi/subsets/submask_sums.hpp"

namespace oi {
namespace {

// The components that one weight joins, with their vertices renumbered from 0. The small ones come
// first, as single vertices are fastest in the lowest places.
struct Merger {
  Merger(std::vector<Mask> old_components, std::span<const Mask> old_neighbours) {
    std::ranges::sort(old_components, {}, [](Mask set) { return std::popcount(set); });
    std::vector<Mask> names;
    std::vector<Mask> owners;
    for (const Mask old : old_components) {
      for (const int v : SetBits(old)) {
        names.push_back(bit(v));
        owners.push_back(bit(components.size()));
      }
      components.push_back(bit(names.size()) - bit(names.size() - std::popcount(old)));
    }
    neighbours.resize(names.size());
    for (int u = 0; u < std::ssize(names); ++u) {
      for (int v = 0; v < std::ssize(names); ++v) {
        if ((old_neighbours[std::countr_zero(names[u])] & names[v]) != 0) neighbours[u] |= bit(v);
      }
    }
    original = unions_over_elements(names);
    met = unions_over_elements(owners);
  }

  std::vector<Mask> components;
  std::vector<Mask> neighbours;  // by edges of this weight
  std::vector<Mask> original;    // for each set, the same in the graph's numbers
  std::vector<Mask> met;         // for each set, the numbers of the components that it meets
};

// Probabilities for each set S, given that it has the roots of the components that it meets.
struct Sources {
  // That those components form one strong component which no arc enters.
  Buffer<Residue> single;
  // That they form k strong components which no arc enters, with the sign (-1)^k.
  Buffer<Residue> signed_any;
};

// If no arc enters S from outside then it has a source, so the signed choices of sources cancel.
// Taking away the source that holds the last component gives the single ones.
Sources source_probabilities(const Merger& merger) {
  const int n = static_cast<int>(merger.neighbours.size());
  const Mask all = bit(n) - 1;
  const std::vector<Mask> vertices_of = unions_over_elements(merger.components);
  Buffer<Residue> single = SubmaskSums::table(n);
  Buffer<Residue> signed_any = SubmaskSums::table(n);
  Buffer<Residue> by_complement = SubmaskSums::table(n);
  signed_any[0] = by_complement[all] = 1;
  SubmaskSums sums(Residue(2).inverse(), n * n);
  std::vector<SubmaskSums::Part> parts;
  for (Mask set = 1; set <= all; ++set) {
    const Mask outside = all - vertices_of[merger.met[set]];
    parts.clear();
    for (const int i : SetBits(merger.met[set])) {
      SubmaskSums::Part& roots =
          parts.emplace_back(SubmaskSums::Part{set & merger.components[i], 0});
      for (const int v : SetBits(roots.set)) {
        roots.exponent += std::popcount(merger.neighbours[v] & outside);
      }
    }
    signed_any[set] = by_complement[all - set] = -sums.sum(signed_any, parts);
    const Mask last = parts.back().set;
    parts.pop_back();
    single[set] =
        -signed_any[set] - sums.dot(std::span(single).subspan(last),
                                    std::span(by_complement).subspan(all - set + last), parts);
  }
  return {std::move(single), std::move(signed_any)};
}

// Replaces the old components' probabilities of root sets by those of their union. The new roots
// are a source, and the signed choices of further sources cancel unless there are none.
void merge(const Merger& merger, SetSeries& roots) {
  const auto [single, signed_any] = source_probabilities(merger);
  const int count = static_cast<int>(merger.components.size());
  SetSeries old_roots = SetSeries::one(static_cast<int>(merger.neighbours.size()));
  std::vector<Residue> spanned(count);
  SetSeries further = SetSeries::one(count);
  for (Mask set = 1; set < old_roots.size(); ++set) {
    const int first = std::countr_zero(merger.met[set]);
    const Mask part = set & merger.components[first];
    old_roots[set] = old_roots[set - part] * roots[merger.original[part]];
    if (part == set) spanned[first] += old_roots[set];
    further[merger.met[set]] += signed_any[set] * old_roots[set];
  }
  const SetSeries no_other_source = further * products_over_elements(spanned);
  for (Mask set = 1; set < old_roots.size(); ++set) {
    roots[merger.original[set]] =
        single[set] * old_roots[set] * no_other_source[further.size() - 1 - merger.met[set]];
  }
}

// For each weight, the neighbours of each vertex by the edges of that weight.
std::map<std::uint64_t, std::vector<Mask>> neighbours_by_weight(const WeightMatrix& weights) {
  const int n = weights.vertex_count();
  std::map<std::uint64_t, std::vector<Mask>> levels;
  for (int u = 0; u < n; ++u) {
    for (int v = 0; v < n; ++v) {
      if (weights(u, v) != 0) levels.try_emplace(weights(u, v), n).first->second[u] |= bit(v);
    }
  }
  return levels;
}

// The connected components that make up a set.
std::vector<Mask> components_of(std::span<const Mask> neighbours, Mask set) {
  std::vector<Mask> components;
  for (; set != 0; set -= components.back()) {
    components.push_back(component_within(neighbours, set, std::countr_zero(set)));
  }
  return components;
}

}  // namespace

Residue light_arborescence_probability(const WeightMatrix& weights) {
  const int n = weights.vertex_count();
  detail::require_a_vertex(n);
  weights.require_undirected();
  SetSeries roots(n);
  for (int v = 0; v < n; ++v) roots[bit(v)] = 1;
  const Mask all = roots.size() - 1;
  std::vector<Mask> lighter(n);
  for (const auto& [weight, neighbours] : neighbours_by_weight(weights)) {
    std::vector<Mask> so_far = lighter;
    for (int v = 0; v < n; ++v) so_far[v] |= neighbours[v];
    for (const Mask joined : components_of(so_far, all)) {
      const std::vector<Mask> old = components_of(lighter, joined);
      if (old.size() > 1) merge(Merger(old, neighbours), roots);
    }
    lighter = std::move(so_far);
  }
  return component_within(lighter, all, 0) == all ? zeta_transform(std::move(roots)).top() : 0;
}

}  // namespace oi
