#include "oi/dynamic/block_census.hpp"

#include <array>

namespace oi::detail {
namespace {

constexpr int kVertices = BlockCensus::kMaxVertices;
constexpr Mask kGraphs = bit(kVertices * (kVertices - 1) / 2);

}  // namespace

// A set of two or more edges is connected if it is a smaller connected set and an edge that touches
// it. Degrees only grow on the way, so the sets that count are all reached from single edges.
void BlockCensus::tabulate_degrees() {
  degrees_.resize(kGraphs);
  shapes_.resize(kGraphs, -1);
  for (Mask set = 0; set < kGraphs; ++set) {
    if (set != 0 && degrees_[set] == 0) continue;
    for (int v = 1; v < kVertices; ++v) {
      for (int u = 0; u < v; ++u) {
        const int most = std::max(degrees_[set] >> 2 * u & 3, degrees_[set] >> 2 * v & 3);
        if ((set & edge(u, v)) != 0 || most == max_degree_ || (most == 0 && set != 0)) continue;
        degrees_[set | edge(u, v)] = degrees_[set] + bit(2 * u) + bit(2 * v);
      }
    }
  }
}

int BlockCensus::shape_of(Mask graph) {
  if (degrees_.empty()) tabulate_degrees();
  if (shapes_[graph] >= 0) return shapes_[graph];

  std::array<std::uint16_t, bit(2 * kVertices)> counts = {};
  std::array<std::uint16_t, counts.size() + 1> seen;
  int seen_count = 0;
  for (Mask set = graph; set != 0; set = (set - 1) & graph) {
    seen[seen_count] = degrees_[set];
    seen_count += counts[degrees_[set]]++ == 0 ? 1 : 0;
  }
  std::vector<Term> terms;
  terms.reserve(seen_count);
  for (const int degrees : std::span(seen).first(seen_count)) {
    if (degrees == 0) continue;
    terms.push_back({static_cast<std::uint8_t>(degrees % 16),
                     static_cast<std::uint8_t>(degrees / 16), counts[degrees]});
  }
  terms_.push_back(terms);
  return shapes_[graph] = terms_.size() - 1;
}

}  // namespace oi::detail
