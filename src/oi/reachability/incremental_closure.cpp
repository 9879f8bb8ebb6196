#include "oi/reachability/incremental_closure.hpp"

#include "oi/reachability/closure_kernels.hpp"
#include "oi/reachability/transitive_closure.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

// By single words while they are fewer than the vectors of a whole row.
void spread(BitMatrix& matrix, const detail::RowDifference& rows,
            const detail::RowDifference& gain) {
  const std::size_t stride = matrix.words_per_row();
  if (gain.filled_words().size() * BitMatrix::kWordsPerBlock > stride) {
    return matrix.spread_to_rows(rows.bits(), gain.bits());
  }
  for (const int word : gain.filled_words()) {
    std::uint64_t* column = &matrix[0][word];
    rows.for_each([=, bits = gain.bits()[word]](int row) { column[row * stride] |= bits; });
  }
}

}  // namespace

void detail::RowDifference::assign(ConstBitRow a, ConstBitRow b) {
  count_ = kernels<ClosureKernels>().list_difference(a.data(), b.data(), bits_, filled_.data());
}

IncrementalClosure::IncrementalClosure(const Digraph& graph)
    : descendants_(transitive_closure(graph)) {}

IncrementalClosure::IncrementalClosure(const BitMatrix& adjacency)
    : descendants_(transitive_closure(adjacency)) {}

void IncrementalClosure::join_gains() {
  spread(descendants_, sources_, targets_);
  spread(ancestors_, targets_, sources_);
}

}  // namespace oi
