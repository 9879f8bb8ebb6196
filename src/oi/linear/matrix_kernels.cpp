#include "oi/linear/matrix_kernels.hpp"

#include "oi/modular/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

constexpr int kWidth = kLanes;
constexpr int kPerFold = ProductSum::kProductsPerFold;

// The sums of a tile take half of the registers. A strip of b, one vector wide, stays in the first
// cache while it meets a panel of a, which stays in the second.
constexpr int kTileRows = kLanes == 16 ? 8 : 4;
constexpr int kPanelDepth = 256;
constexpr int kPanelRows = 256;

// c -= a b on `Rows` rows and at most one vector of columns, with one reduction for each entry.
template <int Rows>
HWY_INLINE void subtract_tile(const ProductLanes& m, Corner<Residue> c, Corner<const Residue> a,
                              Corner<const Residue> b, ProductShape shape) {
  std::array<ProductSum, Rows> sums{};
  for (int first = 0; first < shape.depth; first += kPerFold) {
    const int last = std::min(first + kPerFold, shape.depth);
    HWY_UNROLL(1)
    for (int k = first; k < last; ++k) {
      const Words strip = load(b.row(k));
      for (int i = 0; i < Rows; ++i) sums[i].add_scaled(strip, broadcast(a.row(i)[k].value()));
    }
    for (int i = 0; i < Rows; ++i) sums[i].fold(m);
  }
  HWY_UNROLL(8)
  for (int i = 0; i < Rows; ++i) {
    store(c.row(i), m.subtract(load(c.row(i), shape.columns), m.residues(sums[i])), shape.columns);
  }
}

// The same on any number of rows: whole tiles, then ever smaller ones.
template <int Rows>
HWY_INLINE void subtract_strip(const ProductLanes& m, Corner<Residue> c, Corner<const Residue> a,
                               Corner<const Residue> b, ProductShape shape) {
  int i = 0;
  for (; i + Rows <= shape.rows; i += Rows) {
    subtract_tile<Rows>(m, c.moved(i, 0), a.moved(i, 0), b, shape);
  }
  if constexpr (Rows > 1) {
    shape.rows -= i;
    if (shape.rows > 0) subtract_strip<Rows / 2>(m, c.moved(i, 0), a.moved(i, 0), b, shape);
  }
}

void subtract_panel(Corner<Residue> c, Corner<const Residue> a, Corner<const Residue> b,
                    ProductShape shape) {
  const ProductLanes m(modulus());
  HWY_ALIGN std::array<std::uint32_t, kPanelDepth * kLanes> packed;
  for (int j = 0; j < shape.columns; j += kWidth) {
    const int width = std::min(kWidth, shape.columns - j);
    Corner<const Residue> strip = b.moved(0, j);
    if (shape.rows > kTileRows || width < kWidth) {
      for (int k = 0; k < shape.depth; ++k) store(&packed[k * kLanes], load(strip.row(k), width));
      strip = {reinterpret_cast<const Residue*>(packed.data()), kWidth};
    }
    subtract_strip<kTileRows>(m, c.moved(0, j), a, strip, {shape.rows, shape.depth, width});
  }
}

void subtract_blocks(Corner<Residue> c, Corner<const Residue> a, Corner<const Residue> b,
                     ProductShape shape) {
  if (shape.columns == 0) return;
  for (int k = 0; k < shape.depth; k += kPanelDepth) {
    for (int i = 0; i < shape.rows; i += kPanelRows) {
      subtract_panel(c.moved(i, 0), a.moved(i, k), b.moved(k, 0),
                     {std::min(kPanelRows, shape.rows - i), std::min(kPanelDepth, shape.depth - k),
                      shape.columns});
    }
  }
}

void multiply_slices(const SliceTable& matrix, const Residue* in, std::span<Residue> out) {
  constexpr hn::ScalableTag<std::int32_t> kIndices;
  const ProductLanes m(modulus());
  const auto* words = reinterpret_cast<const std::uint32_t*>(in);
  const std::int32_t* columns = matrix.columns;
  const Residue* values = matrix.values;
  std::size_t row = 0;
  for (const int vectors : matrix.vectors_per_slice) {
    ProductSum sum;
    for (int k = 1; k <= vectors; ++k, columns += kLanes, values += kLanes) {
      sum.add(load(values), hn::GatherIndex(kWords, words, hn::LoadU(kIndices, columns)));
      if (k % kPerFold == 0) sum.fold(m);
    }
    if (row < matrix.long_rows) {
      out[row++] = sum_of_lanes(m.residues(sum));
    } else {
      store(&out[row], m.residues(sum), std::min(kLanes, out.size() - row));
      row += kLanes;
    }
  }
}

constexpr MatrixKernels kKernels = {kLanes, subtract_blocks, multiply_slices};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const MatrixKernels& compiled_kernels<MatrixKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
