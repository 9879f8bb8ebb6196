#include "oi/music/midi.hpp"

#include <array>
#include <optional>
#include <utility>

#include "oi/base/error.hpp"
#include "oi/music/midi_clock.hpp"

namespace oi {
namespace {

// A stretch of the file, read from the front.
class Bytes {
 public:
  Bytes(std::string_view bytes, std::size_t offset) : rest_(bytes), offset_(offset) {}

  [[nodiscard]] bool empty() const { return rest_.empty(); }
  [[nodiscard]] std::size_t offset() const { return offset_; }
  [[nodiscard]] std::string_view view() const { return rest_; }

  Bytes take(std::size_t count, const char* what) {
    require(count <= rest_.size(), "byte {}: {} is cut short", offset_, what);
    const Bytes taken(rest_.substr(0, count), offset_);
    rest_.remove_prefix(count);
    offset_ += count;
    return taken;
  }

  [[nodiscard]] int peek(const char* what) const { return Bytes(*this).number(1, what); }

  // Big-endian.
  std::uint32_t number(std::size_t count, const char* what) {
    std::uint32_t value = 0;
    for (const unsigned char byte : take(count, what).view()) value = value << 8 | byte;
    return value;
  }

  int data_byte() {
    const auto byte = static_cast<int>(number(1, "an event"));
    require(byte < 0x80, "byte {}: a data byte is 0x{:02X}, expected one below 0x80", offset_ - 1,
            byte);
    return byte;
  }

