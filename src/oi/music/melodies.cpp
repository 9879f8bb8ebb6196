// A melody is split by dealing its notes in order into two lines, for the greatest smoothness. A
// note's smoothness depends on its two neighbours, so the exact search has O(n^3) states; a beam
// keeps the best few after each note.
#include "oi/music/melodies.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "oi/base/bits.hpp"
#include "oi/music/beam_kernels.hpp"
#include "oi/simd/target.hpp"

namespace oi::detail {
namespace {

constexpr int kNone = -1;

// Of a value in 0..1, halves up.
int millionths(double value) { return (static_cast<int>(2 * kMillion * value) + 1) / 2; }

Milliseconds held_until(const Note& note, const Note& next) {
  return std::min(note.end, next.start) - note.start;
}

// From one note of a line to the next. A step of no duration, or from no note, is not legato at
// all.
struct Step {
  Step() = default;
  Step(const Note& from, const Note& to) {
    if (to.start == from.start) return;
    const double per_millisecond = 1 / static_cast<double>(to.start - from.start);
    legato = static_cast<double>(held_until(from, to)) * per_millisecond;
    slope = (to.pitch - from.pitch) * per_millisecond * (1000.0 / 32);
    weight = loudness(held_until(from, to));
  }

  double legato = 0;  // the share of the step that the first note sounds
  double slope = 0;   // in 32 semitones a second
  double weight = 0;
};

// The note between two steps is as smooth as straight * e^-bend.
struct Joint {
  Joint(const Step& in, const Step& out)
      : straight(out.weight * in.legato * out.legato),
        bend((in.slope - out.slope) * (in.slope - out.slope)) {}

  [[nodiscard]] int smoothness() const { return millionths(straight * std::exp(-bend)); }

  double straight;
  double bend;
};

class Beam {
 public:
  explicit Beam(std::span<const Note> notes) : notes_(notes), moves_(notes.size()) {
    states_[0][0].total = 0;
    for (int next = 1; next < std::ssize(notes); ++next) deal(next);
  }

  [[nodiscard]] std::int64_t best_total() const {
    return states_[(notes_.size() - 1) % 2][0].total;
  }

  // The line, 0 or 1, of each note.
  [[nodiscard]] std::vector<std::uint8_t> best_lines() const {
    std::vector<std::uint8_t> lines(notes_.size());
    int rank = 0;
    for (std::size_t note = notes_.size() - 1; note > 0; --note) {
      const int move = moves_[note][rank];
      lines[note - 1] = lines[note] ^ move / kWidth;
      rank = move % kWidth;
    }
    return lines;
  }

 private:
  static constexpr int kWidth = BeamKernels::kWidth;

  // How the two lines end, after some note.
  struct State {
    std::int64_t total = -1;   // none, while the beam is not full
    int before = kNone;        // that note's predecessor in its line
    int other = kNone;         // the other line's last note
    int before_other = kNone;  // and the one before that
    Step into_last;
    Step into_other;
  };

  static std::int64_t pair_of(int high, int low) {
    return std::int64_t{high + 1} << 32 | (low + 1);
  }

  // Move r joins the note to the line of the last one, from the state of rank r; move kWidth + r
  // joins it to the other line. States rank by total, and then by their three notes.
  void deal(int next) {
    const int last = next - 1;
    const std::array<State, kWidth>& old = states_[last % 2];
    const Step along(notes_[last], notes_[next]);
    BeamKernels::PerMove totals;
    BeamKernels::PerMove ends;
    BeamKernels::RealPerMove straight;
    BeamKernels::RealPerMove bend;
    for (int rank = 0; rank < kWidth; ++rank) {
      const State& from = old[rank];
      const auto offer = [&](int move, Joint joint, int earlier) {
        totals[move] = from.total;
        ends[move] = pair_of(from.other, earlier);
        straight[move] = joint.straight;
        bend[move] = joint.bend;
      };
      across_[rank] = from.other == kNone ? Step() : Step(notes_[from.other], notes_[next]);
      offer(rank, {from.into_last, along}, from.before_other);
      offer(kWidth + rank, {from.into_other, across_[rank]}, from.before);
    }
    kernels_.add_smoothness(straight, bend, totals);
    BeamKernels::PerMove ranks;
    kernels_.rank_moves(totals, ends, ranks);
    std::array<std::uint8_t, 2 * BeamKernels::kMoves + 1> ranked;
    ranked.fill(BeamKernels::kMoves);
    for (int move = 0; move < BeamKernels::kMoves; ++move) ranked[ranks[move]] = move;

    for (int rank = 0; rank < kWidth; ++rank) {
      const int move = moves_[next][rank] = ranked[rank];
      const State& from = old[move % kWidth];
      State& to = states_[next % 2][rank];
      if (move == BeamKernels::kMoves) {
        to = {};
      } else if (move < kWidth) {
        to = {totals[move], last, from.other, from.before_other, along, from.into_other};
      } else {
        to = {totals[move], from.other, last, from.before, across_[move - kWidth], from.into_last};
      }
    }
  }

  const BeamKernels& kernels_ = kernels<BeamKernels>();
  std::span<const Note> notes_;
  std::array<Step, kWidth> across_;  // to the note at hand, from each state's other line
  std::array<std::array<State, kWidth>, 2> states_{};  // after an even and an odd note, best first
  std::vector<std::array<std::uint8_t, kWidth>> moves_;  // for each note, what led to each rank
};

void grow(const Score& score, int melody, const std::vector<int>& members,
          std::vector<NoteMelodies>& parts) {
  const int level = floor_log2(melody);
  std::vector<Note> notes(members.size());
  for (std::size_t i = 0; i < notes.size(); ++i) notes[i] = score.notes[members[i]];
  std::int64_t total = 0;
  Step in;
  for (std::size_t i = 0; i < notes.size(); ++i) {
    const bool is_last = i + 1 == notes.size();
    const Step out = is_last ? Step() : Step(notes[i], notes[i + 1]);
    const double weight = is_last ? score.weight[members[i]] : out.weight;
    total += (parts[members[i]][level] = {melody, millionths(weight), Joint(in, out).smoothness()})
                 .smoothness;
    in = out;
  }
  if (level + 1 == kMelodyLevels) return;

  const Beam beam(notes);
  if (beam.best_total() <= total) return;
  const std::vector<std::uint8_t> lines = beam.best_lines();
  std::array<std::vector<int>, 2> halves;
  for (std::size_t i = 0; i < members.size(); ++i) halves[lines[i]].push_back(members[i]);
  for (const int line : {0, 1}) grow(score, 2 * melody + line, halves[line], parts);
}

}  // namespace

std::vector<NoteMelodies> find_melodies(const Score& score) {
  std::vector<NoteMelodies> parts(score.note_count());
  std::vector<int> all(score.note_count());
  std::iota(all.begin(), all.end(), 0);
  grow(score, 1, all, parts);
  return parts;
}

}  // namespace oi::detail
