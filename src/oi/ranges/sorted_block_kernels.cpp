#include "oi/ranges/sorted_block_kernels.hpp"

#include "oi/base/bits.hpp"
#include "oi/base/prefetch.hpp"
#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

constexpr hn::ScalableTag<std::int64_t> kKeys;
using Keys = hn::Vec<hn::ScalableTag<std::int64_t>>;
constexpr std::size_t kKeyLanes = kLanes / 2;
constexpr int kPlaces = SortedBlockKernels::kPlaces;
constexpr int kGroup = SortedBlockKernels::kGroup;

HWY_INLINE auto lie_in(Keys keys, Range places) {
  const Keys place = hn::And(keys, hn::Set(kKeys, kPlaces - 1));
  return hn::AndNot(hn::Lt(place, hn::Set(kKeys, places.begin)),
                    hn::Lt(place, hn::Set(kKeys, places.end)));
}

// For each set of lanes, the words that bring them to the front. `hn::Compress` has such a table
// too, but GCC copies it at every call.
constexpr auto kFronts = [] {
  std::array<std::array<std::int32_t, kLanes>, 1 << kKeyLanes> fronts{};
  for (Mask lanes = 0; lanes < fronts.size(); ++lanes) {
    int next = 0;
    for (const int lane : SetBits(lanes)) {
      fronts[lanes][next++] = 2 * lane;
      fronts[lanes][next++] = 2 * lane + 1;
    }
  }
  return fronts;
}();

// Returns the list's new end, and may write a whole vector.
HWY_INLINE std::int64_t* append(std::int64_t* end, Keys keys, Mask lanes) {
  const Words front = hn::TableLookupLanes(hn::BitCast(kWords, keys),
                                           hn::SetTableIndices(kWords, kFronts[lanes].data()));
  hn::StoreU(hn::BitCast(kKeys, front), kKeys, end);
  return end + std::popcount(lanes);
}

// From both ends at once, so that two chains of loads overlap. Each list has room for a key at
// either end. Signs of differences take the place of comparisons, which GCC would branch on.
HWY_INLINE void merge(std::int64_t* a, std::int64_t* a_end, std::int64_t* b, std::int64_t* b_end,
                      std::span<std::int64_t> merged) {
  constexpr std::int64_t kBeyond = std::int64_t{1} << 62;
  a[-1] = b[-1] = -kBeyond;
  *a_end = *b_end = kBeyond;
  for (std::size_t low = 0, high = merged.size() - 1; low < high; ++low, --high) {
    const std::int64_t a_is_first = static_cast<std::uint64_t>(*a - *b) >> 63;
    const std::int64_t a_is_last = static_cast<std::uint64_t>(b_end[-1] - a_end[-1]) >> 63;
    const std::int64_t first = std::min(*a, *b);
    merged[high] = std::max(a_end[-1], b_end[-1]);
    merged[low] = first;
    a += a_is_first;
    b += a_is_first ^ 1;
    a_end -= a_is_last;
    b_end -= a_is_last ^ 1;
  }
}

// The keys that change and those that do not are two sorted lists.
void add_to_part(std::span<std::int64_t> keys, Range places, std::int64_t amount,
                 std::int64_t* scratch) {
  std::int64_t* changed = scratch + 1;
  std::int64_t* kept = changed + SortedBlockKernels::kScratchSize / 2;
  std::int64_t* changed_end = changed;
  std::int64_t* kept_end = kept;
  for (std::size_t i = 0; i < keys.size(); i += kKeyLanes) {
    const Keys some = hn::Load(kKeys, &keys[i]);
    std::array<std::uint8_t, 8> inside{};
    hn::StoreMaskBits(kKeys, lie_in(some, places), inside.data());
    changed_end = append(changed_end, hn::Add(some, hn::Set(kKeys, amount * kPlaces)), inside[0]);
    kept_end = append(kept_end, some, inside[0] ^ (kFronts.size() - 1));
  }
  merge(changed, changed_end, kept, kept_end, keys);
}

int count_in_part(std::span<const std::int64_t> keys, Range places, std::int64_t bound) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < keys.size(); i += kKeyLanes) {
    const Keys some = hn::Load(kKeys, &keys[i]);
    const auto small = hn::Lt(some, hn::Set(kKeys, bound * kPlaces));
    count += hn::CountTrue(kKeys, hn::And(small, lie_in(some, places)));
  }
  return static_cast<int>(count);
}

// Counts on in the lanes.
HWY_INLINE Keys count_less(const std::int64_t* keys, Keys limit, Keys counts) {
  for (std::size_t i = 0; i < kGroup; i += kKeyLanes) {
    counts = hn::Sub(counts, hn::VecFromMask(kKeys, hn::Lt(hn::Load(kKeys, keys + i), limit)));
  }
  return counts;
}

HWY_INLINE int total(Keys counts) {
  return static_cast<int>(hn::GetLane(hn::SumOfLanes(kKeys, counts)));
}

// A search in two steps: for the group, and then in it. Many blocks take the first step together,
// so that their groups have arrived in the cache by the second.
int count_in_blocks(const std::int64_t* keys, const std::int64_t* group_ends,
                    const std::int64_t* addends, int block_size, Range blocks, std::int64_t bound) {
  constexpr int kAtOnce = 64;
  const int groups = block_size / kGroup;
  const auto limit = [&](int block)
                         HWY_ATTR { return hn::Set(kKeys, (bound - addends[block]) * kPlaces); };
  int passed = 0;
  Keys in_groups = hn::Zero(kKeys);
  for (int first = blocks.begin; first < blocks.end; first += kAtOnce) {
    const int count = std::min(kAtOnce, blocks.end - first);
    std::array<const std::int64_t*, kAtOnce> found;
    for (int i = 0, block = first; i < count; ++i, ++block) {
      Keys ends = hn::Zero(kKeys);
      for (int group = 0; group < groups; group += kGroup) {
        ends = count_less(group_ends + block * groups + group, limit(block), ends);
      }
      const int start = kGroup * std::min(total(ends), groups - 1);
      passed += start;
      found[i] = keys + block * block_size + start;
      prefetch(found[i], kGroup);
    }
    for (int i = 0; i < count; ++i) in_groups = count_less(found[i], limit(first + i), in_groups);
  }
  return passed + total(in_groups);
}

constexpr SortedBlockKernels kKernels = {add_to_part, count_in_part, count_in_blocks};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const SortedBlockKernels& compiled_kernels<SortedBlockKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
