#include "oi/strings/ternary_matches.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "oi/base/prefetch.hpp"
#include "oi/series/transform.hpp"
#include "oi/simd/target.hpp"
#include "oi/strings/match_kernels.hpp"

namespace oi {
namespace {

constexpr int kMinBlock = Transform::kMinSize / 2;
constexpr int kMaxBlock = Transform::kMaxSize / 2;

// For each digit, the transform of where it is among `count` places of the text, which start at
// `first` and go in `direction`. Places outside the text have no digit.
std::array<Spectrum, 3> digit_spectra(const Transform& transform, std::string_view text, int first,
                                      int direction, int count) {
  std::vector<char> window(count);
  for (int i = 0; i < count; ++i) {
    const int place = first + direction * i;
    if (0 <= place && place < std::ssize(text)) window[i] = text[place];
  }
  std::array<Spectrum, 3> spectra;
  std::vector<Residue> marks(count);
  for (int digit = 0; digit < 3; ++digit) {
    for (int i = 0; i < count; ++i) marks[i] = Residue::from_reduced(window[i] == '0' + digit);
    spectra[digit] = transform.forward(marks);
  }
  return spectra;
}

}  // namespace

PackedMatcher::Planes::Planes(std::string_view digits)
    : size(static_cast<int>(digits.size())),
      low(size / 64 + detail::MatchKernels::kPadding),
      high(low.size()) {
  for (int i = 0; i < size; ++i) {
    const std::uint64_t digit = digits[i] - '0';
    require(digit <= 2, "character {} is not 0, 1 or 2", i);
    low[i / 64] |= digit % 2 << i % 64;
    high[i / 64] |= digit / 2 << i % 64;
  }
}

PackedMatcher::PackedMatcher(std::string_view a, std::string_view b) : a_(a), b_(b) {}

void PackedMatcher::require_substrings(int x, int y, int length) const {
  require(std::min({x, y, length}) >= 0 && length <= std::min(a_.size - x, b_.size - y),
          "the strings have no {} digits from {} and {}", length, x, y);
}

int PackedMatcher::count(int x, int y, int length) const {
  require_substrings(x, y, length);
  return length -
         detail::kernels<detail::MatchKernels>().count_mismatches(
             {a_.low.data(), a_.high.data(), x}, {b_.low.data(), b_.high.data(), y}, length);
}

// Building costs (n / S)^2 products of length 2 S, and a question scans S / 2 digits, so they
// balance at a multiple of n / sqrt q. Its factor is measured.
int BlockMatcher::block_size_for(int length, std::int64_t question_count) {
  constexpr double kFactor = 64;
  const double balanced = kFactor * length / std::sqrt(std::max<std::int64_t>(question_count, 1));
  const double size = std::clamp<double>(std::min(balanced, length / 4.0), kMinBlock, kMaxBlock);
  return static_cast<int>(std::bit_floor(static_cast<unsigned>(size)));
}

// A block of a, reversed, times 2 S digits of b gives its matches at S offsets. Each is added to
// what the blocks before it have on the same diagonal.
BlockMatcher::BlockMatcher(std::string_view a, std::string_view b, int block_size)
    : packed_(a, b), block_size_(block_size) {
  require(kMinBlock <= block_size && block_size <= kMaxBlock &&
              std::has_single_bit<unsigned>(block_size),
          "the block size is {}, expected a power of two in 16..2^24", block_size);
  const ModulusScope scope(kDefaultModulus);
  const Transform transform(2 * block_size);
  std::vector<std::array<Spectrum, 3>> windows;
  for (int first = -block_size; first < std::ssize(b); first += block_size) {
    windows.push_back(digit_spectra(transform, b, first, 1, 2 * block_size));
  }
  const int blocks = ceil_div(static_cast<int>(a.size()), block_size);
  stride_ = windows.size() * block_size;
  prefixes_ = Buffer<int>((blocks + 1) * stride_);
  std::fill_n(prefixes_.data(), stride_, 0);
  std::vector<Residue> matches(block_size);
  for (int i = 1; i <= blocks; ++i) {
    const auto block = digit_spectra(transform, a, i * block_size - 1, -1, block_size);
    int* row = &prefixes_[i * stride_];
    std::fill_n(row, block_size, 0);
    std::copy_n(row - stride_, stride_ - block_size, row + block_size);
    for (const auto& window : windows) {
      const std::array<Transform::Term, 3> terms = {
          {{block[0], window[0]}, {block[1], window[1]}, {block[2], window[2]}}};
      transform.sum_of_products(terms, block_size - 1, matches);
      for (const Residue more : matches) *row++ += static_cast<int>(more.value());
    }
  }
}

// The matches of a[t] with b[t + offset] for t from `begin` to `end`, negated if that is backwards.
int BlockMatcher::count_clipped(int begin, int end, int offset) const {
  const int first = std::max(std::min(begin, end), -offset);
  const int last = std::min({std::max(begin, end), packed_.a_.size, packed_.b_.size - offset});
  const int matches = packed_.count(first, first + offset, last - first);
  return begin <= end ? matches : -matches;
}

// The difference of two prefixes, each corrected from the nearest one that is known.
int BlockMatcher::count(int x, int y, int length) const {
  packed_.require_substrings(x, y, length);
  if (length <= block_size_ / 2) return packed_.count(x, y, length);
  const auto nearest = [&](int place) { return (place + block_size_ / 2) & -block_size_; };
  const auto known = [&](int boundary) {
    return &prefixes_[boundary / block_size_ * stride_ + std::max(boundary + y - x, 0)];
  };
  const int begin = nearest(x);
  const int end = nearest(x + length);
  detail::prefetch(known(begin));
  detail::prefetch(known(end));
  const int ragged = count_clipped(x, begin, y - x) + count_clipped(end, x + length, y - x);
  return *known(end) - *known(begin) + ragged;
}

}  // namespace oi
