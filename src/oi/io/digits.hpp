#pragma once
// Decimal digits, eight at a time in a 64-bit word. The first digit is the lowest byte.

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace oi::detail {

static_assert(std::endian::native == std::endian::little);

inline constexpr std::uint64_t kEachByte = 0x0101010101010101;
inline constexpr std::uint32_t kEightDigits = 100'000'000;

struct ParsedDigits {
  std::uint64_t value;
  int length;
};

/// The number at the start of 8 readable bytes; its length is 0 if they start with no digit.
inline ParsedDigits parse_up_to_8(const char* text) {
  std::uint64_t digits = 0;
  std::memcpy(&digits, text, 8);
  digits ^= '0' * kEachByte;
  // Adding 0x76 sets the top bit of the first byte above 9.
  const std::uint64_t others = ((digits + 0x76 * kEachByte) | digits) & 0x80 * kEachByte;
  int length = 8;
  if (others != 0) {
    length = std::countr_zero(others) / 8;
    digits = digits << (56 - 8 * length) << 8;
  }
  digits = (digits * (10 << 8 | 1) >> 8) & 0x00ff00ff00ff00ff;
  digits = (digits * (100 << 16 | 1) >> 16) & 0x0000ffff0000ffff;
  return {digits * (std::uint64_t{10000} << 32 | 1) >> 32, length};
}

/// The same for 16 bytes.
inline ParsedDigits parse_up_to_16(const char* text) {
  static constexpr std::array<std::uint32_t, 9> kPowers = {
      1, 10, 100, 1000, 10'000, 100'000, 1'000'000, 10'000'000, kEightDigits};
  const ParsedDigits head = parse_up_to_8(text);
  if (head.length < 8) return head;
  const ParsedDigits tail = parse_up_to_8(text + 8);
  return {head.value * kPowers[tail.length] + tail.value, 8 + tail.length};
}

/// The eight digits of n < 10^8, as the bytes 0..9, by halving each group three times.
inline std::uint64_t spread_digits(std::uint32_t n) {
  const std::uint64_t fours = n / 10000 | std::uint64_t{n % 10000} << 32;
  const std::uint64_t hundreds = (fours * 10486 >> 20) & 0x0000007f0000007f;
  const std::uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
  const std::uint64_t tens = (twos * 103 >> 10) & 0x000f000f000f000f;
  return tens | (twos - 10 * tens) << 8;
}

/// Writes the last 8 - `skipped` of those digits, touching 8 bytes. Returns their end.
inline char* put_digits(char* text, std::uint64_t digits, int skipped) {
  digits = (digits + '0' * kEachByte) >> 8 * skipped;
  std::memcpy(text, &digits, 8);
  return text + 8 - skipped;
}

/// Writes n in decimal, touching up to 24 bytes. Returns its end.
inline char* format_decimal(char* text, std::uint64_t n) {
  if (n < kEightDigits) {
    const std::uint64_t digits = spread_digits(static_cast<std::uint32_t>(n));
    return put_digits(text, digits, std::countr_zero(digits | std::uint64_t{1} << 56) / 8);
  }
  const std::uint64_t head = n / kEightDigits;
  if (head < 10) {
    *text++ = static_cast<char>('0' + head);
  } else {
    text = format_decimal(text, head);
  }
  return put_digits(text, spread_digits(static_cast<std::uint32_t>(n % kEightDigits)), 0);
}

}  // namespace oi::detail
