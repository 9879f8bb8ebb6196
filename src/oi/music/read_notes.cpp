#include "oi/music/read_notes.hpp"

#include <algorithm>
#include <charconv>
#include <optional>

#include "oi/base/text.hpp"

namespace oi {
namespace {

constexpr std::int64_t kNanosecondsAMillisecond = 1'000'000;
constexpr std::int64_t kLatestNanosecond = kLatestTime * kNanosecondsAMillisecond;

// Whole nanoseconds, rounded down; none if the text is no time in the allowed range.
std::optional<std::int64_t> parse_nanoseconds(std::string_view text) {
  std::int16_t exponent = 0;
  const auto* mark = std::ranges::find_if(text, [](char c) { return c == 'e' || c == 'E'; });
  if (mark != text.end()) {
    const char* digits = mark + 1 != text.end() && mark[1] == '+' ? mark + 2 : mark + 1;
    const auto [stop, error] = std::from_chars(digits, text.end(), exponent);
    if (error != std::errc() || stop != text.end()) return std::nullopt;
    text = {text.begin(), mark};
  }
  if (text.empty() || text == ".") return std::nullopt;
  const std::size_t point = std::min(text.find('.'), text.size());
  int wanted = static_cast<int>(point) + exponent + 9;  // the digits down to a nanosecond
  std::int64_t value = 0;
  for (std::size_t i = 0; i < text.size() || wanted > 0; ++i) {
    if (i == point) continue;
    const char digit = i < text.size() ? text[i] : '0';
    if (digit < '0' || digit > '9') return std::nullopt;
    if (wanted-- > 0) value = 10 * value + (digit - '0');
    if (value > kLatestNanosecond) return std::nullopt;
  }
  return value;
}

std::int64_t read_nanoseconds(Reader& in, std::string_view field) {
  const std::string_view text = in.word(field, 100);
  const std::optional<std::int64_t> time = parse_nanoseconds(text);
  if (!time) {
    in.fail(fmt::format("{} is '{}', expected seconds in 0..{}, such as 1.25", field,
                        detail::printable(text), kLatestTime / 1000));
  }
  return *time;
}

Milliseconds rounded(std::int64_t nanoseconds) {
  return (nanoseconds + kNanosecondsAMillisecond / 2) / kNanosecondsAMillisecond;
}

}  // namespace

std::vector<Note> read_notes(Reader& in) {
  const int n = in.integer("n", 0, kMaxNotes);
  std::vector<Note> notes;
  notes.reserve(n);
  while (std::ssize(notes) < n) {
    const std::int64_t start = read_nanoseconds(in, "start");
    const std::int64_t end = read_nanoseconds(in, "end");
    in.require(start <= end, "the note ends before it starts");
    notes.push_back({rounded(start), rounded(end), in.integer("pitch", 0, kPitchCount - 1)});
  }
  return notes;
}

}  // namespace oi
