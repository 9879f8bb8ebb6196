#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/music/beam_kernels.hpp"
#include "oi/music/dynamics.hpp"
#include "oi/music/melodies.hpp"
#include "oi/music/phrases.hpp"
#include "oi/music/piano_roll.hpp"
#include "oi/music/read_notes.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

std::vector<Note> parse(std::string_view text) {
  Reader in(text);
  return read_notes(in);
}

std::vector<Note> example() {
  return parse("9  0 2 48  0 .5 64  .5 1 65  1 2 67  2 3 43  2 2.5 71  2.5 3 74  3 4 48  3 4 72");
}

TEST(Notes, TimesAreRoundedExactlyHalvesUp) {
  EXPECT_EQ(parse("3  0.0005 1.0004999999999999999 60  5e-4 1E+7 0  2. 2.0015 127"),
            (std::vector<Note>{{1, 1000, 60}, {1, kLatestTime, 0}, {2000, 2002, 127}}));
  for (const char* time : {"-1", "1,5", ".", "1.2.3", "1e", "nan", "10000000.001", "1e30000"}) {
    EXPECT_NE(refusal([&] { return parse(fmt::format("1 0 {} 60", time)); }), "") << time;
  }
  EXPECT_EQ(refusal([] { return parse("1 1.0002 1.0001 60"); }),
            "line 1, column 10: the note ends before it starts");
}

TEST(Dynamics, TheExampleHasItsPhrasesAndMelodies) {
  const detail::Score score(example());
  const std::vector<detail::Phrase> phrases = detail::find_phrases(score);
  std::vector<int> cuts;
  for (const detail::Phrase& phrase : phrases) {
    if (phrase.cut != 0) cuts.push_back(phrase.cut);
  }
  EXPECT_EQ(cuts, (std::vector{2, 1, 5, 3, 4}));
  EXPECT_NEAR(phrases[0].cohesion, 0.4449, 5e-5);

  const auto melodies = detail::find_melodies(score);
  std::array<int, detail::kMelodyNumbers> smoothness{};
  for (const auto& parts : melodies) {
    for (const detail::MelodyNote& part : parts) smoothness[part.melody] += part.smoothness;
  }
  const int bass = melodies[0][1].melody;
  EXPECT_EQ(smoothness[1], 700'627);
  EXPECT_EQ(smoothness[bass], 598'334);
  EXPECT_EQ(smoothness[bass ^ 1], 1'772'852);
}

TEST(Dynamics, TheExampleHasItsVelocities) {
  const Dynamics paper = find_dynamics(example(), DynamicsModel::kPaper);
  EXPECT_NEAR(paper.curve[4], -0.4619, 5e-5);
  EXPECT_NEAR(paper.terms[1].values[4] / 0.15, -25.6486, 5e-5);
  EXPECT_EQ(paper.velocities, (std::vector{49, 80, 75, 80, 43, 76, 73, 46, 78}));
  EXPECT_EQ(find_dynamics(example(), DynamicsModel::kDefault).velocities,
            (std::vector{46, 69, 63, 68, 48, 85, 77, 52, 88}));
}

TEST(Beam, RanksMovesAsSortingDoes) {
  using detail::BeamKernels;
  on_every_target([] {
    Random random;
    for (int round = 0; round < 200; ++round) {
      BeamKernels::PerMove totals;
      BeamKernels::PerMove states;
      std::vector<std::tuple<std::int64_t, bool, std::int64_t, int>> order;
      for (int move = 0; move < BeamKernels::kMoves; ++move) {
        totals[move] = random.between(-1, 3);
        states[move] = random.below(5);
        order.emplace_back(totals[move], move < BeamKernels::kWidth, states[move], -move);
      }
      std::sort(order.rbegin(), order.rend());
      BeamKernels::PerMove ranks;
      detail::kernels<BeamKernels>().rank_moves(totals, states, ranks);
      std::set<std::pair<bool, std::int64_t>> reached;
      for (const auto& [total, half, state, negated_move] : order) {
        const bool ranked = total >= 0 && reached.emplace(half, state).second;
        ASSERT_EQ(std::min<std::int64_t>(ranks[-negated_move], BeamKernels::kMoves),
                  ranked ? std::ssize(reached) - 1 : BeamKernels::kMoves);
      }
    }
  });
}

TEST(VelocityFit, SqueezesBlendsAndStaysInRange) {
  for (int velocity = 1; velocity <= kMaxVelocity; ++velocity) {
    EXPECT_EQ(VelocityFit().apply(velocity, 100), velocity);
    EXPECT_EQ(VelocityFit{.amount = 0}.apply(100, velocity), velocity);
  }
  EXPECT_EQ((VelocityFit{40, 90}.apply(1, 0)), 40);
  EXPECT_EQ((VelocityFit{40, 90}.apply(64, 0)), 65);
  EXPECT_EQ((VelocityFit{40, 90, 0.5}.apply(127, 50)), 70);
  EXPECT_EQ((VelocityFit{40, 90, 0.1}.apply(127, 120)), 90);
}

TEST(Correlation, IsUndefinedForAConstantList) {
  EXPECT_DOUBLE_EQ(correlation(std::vector{1, 2, 3}, std::vector{1, 3, 2}), 0.5);
  EXPECT_TRUE(std::isnan(correlation(std::vector{1, 2}, std::vector{7, 7})));
}

TEST(PianoRoll, ATitleStaysText) {
  const std::string svg = draw_piano_roll("<script>&\x1b\xff", example(),
                                          find_dynamics(example(), DynamicsModel::kPaper));
  EXPECT_NE(svg.find(">&#60;script&#62;&#38;\\x1b\\xff</text>"), std::string::npos);
}

TEST(Dynamics, RefuseWhatNoPianoPlays) {
  const std::array backwards = {Note{20, 10, 60}};
  const std::array one_note = {Note{0, 10, 60}};
  EXPECT_EQ(refusal([&] { return find_dynamics(backwards, DynamicsModel::kPaper); }),
            "there is no note of pitch 60 from 20 ms to 10 ms");
  EXPECT_EQ(refusal([] {
              return VelocityFit{90, 80}.apply(64, 64);
            }),
            "velocities cannot be fitted into 90..80 by an amount of 1");
  EXPECT_EQ(refusal([] {
              return correlation(std::array{1, 2}, std::array{1});
            }),
            "the lists have 2 and 1 values");
  EXPECT_EQ(refusal([&] { return draw_piano_roll("", one_note, {}); }),
            "the dynamics are not those of the 1 notes");
}

}  // namespace
}  // namespace oi
