#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "oi/base/memory.hpp"
#include "oi/sieves/sieve_kernels.hpp"

namespace oi::detail {

/// The primes from 7 to a limit, a segment at a time, as bits laid out by `kWheel`.
class WheelSieve {
 public:
  explicit WheelSieve(std::int64_t limit);

  /// Sieves the next segment; false if there is none.
  bool advance();

  [[nodiscard]] std::span<const std::uint64_t> words() const { return {words_.data(), size_ / 8}; }
  /// The multiple of 30 at which the segment starts.
  [[nodiscard]] std::int64_t first_number() const { return 30 * first_byte_; }

 private:
  // The multiples p (30 j + r), for the eight residues r, are a *turn*. Each bit of a byte occurs
  // once in it, and the next turn is the same p bytes on.
  struct Prime {
    std::int64_t turn;  // the byte at which its next turn starts
    std::int32_t value;
    std::array<std::int32_t, 8> offsets;  // of the byte for each bit

    Prime(int p, std::int64_t first_turn);
    void cross_off(std::uint8_t* bytes, std::int64_t first_byte, std::int64_t end_byte);
  };

  void make_patterns();
  void correct_the_ends();
  [[nodiscard]] std::uint8_t* bytes() { return reinterpret_cast<std::uint8_t*>(words_.data()); }

  std::int64_t limit_;
  std::int64_t first_byte_ = 0;
  std::size_t size_ = 0;      // in bytes
  std::size_t overhang_ = 0;  // how far past the segment a turn may go
  Buffer<std::uint64_t> words_;
  std::vector<int> patterned_;
  std::vector<std::vector<std::uint8_t>> pattern_bytes_;
  std::vector<SievePattern> patterns_;
  std::vector<Prime> small_;
  std::vector<Prime> large_;
};

}  // namespace oi::detail
