#include "oi/strings/concatenations.hpp"

#include <numeric>

namespace oi {
namespace {

// The non-empty strings that some ranges can make, by their first letter.
using ByFirstLetter = std::array<Residue, kDnaLetters>;

// Count each string by its greedy split, whose first piece is as long as can be. A piece that
// starts with u either ends the string, or is followed by a letter v that it cannot take in. Those
// that can are as many as the substrings from u to v, less the one-letter string if u = v. If the
// range has no u, that same correction stands for the empty piece.
ByFirstLetter prepend(const SubstringCensus& census, const ByFirstLetter& rest) {
  ByFirstLetter strings;
  for (int u = 0; u < kDnaLetters; ++u) {
    const std::int64_t pieces =
        std::accumulate(census[u].begin(), census[u].end(), std::int64_t{0});
    strings[u] = rest[u] + pieces;
    for (int v = 0; v < kDnaLetters; ++v) strings[u] += rest[v] * (pieces - census[u][v]);
  }
  return strings;
}

}  // namespace

std::vector<Residue> count_concatenations(std::span<const PieceSource> sources) {
  require(!sources.empty(), "there is no text to take pieces from");
  std::vector<ByFirstLetter> strings(sources.front().ranges.size());
  for (auto source = sources.rbegin(); source != sources.rend(); ++source) {
    require(source->ranges.size() == strings.size(), "the texts have {} and {} ranges",
            strings.size(), source->ranges.size());
    for_each_substring_census(
        source->text, source->ranges,
        [&](int i, const SubstringCensus& census) { strings[i] = prepend(census, strings[i]); });
  }
  std::vector<Residue> counts;
  counts.reserve(strings.size());
  for (const ByFirstLetter& by_letter : strings) {
    counts.push_back(std::accumulate(by_letter.begin(), by_letter.end(), Residue(1)));
  }
  return counts;
}

}  // namespace oi
