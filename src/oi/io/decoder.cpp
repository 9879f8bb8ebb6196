#include "oi/io/decoder.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "oi/base/text.hpp"

namespace oi {

ByteSource string_source(std::string_view bytes) {
  return [bytes](std::span<char> room) mutable {
    const std::size_t count = bytes.copy(room.data(), room.size());
    bytes.remove_prefix(count);
    return count;
  };
}

namespace detail {
namespace {

constexpr std::size_t kLongestCharacter = 4;

bool is_ascii(std::span<const char> bytes) {
  unsigned char all = 0;
  for (const char byte : bytes) all |= byte;
  return all < 0x80;
}

char32_t plain_form(char32_t code) {
  if (code == 0xa0 || (code >= 0x2000 && code <= 0x200f) || code == 0x202f || code == 0x205f ||
      code == 0x2060 || code == 0x3000 || code == 0xfeff) {
    return ' ';
  }
  if (code == 0x85 || code == 0x2028 || code == 0x2029) return '\n';
  return code == 0x2212 ? '-' : code;
}

}  // namespace

bool TextDecoder::read_more(std::span<char> scratch) {
  const std::size_t count = ended_ ? 0 : source_(scratch);
  pending_.append(scratch.data(), count);
  ended_ = count == 0;
  return !ended_;
}

std::optional<std::string> TextDecoder::take_binary(std::string_view signature) {
  std::vector<char> chunk(signature.size());
  while (pending_.size() < signature.size() && read_more(chunk)) {
  }
  if (encoding_ != Encoding::kUnknown || !pending_.starts_with(signature)) return std::nullopt;
  chunk.resize(1 << 16);
  while (read_more(chunk)) {
  }
  return std::exchange(pending_, {});
}

void TextDecoder::detect_encoding() {
  std::array<char, 3> start{};
  while (pending_.size() < start.size() && read_more(start)) {
  }
  const auto drop = [&](std::string_view mark) {
    const bool found = pending_.starts_with(mark);
    if (found) pending_.erase(0, mark.size());
    return found;
  };
  encoding_ = drop("\xff\xfe")   ? Encoding::kUtf16Little
              : drop("\xfe\xff") ? Encoding::kUtf16Big
                                 : Encoding::kUtf8;
  if (encoding_ == Encoding::kUtf8) drop("\xef\xbb\xbf");
}

std::string TextDecoder::decode_utf8() {
  std::string text;
  std::string_view rest = pending_;
  while (!rest.empty()) {
    const Character next = first_character(rest);
    if (next.bytes == 0 && rest.size() < kLongestCharacter && !ended_) break;
    next.bytes == 0 ? text.push_back(rest[0]) : append_utf8(text, plain_form(next.code));
    rest.remove_prefix(std::max<std::size_t>(next.bytes, 1));
  }
  pending_.erase(0, pending_.size() - rest.size());
  return text;
}

// No input format has characters beyond 16 bits, so each surrogate becomes U+FFFD, as does half a
// unit at the end.
std::string TextDecoder::decode_utf16() {
  std::string text;
  const std::size_t high = encoding_ == Encoding::kUtf16Little ? 1 : 0;
  for (std::size_t i = 0; i + 1 < pending_.size(); i += 2) {
    const char32_t unit = static_cast<unsigned char>(pending_[i + high]) << 8 |
                          static_cast<unsigned char>(pending_[i + 1 - high]);
    append_utf8(text, unit >= 0xd800 && unit < 0xe000 ? 0xfffd : plain_form(unit));
  }
  pending_.erase(0, pending_.size() / 2 * 2);
  if (ended_ && !pending_.empty()) {
    append_utf8(text, 0xfffd);
    pending_.clear();
  }
  return text;
}

std::size_t TextDecoder::read(std::span<char> text) {
  if (encoding_ == Encoding::kUnknown) detect_encoding();
  while (!ended_ || !pending_.empty()) {
    if (encoding_ != Encoding::kUtf8) {
      read_more(text.first(text.size() / 2));  // two bytes may become three
    } else if (!ended_ && pending_.empty()) {
      const std::size_t count = source_(text);
      ended_ = count == 0;
      if (is_ascii(text.first(count))) return count;  // nearly always
      pending_.assign(text.data(), count);
    } else {
      read_more(text.subspan(pending_.size()));
    }
    const std::string decoded = encoding_ == Encoding::kUtf8 ? decode_utf8() : decode_utf16();
    if (!decoded.empty()) return decoded.copy(text.data(), text.size());
  }
  return 0;
}

std::string decode_text(std::string_view bytes) {
  if (is_ascii(bytes)) return std::string(bytes);
  TextDecoder decoder(string_source(bytes));
  std::string text;
  std::array<char, 4096> chunk{};
  while (const std::size_t count = decoder.read(chunk)) text.append(chunk.data(), count);
  return text;
}

}  // namespace detail
}  // namespace oi