  // Seven bits a byte, with the top bit set on all but the last.
  std::uint32_t variable_number() {
    std::uint32_t value = 0;
    for (int count = 0; count < 4; ++count) {
      const std::uint32_t byte = number(1, "an event");
      value = value << 7 | (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    refuse("byte {}: a number takes more than four bytes", offset_ - 4);
  }

 private:
  std::string_view rest_;
  std::size_t offset_;
};

// The body of the next chunk of that name. RIFF has little-endian lengths, padded to be even.
enum class Container { kMidi, kRiff };
Bytes next_chunk(Bytes& bytes, std::string_view name, Container container) {
  while (true) {
    require(!bytes.empty(), "byte {}: the file ends, expected a chunk {}", bytes.offset(), name);
    const bool wanted = bytes.take(4, "a chunk's name").view() == name;
    std::uint32_t length = bytes.number(4, "a chunk's length");
    if (container == Container::kRiff) length = __builtin_bswap32(length);
    const Bytes body = bytes.take(length, "a chunk");
    if (wanted) return body;
    if (container == Container::kRiff && length % 2 == 1) bytes.take(1, "a chunk's padding");
  }
}

Bytes unwrapped(std::string_view file) {
  Bytes bytes(file, 0);
  if (file.starts_with("RIFF")) {
    bytes.take(8, "the RIFF header");
    require(bytes.take(4, "the RIFF header").view() == "RMID",
            "byte 8: this RIFF file is not MIDI");
    bytes = next_chunk(bytes, "data", Container::kRiff);
  }
  require(bytes.view().starts_with("MThd"), "byte {}: expected MThd, the start of a MIDI file",
          bytes.offset());
  return bytes;
}

// Collects the tracks of one piece after another. Until a piece ends, its times are ticks.
class Scanner {
 public:
  explicit Scanner(int division) : division_(division) {}

  void scan_track(Bytes track) {
    const std::size_t first_note = piece_.notes.size();
    tick_ = 0;
    for (int running_status = 0; !track.empty();) {
      tick_ += track.variable_number();
      const int status =
          track.peek("an event") < 0x80 ? running_status : track.number(1, "an event");
      require(status != 0, "byte {}: the track's first event has no status", track.offset());
      if (status < 0xf0) {
        channel_event(running_status = status, track);
      } else if (!system_event(status, track)) {
        break;
      }
    }
    for (std::size_t note = first_note; note < links_.size(); ++note) {
      while (close_oldest(links_[note].key)) {
      }
    }
  }

  void end_piece() {
    const detail::MidiClock clock(division_, std::exchange(tempo_changes_, {}));
    for (std::size_t i = 0; i < piece_.notes.size(); ++i) {
      Note& note = piece_.notes[i];
      const std::optional<Milliseconds> end = clock.time_of(note.end);
      require(end.has_value(), "byte {}: the note ends after {} s", piece_.velocity_offsets[i],
              kLatestTime / 1000);
      note = {*clock.time_of(note.start), *end, note.pitch};
    }
    contents_.pieces.push_back(std::exchange(piece_, {}));
    links_.clear();
  }

  MidiContents finish() { return std::move(contents_); }

 private:
  static constexpr int kPercussion = 9;
  static constexpr int kNoNote = -1;

  void channel_event(int status, Bytes& track) {
    const int kind = status & 0xf0;
    const int channel = status & 0x0f;
    const int pitch = track.data_byte();
    if (kind == 0xc0 || kind == 0xd0) return;
    const int velocity = track.data_byte();
    if (kind > 0x90 || channel == kPercussion) return;
    const int key = channel * kPitchCount + pitch;
    if (kind == 0x80 || velocity == 0) return static_cast<void>(close_oldest(key));

    require(note_count_++ < kMaxNotes, "byte {}: the file has more than {} notes",
            track.offset() - 1, kMaxNotes);
    const int note = static_cast<int>(piece_.notes.size());
    piece_.notes.push_back({tick_, tick_, pitch});
    piece_.velocity_offsets.push_back(track.offset() - 1);
    links_.push_back({key});
    OpenNotes& open = open_[key];
    (open.oldest == kNoNote ? open.oldest : links_[open.newest].next) = note;
    open.newest = note;
  }

  // False at the end of the track.
  bool system_event(int status, Bytes& track) {
    require(status == 0xf0 || status == 0xf7 || status == 0xff,
            "byte {}: a file cannot hold the status 0x{:02X}", track.offset() - 1, status);
    const std::uint32_t meta_type = status == 0xff ? track.number(1, "an event") : 0;
    Bytes body = track.take(track.variable_number(), "an event");
    if (meta_type == 0x51 && body.view().size() == 3) {
      tempo_changes_.push_back({tick_, body.number(3, "a tempo")});
    }
    if (meta_type == 0x03 && contents_.title.empty()) contents_.title = body.view();
    return meta_type != 0x2f;
  }

  bool close_oldest(int key) {
    int& oldest = open_[key].oldest;
    if (oldest == kNoNote) return false;
    piece_.notes[oldest].end = tick_;
    oldest = links_[oldest].next;
    return true;
  }

  // The open notes of each key of each channel form a queue, linked through `links_`.
  struct OpenNotes {
    int oldest = kNoNote;
    int newest = kNoNote;
  };
  struct Link {
    int key;
    int next = kNoNote;
  };

  int division_;
  std::int64_t tick_ = 0;
  int note_count_ = 0;
  std::array<OpenNotes, 16 * kPitchCount> open_{};
  std::vector<Link> links_;
  std::vector<detail::TempoChange> tempo_changes_;
  MidiPiece piece_;
  MidiContents contents_;
};

}  // namespace

MidiContents scan_midi(std::string_view file) {
  Bytes bytes = unwrapped(file);
  Bytes header = next_chunk(bytes, "MThd", Container::kMidi);
  const std::uint32_t format = header.number(2, "the header");
  require(format <= 2, "byte {}: the format is {}, expected 0..2", header.offset() - 2, format);
  const std::uint32_t tracks = header.number(2, "the header");
  const auto division = static_cast<int>(header.number(2, "the header"));
  require(detail::MidiClock::is_valid(division),
          "byte {}: the division 0x{:04X} is no unit of time", header.offset() - 2, division);
  Scanner scanner(division);
  for (std::uint32_t track = 0; track < tracks; ++track) {
    if (format == 2 && track > 0) scanner.end_piece();
    scanner.scan_track(next_chunk(bytes, "MTrk", Container::kMidi));
  }
  scanner.end_piece();
  return scanner.finish();
}

}  // namespace oi
