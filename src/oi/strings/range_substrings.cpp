#include "oi/strings/range_substrings.hpp"

#include <algorithm>
#include <vector>

#include "oi/base/prefetch.hpp"
#include "oi/strings/suffix_automaton.hpp"
#include "oi/tree/root_path_painter.hpp"

namespace oi {
namespace {

// Charges on the positions of a text, apart for each last letter, kept as a sum of signed prefixes.
//
// Updates outnumber queries twenty to one. So this is a Fenwick tree made wide: a prefix is noted
// at its last position and in one cell of each of a few levels, and a query adds up many cells.
class Charges {
 public:
  explicit Charges(std::span<const std::uint8_t> text)
      : text_(text), positions_(text.size() + kFanOut) {
    for (std::size_t i = 0; i < text.size(); ++i) {
      positions_[i + 1] = positions_[i];
      ++positions_[i + 1].letters_before[text[i]];
    }
    for (std::size_t last = text.size() / kFanOut; last > 0; last /= kFanOut) {
      levels_.emplace_back(last + kFanOut);
    }
  }

  // Adds the sign to each position of [0, end).
  template <int Sign>
  void add(int last_letter, unsigned end) {
    positions_[end].prefixes[last_letter] += Sign;
    const ByLetter<int> letters = positions_[end].letters_before;
    for (std::vector<Cell>& level : levels_) {
      Cell& cell = level[end /= kFanOut];
      cell.prefixes[last_letter] += Sign;
      for (int u = 0; u < kDnaLetters; ++u) cell.letters[last_letter][u] += Sign * letters[u];
    }
  }

  // The charges on [begin, end), by the letter at their position and their last letter. Requires
  // that there are none beyond.
  [[nodiscard]] SubstringCensus between(unsigned begin, unsigned end) const {
    Cell far = {};
    unsigned low = begin;
    unsigned high = end;
    for (const std::vector<Cell>& level : levels_) {
      low /= kFanOut;
      high /= kFanOut;
      for (unsigned i = std::min(high, low | (kFanOut - 1)); i > low; --i) far += level[i];
    }
    // The far prefixes cover all the near positions; each of those adds its own on the way down.
    const unsigned near_end = std::min(end, begin | (kFanOut - 1));
    SubstringCensus census;
    for (int u = 0; u < kDnaLetters; ++u) {
      const std::int64_t before = positions_[near_end].letters_before[u];
      for (int v = 0; v < kDnaLetters; ++v) {
        census[u][v] = far.letters[v][u] - far.prefixes[v] * before;
      }
    }
    ByLetter<int> charge = far.prefixes;
    for (unsigned i = near_end; i > begin; --i) {
      for (int v = 0; v < kDnaLetters; ++v) charge[v] += positions_[i].prefixes[v];
      for (int v = 0; v < kDnaLetters; ++v) census[text_[i - 1]][v] += charge[v];
    }
    return census;
  }

  // Starts to load the two lowest levels of a query.
  void prefetch(unsigned begin) const {
    detail::prefetch(&positions_[begin], kFanOut - begin % kFanOut);
    if (const unsigned cell = begin / kFanOut; !levels_.empty()) {
      detail::prefetch(&levels_[0][cell], kFanOut - cell % kFanOut);
    }
  }

 private:
  static constexpr unsigned kFanOut = 16;

  template <class T>
  using ByLetter = std::array<T, kDnaLetters>;

  // The signed number of prefixes that end here, by last letter.
  struct Position {
    ByLetter<int> prefixes;
    ByLetter<int> letters_before;
  };
  // The same for a range of ends, with the letters in those prefixes.
  struct Cell {
    ByLetter<int> prefixes;
    ByLetter<ByLetter<std::int64_t>> letters;

    void operator+=(const Cell& other) {
      for (int v = 0; v < kDnaLetters; ++v) {
        prefixes[v] += other.prefixes[v];
        for (int u = 0; u < kDnaLetters; ++u) letters[v][u] += other.letters[v][u];
      }
    }
  };

  std::span<const std::uint8_t> text_;
  std::vector<Position> positions_;
  std::vector<std::vector<Cell>> levels_;
};

struct Query {
  int number;
  Range range;
};

FlatLists<Query> group_by_end(std::span<const Range> ranges, int n) {
  return {n + 1, [&](auto add) {
            for (int i = 0; i < std::ssize(ranges); ++i) {
              const auto [begin, end] = ranges[i];
              if (begin >= end) continue;
              detail::require_range(begin, end, n);
              add(end, Query{i, ranges[i]});
            }
          }};
}

}  // namespace

// Sweep the end of the range, and charge each distinct substring to the start of its last
// occurrence so far: a range holds those that are charged inside it. The suffixes of the swept part
// are a root path in the automaton's tree of links. Each state's colour is where it last ended, so
// a piece of one colour is a run of lengths whose old charges are a run of positions.
void for_each_substring_census(std::span<const std::uint8_t> text, std::span<const Range> ranges,
                               const std::function<void(int, const SubstringCensus&)>& visit) {
  const int n = static_cast<int>(text.size());
  const FlatLists<Query> by_end = group_by_end(ranges, n);
  const std::span queries = by_end.items();
  auto query = queries.begin();
  constexpr int kNever = 0;
  const SuffixAutomaton automaton(text, kDnaLetters);
  RootPathPainter last_ends(RootedTree(automaton.links()), automaton.lengths(), kNever);
  Charges charges(text);
  for (int end = 1; end <= n; ++end) {
    const int letter = text[end - 1];
    int shorter = 0;  // the piece has the lengths above this, up to `longest`
    last_ends.prefetch(automaton.prefix_state(std::min(end + 4, n)));
    for (const auto [old_end, longest] : last_ends.paint(automaton.prefix_state(end), end)) {
      if (old_end != kNever && longest > 0) {
        charges.add<-1>(letter, old_end - shorter);
        charges.add<1>(letter, old_end - longest);
      }
      shorter = longest;
    }
    charges.add<1>(letter, end);
    for (; query != queries.end() && query->range.end == end; ++query) {
      if (query + 1 != queries.end()) charges.prefetch(query[1].range.begin);
      visit(query->number, charges.between(query->range.begin, end));
    }
  }
}

}  // namespace oi
