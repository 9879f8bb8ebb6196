#include "oi/series/online.hpp"

#include <algorithm>

#include "oi/modular/spans.hpp"
#include "oi/series/transform.hpp"

namespace oi {

// When i terms are known, the last `length` of them pay what they owe to the next `length`, where
// that is the lowest set bit of i. Every pair of terms meets in just one such step, or in one
// block.
Series convolve_online(std::span<const Residue> kernel,
                       const std::function<Residue(std::size_t, Residue)>& next) {
  constexpr std::size_t kBlock = 128;
  struct Level {
    Transform transform;
    Spectrum kernel;
  };
  const std::size_t n = kernel.size();
  std::vector<Level> levels;
  for (std::size_t length = kBlock; length < n; length *= 2) {
    const Transform transform(2 * length);
    levels.push_back({transform, transform.forward(kernel.first(std::min(n, 2 * length)))});
  }
  const Series backwards(kernel.rend() - std::min(n, kBlock), kernel.rend());
  Series terms(n);  // beyond i: the sums so far
  Series owed;
  for (std::size_t i = 0; i < n; ++i) {
    const std::size_t in_block = i % kBlock;
    if (i > 0 && in_block == 0) {
      const std::size_t length = i & -i;
      const Level& level = levels[floor_log2(length / kBlock)];
      owed.resize(std::min(length, n - i));
      level.transform.product(level.transform.forward(std::span(terms).subspan(i - length, length)),
                              level.kernel, length, owed);
      add_each(std::span(terms).subspan(i, owed.size()), owed);
    }
    terms[i] = next(i, terms[i] + dot(std::span(terms).subspan(i - in_block, in_block),
                                      std::span(backwards).last(in_block + 1).first(in_block)));
  }
  return terms;
}

}  // namespace oi
