#include <gtest/gtest.h>

#include "oi/base/error_testing.hpp"
#include "oi/base/fuzz_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/io/reader.hpp"

namespace oi {
namespace {

using namespace std::string_literals;

// Mostly numbers and blanks, with marks, odd characters and loose bytes among them.
std::string random_text(Random& random) {
  const std::vector<std::string> starts = {"", "", "", "\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"};
  const std::vector<std::string> oddities = {"-",      "+",      "ab",     "\x1a", "\0"s,  "\r",
                                             "\u00a0", "\u2212", "\u200b", "\xe3", "\xd8", "\t"};
  std::string text = random.pick(starts);
  if (random.chance(0.02)) text.append(random.between(65'000, 66'000), ' ');  // past one window
  for (int left = random.below(40); left > 0; --left) {
    const int shift = random.below(64);
    text += std::to_string(random.next() >> shift);
    if (random.chance(0.03)) text += random.pick(oddities);
    if (random.chance(0.01)) text += static_cast<char>(random.next());
    if (random.chance(0.95)) text += random.pick(" \n"s);
  }
  return text;
}

// What a random run of calls returns, and how it ends.
std::vector<std::string> transcript(const ByteSource& source, Random calls) {
  std::vector<std::string> seen;
  const std::string ending = refusal([&] {
    for (Reader in(source); !in.at_end();) {
      const int call = calls.below(20);
      if (call == 0) {
        in.skip_line();
      } else if (call == 1) {
        seen.emplace_back(in.word("s", 20, "0123456789"));
      } else if (call == 2) {
        const int count = calls.between(1, 20);
        for (const auto value : in.integers<std::int64_t>(count, "a", -5, INT64_MAX)) {
          seen.push_back(std::to_string(value));
        }
      } else {
        seen.push_back(std::to_string(in.integer<std::uint64_t>("x", 0, UINT64_MAX)));
      }
    }
  });
  seen.push_back(ending);
  return seen;
}

TEST(Reader, AnyBytesReadTheSameHoweverAPipeCutsThem) {
  Random random;
  int complete = 0;
  for (int round = 0; round < fuzz_rounds(); ++round) {
    const std::string text = random_text(random);
    const ByteSource cut = [&, source = string_source(text)](std::span<char> room) {
      const std::size_t most = std::size_t{1} << random.below(text.size() < 2000 ? 5 : 16);
      return source(room.first(std::min(most, room.size())));
    };
    const Random calls(round);
    const std::vector<std::string> whole = transcript(string_source(text), calls);
    ASSERT_EQ(transcript(cut, calls), whole) << round;
    complete += whole.back().empty() ? 1 : 0;
  }
  EXPECT_GT(complete, fuzz_rounds() / 20);
}

}  // namespace
}  // namespace oi
