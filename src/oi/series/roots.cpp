#include "oi/series/roots.hpp"

#include <algorithm>

#include "oi/modular/primes.hpp"

namespace oi::detail {
namespace {

// Entry 2^j + k is entry k times a root of order 2^(j+2), all of them powers of `generator`.
std::vector<Multiplier> bit_reversed_roots(Residue generator, std::size_t count) {
  std::vector<Multiplier> roots(count);
  roots[0] = Multiplier(1, modulus());
  for (std::size_t known = 1; known < count; known *= 2) {
    const std::uint32_t step = generator.pow((modulus().value() - 1) / (4 * known)).value();
    for (std::size_t k = 0; k < known; ++k) {
      roots[known + k] = Multiplier(modulus().multiply(roots[k].value, step), modulus());
    }
  }
  return roots;
}

}  // namespace

Roots::Roots(std::uint32_t prime, std::size_t leaves) : prime_(prime) {
  const ModulusScope scope(prime);
  Residue non_square = 2;
  while (non_square.pow((prime - 1) / 2) == 1) non_square += 1;
  roots_ = bit_reversed_roots(non_square, leaves / 2);
  inverse_roots_ = bit_reversed_roots(non_square.inverse(), leaves / 2);
}

std::shared_ptr<const Roots> Roots::find(std::uint32_t m, std::size_t leaves) {
  constexpr std::size_t kCachedPrimes = 8;
  thread_local std::vector<std::shared_ptr<const Roots>> cache;
  if ((m - 1) % leaves != 0) return nullptr;
  const auto cached = std::ranges::find(cache, m, &Roots::prime);
  if (cached != cache.end()) {
    if ((*cached)->roots_.size() < leaves / 2) *cached = std::make_shared<Roots>(m, leaves);
    return *cached;
  }
  if (!is_prime(m)) return nullptr;
  if (cache.size() == kCachedPrimes) cache.erase(cache.begin());
  return cache.emplace_back(std::make_shared<Roots>(m, leaves));
}

}  // namespace oi::detail
