#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/base/error.hpp"
#include "oi/io/decoder.hpp"
#include "oi/io/digits.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

inline constexpr std::string_view kLowercaseLetters = "abcdefghijklmnopqrstuvwxyz";

/// Reads tokens that are separated by any white space, in constant memory, however the text was
/// saved (see `TextDecoder`). Each call names its field, and a fault throws `Error` with the place:
/// `line 3, column 7: vertex is 12, expected 0..9`. A returned view lasts until the next call.
class Reader {
 public:
  explicit Reader(ByteSource source);
  /// The text must outlive the reader.
  explicit Reader(std::string_view text) : Reader(string_source(text)) {}
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;

  /// An integer in [low, high]. Name a wider type: `in.integer<std::int64_t>("sum", 0, kMaxSum)`.
  template <std::integral Int = int>
  Int integer(std::string_view field, std::type_identity_t<Int> low,
              std::type_identity_t<Int> high) {
    const char* start = cursor_;
    while (is_blank(*start)) ++start;
    const bool negative = *start == '-';
    const auto [magnitude, length] = detail::parse_up_to_16(start + negative);
    const char* stop = start + negative + length;
    const auto value = static_cast<std::int64_t>(negative ? -magnitude : magnitude);
    if (length == 0 || !is_blank(*stop) || Int128{value} < low || Int128{value} > high) {
      [[unlikely]] { return static_cast<Int>(unusual_integer(field, low, high)); }
    }
    token_ = start;
    cursor_ = stop;
    return static_cast<Int>(value);
  }

  /// `count` integers in [low, high].
  template <std::integral Int = int>
  std::vector<Int> integers(std::size_t count, std::string_view field,
                            std::type_identity_t<Int> low, std::type_identity_t<Int> high) {
    std::vector<Int> values;
    values.reserve(count);
    while (values.size() < count) values.push_back(integer<Int>(field, low, high));
    return values;
  }

  /// One of `count` things that the text numbers from `first`, as a number from 0.
  int index(std::string_view field, int count, int first = 1) {
    return integer(field, first, first + count - 1) - first;
  }

  /// A value below the current modulus, or `count` of them.
  Residue residue(std::string_view field) {
    return Residue::from_reduced(integer<std::uint32_t>(field, 0, modulus().value() - 1));
  }
  std::vector<Residue> residues(std::size_t count, std::string_view field);

  /// A token of at most `max_length` bytes; the second form takes only letters of the alphabet.
  std::string_view word(std::string_view field, std::size_t max_length);
  std::string_view word(std::string_view field, std::size_t max_length, std::string_view alphabet);

  /// A token that is one letter of the alphabet.
  char letter(std::string_view field, std::string_view alphabet);

  /// The first byte of the next token, which stays unread; none if only white space is left.
  std::optional<char> peek();
  bool at_end() { return !peek(); }

  /// Before anything is read: the whole input as it is, if it starts with a binary format's
  /// signature.
  std::optional<std::string> binary(std::string_view signature) {
    return decoder_.take_binary(signature);
  }

  /// Passes over the rest of the current line, such as a comment.
  void skip_line();

  /// Ends the input: refuses any token that is left, unless `allow_trailing_text` was called.
  void finish();
  void allow_trailing_text() { ignore_rest_ = true; }

  /// Like `oi::require`, with the place of the token that was read last.
  template <class... Args>
  void require(bool condition, fmt::format_string<Args...> reason, Args... arguments) const {
    if (!condition) [[unlikely]] {
      fail(fmt::vformat(reason, fmt::make_format_args(arguments...)));
    }
  }
  [[noreturn]] void fail(std::string_view reason) const;

 private:
  struct Place {
    std::int64_t line = 1;
    std::int64_t column = 1;
    [[nodiscard]] Place after(std::string_view text) const;
  };

  // White space, and the Ctrl-Z with which DOS ends a file.
  static bool is_blank(char c) {
    constexpr std::uint64_t kBlanks = std::uint64_t{1} << ' ' | 0x1f << '\t' | 1 << 0x1a;
    return static_cast<unsigned char>(c) <= ' ' && has_bit(kBlanks, c);
  }

  Int128 unusual_integer(std::string_view field, Int128 low, Int128 high);
  std::string_view next_token(std::string_view field, std::size_t max_length);
  bool refill();

  // The window is [buffer_.data(), end_), followed by zeros: they are neither blanks nor digits, so
  // `integer` needs no test for its end. Places are worked out only when the window moves.
  detail::TextDecoder decoder_;
  std::vector<char> buffer_;
  const char* cursor_;
  const char* end_;
  const char* token_ = nullptr;  // the last token; null once it has left the window
  Place token_place_;            // its place in that case
  Place window_place_;
  bool ignore_rest_ = false;
};

}  // namespace oi
