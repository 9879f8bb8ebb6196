#include "oi/music/structure.hpp"

#include <algorithm>
#include <cmath>

#include "oi/base/bits.hpp"
#include "oi/music/melodies.hpp"
#include "oi/music/phrases.hpp"

namespace oi::detail {
namespace {

// Sums over the notes that a melody and a phrase share, in millionths.
struct Moments {
  std::int64_t smoothness = 0;
  std::int64_t weight = 0;
  std::int64_t pitch = 0;  // weighted, like the next
  std::int64_t pitch_squared = 0;

  Moments& operator-=(const Moments& part) {
    return *this = {smoothness - part.smoothness, weight - part.weight, pitch - part.pitch,
                    pitch_squared - part.pitch_squared};
  }

  [[nodiscard]] double mean() const {
    return static_cast<double>(pitch) / static_cast<double>(weight);
  }

  // The paper's deviation of pitch, which is per second of the phrase and not per weight.
  [[nodiscard]] double deviation(double seconds) const {
    const Int128 scaled = Int128{pitch_squared} * weight - Int128{pitch} * pitch;
    const auto narrow = static_cast<std::int64_t>(scaled);  // converts far faster
    const double squares =
        narrow == scaled ? static_cast<double>(narrow) : static_cast<double>(scaled);
    return std::sqrt(squares / (static_cast<double>(weight) * kMillion * seconds));
  }
};

template <class T>
using PerMelody = std::array<T, kMelodyNumbers>;

// Walks down the phrase tree with every melody's moments in the phrase at hand.
class PhraseWalk {
 public:
  explicit PhraseWalk(const Score& score)
      : score_(score), phrases_(find_phrases(score)), melodies_(find_melodies(score)) {}

  StructureGains run() {
    gains_ = {std::vector<double>(score_.note_count()), std::vector<double>(score_.note_count())};
    PerMelody<Moments> whole = moments_of(0, score_.chord_count());
    for (int q = 1; q < kMelodyNumbers; ++q) {
      if (whole[q].weight > 0) {
        usual_deviation_[q] = whole[q].deviation(seconds(0, score_.chord_count()));
      }
    }
    visit(whole, {});
    return std::move(gains_);
  }

 private:
  [[nodiscard]] double seconds(int begin, int end) const {
    return to_seconds(score_.chord_time[end] - score_.chord_time[begin]);
  }

  [[nodiscard]] PerMelody<Moments> moments_of(int begin, int end) const {
    PerMelody<Moments> moments{};
    for (int i = score_.chord_first[begin]; i < score_.chord_first[end]; ++i) {
      const std::int64_t pitch = score_.notes[i].pitch;
      for (const MelodyNote& part : melodies_[i]) {
        Moments& sums = moments[part.melody];
        sums.smoothness += part.smoothness;
        sums.weight += part.weight;
        sums.pitch += part.weight * pitch;
        sums.pitch_squared += part.weight * pitch * pitch;
      }
    }
    return moments;
  }

  // A melody's *reach* is its greatest mean + deviation in this phrase and those above it.
  // Uses the moments up.
  void visit(PerMelody<Moments>& moments, PerMelody<double> reach) {
    const Phrase& phrase = phrases_[visited_++];
    const double length = seconds(phrase.begin, phrase.end);
    double excess = 0;  // of deviation over the usual, weighted by smoothness
    double smoothness = 0;
    for (int q = 1; q < kMelodyNumbers; ++q) {
      if (moments[q].weight == 0) continue;
      const double deviation = moments[q].deviation(length);
      reach[q] = std::max(reach[q], moments[q].mean() + deviation);
      excess += static_cast<double>(moments[q].smoothness) * (deviation - usual_deviation_[q]);
      smoothness += static_cast<double>(moments[q].smoothness);
    }
    if (phrase.cut == 0) return add_voicing(phrase, reach);
    if (smoothness > 0) add_swell(phrase, excess / smoothness);

    // Sum the part with fewer notes, and subtract for the other.
    const std::vector<int>& first = score_.chord_first;
    const bool left_is_smaller = 2 * first[phrase.cut] < first[phrase.begin] + first[phrase.end];
    PerMelody<Moments> smaller =
        left_is_smaller ? moments_of(phrase.begin, phrase.cut) : moments_of(phrase.cut, phrase.end);
    for (int q = 1; q < kMelodyNumbers; ++q) moments[q] -= smaller[q];
    visit(left_is_smaller ? smaller : moments, reach);
    visit(left_is_smaller ? moments : smaller, reach);
  }

  // A ramp from 0 at the phrase's ends to its peak at the cut. A lopsided phrase gets less.
  void add_swell(const Phrase& phrase, double excess) {
    const Milliseconds begin = score_.chord_time[phrase.begin];
    const Milliseconds cut = score_.chord_time[phrase.cut];
    const Milliseconds end = score_.chord_time[phrase.end];
    const double peak = to_seconds(std::min(cut - begin, end - cut)) /
                        std::sqrt(to_seconds(end - begin)) * phrase.cohesion * excess;
    const double rise = peak / static_cast<double>(cut - begin);
    const double fall = peak / static_cast<double>(end - cut);
    for (int i = score_.chord_first[phrase.begin]; i < score_.chord_first[phrase.end]; ++i) {
      const Milliseconds start = score_.notes[i].start;
      gains_.curve[i] += start < cut ? rise * static_cast<double>(start - begin)
                                     : fall * static_cast<double>(end - start);
    }
  }

  void add_voicing(const Phrase& leaf, const PerMelody<double>& reach) {
    for (int i = score_.chord_first[leaf.begin]; i < score_.chord_first[leaf.end]; ++i) {
      for (const MelodyNote& part : melodies_[i]) {
        if (part.melody > 1) {
          gains_.voicing[i] += std::min(0.0, reach[part.melody] - reach[part.melody ^ 1]);
        }
      }
    }
  }

  const Score& score_;
  std::vector<Phrase> phrases_;
  std::vector<NoteMelodies> melodies_;
  PerMelody<double> usual_deviation_{};  // over the whole piece
  std::size_t visited_ = 0;
  StructureGains gains_;
};

}  // namespace

StructureGains structure_gains(const Score& score) { return PhraseWalk(score).run(); }

}  // namespace oi::detail
