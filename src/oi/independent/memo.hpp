#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/modular/crt.hpp"

namespace oi::detail {

/// The results of a search, in bounded memory: each key has one slot, and displaces what was there.
/// A key has `hash()` and `==`.
template <class Key, class Value>
class Memo {
 public:
  /// `unused` is a key that is never asked for. The table grows to at most `max_slots` >= 256.
  Memo(Key unused, Value blank, std::size_t max_slots)
      : vacant_{std::move(unused), std::move(blank)},
        slots_(std::size_t{1} << (64 - shift_), vacant_),
        max_slots_(max_slots) {}

  /// Null if it is not known. Valid until the next `store`.
  [[nodiscard]] const Value* find(const Key& key) const {
    const Slot& slot = slots_[key.hash() >> shift_];
    return slot.key == key ? &slot.value : nullptr;
  }

  void store(const Key& key, const Value& value) {
    if (++stores_ > slots_.size() / 2 && kGrowth * slots_.size() <= max_slots_) grow();
    slots_[key.hash() >> shift_] = {key, value};
  }

 private:
  static constexpr int kGrowth = 4;
  struct Slot {
    Key key;
    Value value;
  };

  [[gnu::noinline]] void grow() {
    std::vector<Slot> old = std::exchange(slots_, std::vector(kGrowth * slots_.size(), vacant_));
    shift_ -= floor_log2(kGrowth);
    for (Slot& slot : old) {
      if (!(slot.key == vacant_.key)) slots_[slot.key.hash() >> shift_] = std::move(slot);
    }
  }

  int shift_ = 56;
  Slot vacant_;
  std::vector<Slot> slots_;
  std::size_t max_slots_;
  std::size_t stores_ = 0;
};

/// An unsigned type with as many bits as a set of this type has.
template <class Set>
using CountFor = std::conditional_t<Set::kWords == 1, std::uint64_t,
                                    std::conditional_t<Set::kWords == 2, Uint128, Integer>>;

[[nodiscard]] inline Integer to_integer(Integer count) { return count; }
[[nodiscard]] inline Integer to_integer(Uint128 count) {
  return (Integer(static_cast<std::uint64_t>(count >> 64)) << 64) +
         static_cast<std::uint64_t>(count);
}
[[nodiscard]] inline Integer to_integer(std::uint64_t count) { return count; }

}  // namespace oi::detail
