#pragma once
// The inputs and outputs of the problems on bare set power series.

#include <functional>

#include "plain_series.hpp"

namespace oi::testkit {

using Count = Mod998244353;
using Table = std::vector<Count>;
using Values = std::vector<std::int64_t>;

/// Draws that many values.
using Draw = std::function<Values(std::size_t count)>;

/// A shape for each range of values: any, all near the modulus, and 0 or 1.
inline std::vector<Shape> value_shapes(
    const std::function<void(const Draw&, int n, Writer&)>& write) {
  const auto shape = [&](const char* name, std::int64_t low, std::int64_t high) -> Shape {
    return {name, [=](Random& random, int n, Writer& out) {
              write([&](std::size_t count) { return random_values(random, count, low, high); }, n,
                    out);
            }};
  };
  const std::int64_t largest = Count(-1).value;
  return {shape("random", 0, largest), shape("near-modulus", largest - 3, largest),
          shape("bits", 0, 1)};
}

inline std::vector<Shape> two_series_shapes() {
  return value_shapes([](const Draw& draw, int n, Writer& out) {
    out.line(n);
    out.line(draw(bit(n)));
    out.line(draw(bit(n)));
  });
}

inline std::vector<Shape> one_series_shapes(int constant) {
  return value_shapes([=](const Draw& draw, int n, Writer& out) {
    out.line(n);
    out.line(constant, draw(bit(n) - 1));
  });
}

inline Table read_table(Tokens& in, std::size_t count) {
  const Values values = in.list<std::int64_t>(count);
  return {values.begin(), values.end()};
}

inline void write_table(Writer& out, const Table& table) {
  Values values(table.size());
  for (std::size_t i = 0; i < table.size(); ++i) values[i] = table[i].value;
  out.line(values);
}

/// The brute force of a product, which tries every pair of sets.
template <bool MayOverlap>
void multiply_all_pairs(Tokens& in, Writer& out) {
  const Mask size = bit(in.next());
  const Table a = read_table(in, size);
  const Table b = read_table(in, size);
  Table product(size);
  for (Mask i = 0; i < size; ++i) {
    for (Mask j = 0; j < size; ++j) {
      if (MayOverlap || (i & j) == 0) product[i | j] += a[i] * b[j];
    }
  }
  write_table(out, product);
}

}  // namespace oi::testkit
