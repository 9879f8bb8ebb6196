#include "oi/music/midi.hpp"

#include <gtest/gtest.h>

#include "oi/base/error_testing.hpp"
#include "oi/base/fuzz_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/base/text.hpp"
#include "oi/music/dynamics.hpp"

namespace oi {
namespace {

using Notes = std::vector<Note>;

std::string hex(std::string_view text) {
  std::string bytes;
  for (const std::string_view byte : detail::split(text, " ")) {
    bytes += static_cast<char>(std::stoi(std::string(byte), nullptr, 16));
  }
  return bytes;
}

std::string big_endian(std::size_t value, int bytes) {
  std::string text;
  while (bytes-- > 0) text += static_cast<char>(value >> 8 * bytes);
  return text;
}

std::string chunk(const char* name, const std::string& body) {
  return name + big_endian(body.size(), 4) + body;
}

// With the division 500, a tick lasts a millisecond until the tempo changes.
std::string midi(int format, const std::vector<std::string>& tracks, int division = 500) {
  std::string file =
      chunk("MThd", big_endian(format, 2) + big_endian(tracks.size(), 2) + big_endian(division, 2));
  for (const std::string& track : tracks) file += chunk("MTrk", track);
  return file;
}

std::string as_rmid(const std::string& file) {
  const std::string length = big_endian(file.size(), 4);
  return "RIFF....RMIDDISP" + hex("1 0 0 0 41 0") + "data" +
         std::string(length.rbegin(), length.rend()) + file;
}

Notes notes_of(const std::string& file) { return scan_midi(file).pieces.at(0).notes; }

// Running status across a system-exclusive and a meta event, overlapping notes of one key,
// percussion, a one-byte event, a note left open, and junk after the end of the track.
std::string busy_track() {
  return hex(
      "0 90 3c 40  0 f0 1 f7  0 ff 3 1 41  a 3c 41  a 3c 0  0 99 24 7f  0 c0 5  a 80 3c 0  0 91 3e "
      "42  81 0 ff 2f 0  f4");
}

TEST(Midi, FindsNotesAndTheirVelocityBytes) {
  for (const std::string& file : {midi(0, {busy_track()}), as_rmid(midi(0, {busy_track()}))}) {
    const MidiContents contents = scan_midi(file);
    EXPECT_EQ(contents.title, "A");
    EXPECT_EQ(contents.pieces[0].notes, (Notes{{0, 20, 60}, {10, 30, 60}, {30, 158, 62}}));
    std::string velocities;
    for (const std::size_t offset : contents.pieces[0].velocity_offsets) velocities += file[offset];
    EXPECT_EQ(velocities, hex("40 41 42"));
  }
}

TEST(Midi, TheLastTempoAtATickHoldsForAllTracksButInFormatTwo) {
  const std::vector tracks = {hex("0 90 3c 40  64 ff 51 3 0 0 1  64 3c 0"),
                              hex("64 ff 51 3 3 d0 90")};
  EXPECT_EQ(notes_of(midi(1, tracks)), (Notes{{0, 150, 60}}));
  EXPECT_EQ(notes_of(midi(2, tracks)), (Notes{{0, 100, 60}}));
  EXPECT_EQ(scan_midi(midi(2, tracks)).pieces.size(), 2U);
}

TEST(Midi, FramesIgnoreTheTempo) {
  const std::string track = hex("0 ff 51 3 0 0 1  1 90 3c 40  3b 3c 0");
  EXPECT_EQ(notes_of(midi(0, {track}, 0xe750)), (Notes{{1, 30, 60}}));     // 25 x 80: 0.5 ms a tick
  EXPECT_EQ(notes_of(midi(0, {track}, 0xe302)), (Notes{{17, 1001, 60}}));  // 29.97 x 2
}

TEST(Midi, DamageIsRefusedWithItsOffset) {
  const auto fault = [](const std::string& file) {
    return refusal([&] { return scan_midi(file); });
  };
  EXPECT_EQ(fault(midi(3, {})), "byte 8: the format is 3, expected 0..2");
  EXPECT_EQ(fault(midi(0, {}, 0)), "byte 12: the division 0x0000 is no unit of time");
  EXPECT_EQ(fault(midi(0, {""}).substr(0, 14)), "byte 14: the file ends, expected a chunk MTrk");
  EXPECT_EQ(fault(midi(0, {hex("0 90 3c")})), "byte 25: an event is cut short");
  EXPECT_EQ(fault(midi(0, {hex("0 3c 40")})), "byte 23: the track's first event has no status");
  EXPECT_EQ(fault(midi(0, {hex("0 f4")})), "byte 23: a file cannot hold the status 0xF4");
  EXPECT_EQ(fault(midi(0, {hex("80 80 80 80 0")})), "byte 22: a number takes more than four bytes");
  EXPECT_EQ(fault(midi(0, {hex("ff ff ff 7f 90 3c 40")}, 1)),
            "byte 28: the note ends after 10000000 s");
}

TEST(Midi, AMutatedFileIsScannedOrRefused) {
  const int rounds = fuzz_rounds();
  const std::string plain = midi(1, {busy_track(), hex("5 ff 51 3 3 d0 90  0 92 30 10  20 30 0")});
  Random random;
  int scanned = 0;
  for (int round = 0; round < rounds; ++round) {
    std::string file = round % 4 == 0 ? as_rmid(plain) : plain;
    for (int changes = random.between(1, 4); changes > 0; --changes) {
      const std::size_t place = random.below(file.size());
      file[place] = static_cast<char>(random.next());
    }
    if (random.chance(0.1)) file.resize(random.below(file.size()));
    MidiContents contents;
    if (!refusal([&] { contents = scan_midi(file); }).empty()) continue;
    ++scanned;
    for (const MidiPiece& piece : contents.pieces) {
      for (const std::size_t offset : piece.velocity_offsets) {
        ASSERT_GT(static_cast<signed char>(file.at(offset)), 0);
      }
      for (const int velocity : find_dynamics(piece.notes, DynamicsModel::kDefault).velocities) {
        ASSERT_TRUE(velocity >= 1 && velocity <= kMaxVelocity);
      }
    }
  }
  EXPECT_GT(scanned, rounds / 10);
}

TEST(MidiLarge, TakesAMillionOpenNotesWithATempoEach) {
  const std::string event = hex("1 ff 51 3 f 42 40  0 90 3c 40");
  std::string track;
  for (int i = 0; i < 1'000'000; ++i) track += event;
  const Notes notes = notes_of(midi(0, {track}));
  EXPECT_EQ(notes.at(999'998), (Note{1'999'997, 1'999'999, 60}));
}

TEST(MidiLarge, TakesTheMostTracks) {
  const std::vector tracks(65535, busy_track());
  EXPECT_EQ(notes_of(midi(1, tracks)).size(), 3 * tracks.size());
  EXPECT_EQ(scan_midi(midi(2, tracks)).pieces.size(), tracks.size());
}

}  // namespace
}  // namespace oi
