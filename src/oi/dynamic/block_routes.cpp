#include "oi/dynamic/block_routes.hpp"

#include <algorithm>
#include <array>

#include "oi/base/bits.hpp"

namespace oi::detail {
namespace {

using Pairs = std::uint64_t;  // byte s has the t of each pair (s, t)

constexpr Pairs kRising = 0x0080'c0e0'f0f8'fcfe;   // s < t
constexpr Pairs kFalling = 0x7f3f'1f0f'0703'0100;  // s > t
constexpr int kMaxSubsets = 1 << (BlockRoutes::kMaxVertices - 1);

Pairs union_of_bytes(Pairs pairs) {
  pairs |= pairs >> 32;
  pairs |= pairs >> 16;
  return (pairs | pairs >> 8) & 0xff;
}

// A set of children in the low bits, and its weight above: the order is that of the weights.
using WeighedSet = std::int64_t;

// Each child doubles the sorted list, by a merge with the same sets and that child. The merge runs
// backwards, so it never overwrites what it has yet to read.
std::array<WeighedSet, kMaxSubsets> sorted_subsets(std::span<const std::int64_t> weights) {
  std::array<WeighedSet, kMaxSubsets> sets = {};
  for (int count = 1; const std::int64_t weight : weights) {
    const WeighedSet child = weight * kMaxSubsets + count;
    // Of a set and the same with the child, the lighter is in one list and the heavier in the
    // other.
    const WeighedSet to_lighter = std::min<WeighedSet>(child, 0);
    const WeighedSet to_heavier = std::max<WeighedSet>(child, 0);
    int light = count - 1;
    for (int heavy = count - 1; heavy >= 0;) {
      const WeighedSet a = sets[heavy] + to_heavier;
      const WeighedSet b = sets[light] + to_lighter;
      sets[light + heavy + 1] = std::max(a, b);
      heavy -= a >= b ? 1 : 0;
      light -= a >= b ? 0 : 1;
    }
    for (; light >= 0; --light) sets[light] += to_lighter;
    count *= 2;
  }
  return sets;
}

}  // namespace

// A path from s goes on as a path from a neighbour of s, to the same end.
BlockRoutes::BlockRoutes(int size, std::span<const Edge> edges)
    : size_(size), ends_(bit(size)), inner_(size * size) {
  std::array<Pairs, kMaxVertices> from_neighbours = {};
  for (const auto [from, to] : edges) {
    from_neighbours[from] |= Pairs{0xff} << 8 * to;
    from_neighbours[to] |= Pairs{0xff} << 8 * from;
  }
  for (int s = 0; s < size; ++s) ends_[bit(s)] = bit<Pairs>(8 * s + s);
  for (Mask set = 1; set < bit(size); ++set) {
    Pairs ends = ends_[set];
    for (const int s : SetBits(set)) {
      ends |= union_of_bytes(ends_[set ^ bit(s)] & from_neighbours[s]) << 8 * s;
    }
    ends_[set] = ends;
  }
}

// From the heaviest set of children down, each pair of ends takes the first set that it can have.
void BlockRoutes::weigh(std::span<const std::int64_t> children) {
  const std::array<WeighedSet, kMaxSubsets> sets = sorted_subsets(children);
  Pairs settled = 0;
  for (int rank = static_cast<int>(bit(size_ - 1)) - 1; rank >= 0; --rank) {
    const int set = 2 * static_cast<int>(sets[rank] & (kMaxSubsets - 1));
    const Pairs possible = (ends_[set] & kFalling) | (ends_[set + 1] & kRising);
    for (const int pair : SetBits(possible & ~settled)) {
      const int s = pair / 8;
      const int t = pair % 8;
      inner_[s * size_ + t] =
          (sets[rank] >> (kMaxVertices - 1)) - (s > 0 ? children[s - 1] : 0) - children[t - 1];
    }
    settled |= possible;
  }
}

}  // namespace oi::detail
