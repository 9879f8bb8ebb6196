#include "oi/io/reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "oi/base/text.hpp"

namespace oi {
namespace {

constexpr std::size_t kChunk = std::size_t{1} << 16;
constexpr std::size_t kPadding = 32;         // what `integer` may look at past the window
constexpr std::size_t kLongestNumber = 200;  // more bytes than a message ever quotes

// Counts in single bytes, a short run at a time, which compilers turn into vector code.
std::int64_t count_newlines(std::string_view text) {
  constexpr std::size_t kRun = 128;
  std::int64_t total = 0;
  for (; text.size() >= kRun; text.remove_prefix(kRun)) {
    std::uint8_t count = 0;
    for (std::size_t i = 0; i < kRun; ++i) count += text[i] == '\n' ? 1 : 0;
    total += count;
  }
  return total + std::ranges::count(text, '\n');
}

std::string describe_alphabet(std::string_view alphabet) {
  const bool is_range =
      alphabet.size() > 3 && alphabet.back() - alphabet[0] + 1 == std::ssize(alphabet);
  return is_range ? fmt::format("{}..{}", alphabet[0], alphabet.back())
                  : fmt::format("one of {}", fmt::join(alphabet, ", "));
}

}  // namespace

// Columns count bytes, which are characters here: any other text than ASCII is itself a fault.
Reader::Place Reader::Place::after(std::string_view text) const {
  const std::int64_t newlines = count_newlines(text);
  if (newlines == 0) return {line, column + std::ssize(text)};
  return {line + newlines, static_cast<std::int64_t>(text.size() - text.rfind('\n'))};
}

Reader::Reader(ByteSource source)
    : decoder_(std::move(source)), buffer_(kPadding), cursor_(buffer_.data()), end_(cursor_) {}

// Moves the window on to the cursor and extends it. False if the input has ended.
bool Reader::refill() {
  const char* counted = buffer_.data();
  if (token_ != nullptr) {
    window_place_ = token_place_ = window_place_.after({counted, token_});
    counted = std::exchange(token_, nullptr);
  }
  window_place_ = window_place_.after({counted, cursor_});
  const std::size_t kept = end_ - cursor_;
  if (cursor_ != buffer_.data()) std::copy(cursor_, end_, buffer_.data());
  if (buffer_.size() < kept + kChunk / 2 + kPadding) buffer_.resize(kept + kChunk + kPadding);
  const std::size_t count =
      decoder_.read(std::span(buffer_).subspan(kept, buffer_.size() - kept - kPadding));
  std::fill_n(&buffer_[kept + count], kPadding, '\0');
  cursor_ = buffer_.data();
  end_ = cursor_ + kept + count;
  return count > 0;
}

std::optional<char> Reader::peek() {
  do {
    while (is_blank(*cursor_)) ++cursor_;
  } while (cursor_ == end_ && refill());
  return cursor_ == end_ ? std::nullopt : std::optional(*cursor_);
}

// A token that is too long comes back cut to `max_length` + 1 bytes, however much has arrived.
std::string_view Reader::next_token(std::string_view field, std::size_t max_length) {
  if (at_end()) {
    token_ = cursor_;
    fail(fmt::format("the input ends, expected {}", field));
  }
  std::size_t length = 0;
  do {
    length = std::find_if(cursor_ + length, end_, [](char c) { return is_blank(c); }) - cursor_;
  } while (cursor_ + length == end_ && length <= max_length && refill());
  if (length > max_length) length = max_length + 1;
  token_ = cursor_;
  cursor_ += length;
  return {token_, length};
}

Int128 Reader::unusual_integer(std::string_view field, Int128 low, Int128 high) {
  const std::string_view token = next_token(field, kLongestNumber);
  const bool negative = token[0] == '-';
  const char* digits = token.data() + (negative || token[0] == '+' ? 1 : 0);
  std::uint64_t magnitude = 0;
  const auto [stop, error] = std::from_chars(digits, cursor_, magnitude);
  if (stop == digits || stop != cursor_) {
    fail(fmt::format("{} is '{}', expected an integer in {}..{}", field, detail::printable(token),
                     low, high));
  }
  const Int128 value = negative ? -Int128{magnitude} : Int128{magnitude};
  if (error != std::errc() || token.size() > kLongestNumber || value < low || value > high) {
    fail(low > high ? fmt::format("{} is {}, but there is none", field, detail::printable(token))
                    : fmt::format("{} is {}, expected {}..{}", field, detail::printable(token), low,
                                  high));
  }
  return value;
}

std::vector<Residue> Reader::residues(std::size_t count, std::string_view field) {
  std::vector<Residue> values;
  values.reserve(count);
  while (values.size() < count) values.push_back(residue(field));
  return values;
}

std::string_view Reader::word(std::string_view field, std::size_t max_length) {
  const std::string_view token = next_token(field, max_length);
  require(token.size() <= max_length, "{} is longer than {} characters", field, max_length);
  return token;
}

std::string_view Reader::word(std::string_view field, std::size_t max_length,
                              std::string_view alphabet) {
  const std::string_view token = word(field, max_length);
  std::array<bool, 256> allowed{};
  for (const unsigned char c : alphabet) allowed[c] = true;
  const auto* stray = std::ranges::find_if(token, [&](unsigned char c) { return !allowed[c]; });
  if (stray != token.end()) {
    token_ = stray;
    const std::size_t bytes =
        std::max<std::size_t>(detail::first_character({stray, cursor_}).bytes, 1);
    fail(fmt::format("{} has '{}', expected {}", field, detail::printable({stray, bytes}),
                     describe_alphabet(alphabet)));
  }
  return token;
}

char Reader::letter(std::string_view field, std::string_view alphabet) {
  const std::string_view token = next_token(field, kLongestNumber);
  if (token.size() != 1 || alphabet.find(token[0]) == std::string_view::npos) {
    fail(fmt::format("{} is '{}', expected {}", field, detail::printable(token),
                     describe_alphabet(alphabet)));
  }
  return token[0];
}

void Reader::skip_line() {
  do {
    cursor_ = std::find_if(cursor_, end_, [](char c) { return c == '\n' || c == '\r'; });
  } while (cursor_ == end_ && refill());
}

void Reader::finish() {
  if (ignore_rest_ || at_end()) return;
  const std::string_view token = next_token("", kLongestNumber);
  fail(fmt::format("'{}' follows the complete input", detail::printable(token)));
}

void Reader::fail(std::string_view reason) const {
  const Place place =
      token_ != nullptr ? window_place_.after({buffer_.data(), token_}) : token_place_;
  refuse("line {}, column {}: {}", place.line, place.column, reason);
}

}  // namespace oi
