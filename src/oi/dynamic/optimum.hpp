#pragma once

#include <algorithm>
#include <cstdint>

#include "oi/modular/residue.hpp"

namespace oi {

/// The largest value among some candidates, and how many of them reach it. These pairs are a
/// semiring: `+` pools two sets of candidates, and `*` takes one from each. `Optimum{}` has no
/// candidate. Only the value tells that, since a number of ways may be 0 as a residue.
/// The magnitudes of all values in a product must add up to less than 2^59.
struct Optimum {
  static constexpr std::int64_t kImpossible = -(std::int64_t{1} << 61);

  std::int64_t value = kImpossible;
  Residue ways;

  /// A single candidate.
  [[nodiscard]] static Optimum of(std::int64_t value) { return {value, 1}; }

  [[nodiscard]] bool possible() const { return value > kImpossible / 2; }

  /// A sum of up to 16 terms and products, reduced once at the end, and without branches.
  class Sum {
   public:
    void add(const Optimum& a) { add(a.value, a.ways.value()); }
    void add(const Optimum& a, const Optimum& b) {
      add(a.value + b.value, std::uint64_t{a.ways.value()} * b.ways.value());
    }
    void add(std::int64_t term, std::uint64_t count) {
      ways_ = (ways_ & -std::uint64_t{value_ >= term}) + (count & -std::uint64_t{term >= value_});
      value_ = std::max(value_, term);
    }
    [[nodiscard]] std::int64_t value() const { return value_; }
    [[nodiscard]] Optimum total() const {
      return {value_, Residue::from_reduced(modulus().reduce(ways_))};
    }

   private:
    std::int64_t value_ = kImpossible;
    std::uint64_t ways_ = 0;
  };

  friend Optimum operator+(const Optimum& a, const Optimum& b) {
    Sum sum;
    sum.add(a);
    sum.add(b);
    return sum.total();
  }
  friend Optimum operator*(const Optimum& a, const Optimum& b) {
    return {std::max(a.value + b.value, kImpossible), a.ways * b.ways};
  }
  friend bool operator==(const Optimum& a, const Optimum& b) {
    return (a.value == b.value && a.ways == b.ways) || (!a.possible() && !b.possible());
  }
};

}  // namespace oi
