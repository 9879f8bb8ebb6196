// A phrase's *binding* is its cohesion times its weight. The best tree has the most binding, with
// each level counting half as much as the one above. That takes cubic time, so it is found only for
// short phrases; a long one is cut greedily, somewhere in its middle half.
#include "oi/music/phrases.hpp"

#include <algorithm>

namespace oi::detail {
namespace {

constexpr int kShortPhrase = 16;  // chords
constexpr double kTie = 1e-9;

// The first of the choices [first, last] whose value is within kTie of the greatest.
template <class Value>
int first_best(int first, int last, Value value) {
  double best = value(first);
  for (int choice = first + 1; choice <= last; ++choice) best = std::max(best, value(choice));
  int chosen = last;  // from the end, as that needs no branch
  for (int choice = last; choice >= first; --choice) {
    chosen = value(choice) < best - kTie ? chosen : choice;
  }
  return chosen;
}

class PhraseFinder {
 public:
  explicit PhraseFinder(const Score& score)
      : score_(score), from_begin_(score.chord_count() + 1), to_end_(score.chord_count() + 1) {
    Milliseconds silence = 0;
    Milliseconds sounding_until = score.chord_time[0];
    for (int chord = 0; chord < score.chord_count(); ++chord) {
      for (int i = score.chord_first[chord]; i < score.chord_first[chord + 1]; ++i) {
        silence += std::max<Milliseconds>(0, score.notes[i].start - sounding_until);
        if (i == score.chord_first[chord]) silence_before_.push_back(silence);
        sounding_until = std::max(sounding_until, score.notes[i].end);
      }
    }
    silence_before_.push_back(silence);
  }

  std::vector<Phrase> find() {
    phrases_.reserve(2 * score_.chord_count());
    sweep_forwards(0, score_.chord_count());
    sweep_backwards(0, score_.chord_count());
    divide(0, score_.chord_count(), from_begin_.back().cohesion);
    return std::move(phrases_);
  }

 private:
  struct Strength {
    double cohesion;
    double binding;
  };

  void add_chord(Harmony& harmony, int chord) const {
    for (int i = score_.chord_first[chord]; i < score_.chord_first[chord + 1]; ++i) {
      harmony.add(score_.notes[i].pitch, score_.weight[i]);
    }
  }

  [[nodiscard]] Strength strength(const Harmony& harmony, int begin, int end) const {
    const Milliseconds length = score_.chord_time[end] - score_.chord_time[begin];
    const Milliseconds sounding = length - (silence_before_[end] - silence_before_[begin]);
    const double cohesion =
        harmony.degree() * static_cast<double>(sounding) / static_cast<double>(length);
    return {cohesion, cohesion * harmony.total_weight()};
  }

  void sweep_forwards(int begin, int end) {
    Harmony harmony;
    for (int cut = begin + 1; cut <= end; ++cut) {
      add_chord(harmony, cut - 1);
      from_begin_[cut] = strength(harmony, begin, cut);
    }
  }

  void sweep_backwards(int begin, int end) {
    Harmony harmony;
    for (int cut = end - 1; cut > begin; --cut) {
      add_chord(harmony, cut);
      to_end_[cut] = strength(harmony, cut, end);
    }
  }

  // Needs both sweeps over the phrase. Each part inherits the one from the end that it shares.
  void divide(int begin, int end, double cohesion) {
    if (end - begin <= kShortPhrase) return divide_optimally(begin, end);
    const int margin = (end - begin) / 4;
    const int cut = first_best(begin + margin, end - margin, [&](int choice) {
      return from_begin_[choice].binding + to_end_[choice].binding;
    });
    phrases_.push_back({begin, end, cut, cohesion});
    if (cut - begin > kShortPhrase) sweep_backwards(begin, cut);
    divide(begin, cut, from_begin_[cut].cohesion);
    if (end - cut > kShortPhrase) sweep_forwards(cut, end);
    divide(cut, end, to_end_[cut].cohesion);
  }

  // A leaf counts as if it were cut for ever with no loss: 1 + 1/2 + 1/4 + ... times its binding.
  void divide_optimally(int offset, int last) {
    const int count = last - offset;
    for (int begin = count - 1; begin >= 0; --begin) {
      Harmony harmony;
      for (int end = begin + 1; end <= count; ++end) {
        add_chord(harmony, offset + end - 1);
        const Strength own = strength(harmony, offset + begin, offset + end);
        std::array<double, kShortPhrase> values;
        values[begin] = 2 * own.binding;
        for (int cut = begin + 1; cut < end; ++cut) {
          values[cut] = own.binding + (best_[begin][cut].value + best_[cut][end].value) / 2;
        }
        const int cut = first_best(begin, end - 1, [&](int choice) { return values[choice]; });
        best_[begin][end] = {values[cut], own.cohesion, cut};
      }
    }
    emit_best(offset, 0, count);
  }

  void emit_best(int offset, int begin, int end) {
    const Choice& choice = best_[begin][end];
    const bool is_leaf = choice.cut == begin;
    phrases_.push_back(
        {offset + begin, offset + end, is_leaf ? 0 : offset + choice.cut, choice.cohesion});
    if (is_leaf) return;
    emit_best(offset, begin, choice.cut);
    emit_best(offset, choice.cut, end);
  }

  struct Choice {
    double value;
    double cohesion;
    int cut;  // the phrase's own beginning for a leaf
  };

  const Score& score_;
  std::vector<Milliseconds> silence_before_;  // each chord
  std::vector<Strength> from_begin_;          // at c: of [begin, c), for the phrase at hand
  std::vector<Strength> to_end_;              // at c: of [c, end)
  std::array<std::array<Choice, kShortPhrase + 1>, kShortPhrase> best_{};
  std::vector<Phrase> phrases_;
};

}  // namespace

std::vector<Phrase> find_phrases(const Score& score) { return PhraseFinder(score).find(); }

}  // namespace oi::detail
