#pragma once

#include <cstddef>

namespace oi::detail {

/// Starts to load `count` objects into the cache.
template <class T>
void prefetch(const T* first, std::size_t count = 1) {
  const auto* bytes = reinterpret_cast<const char*>(first);
  for (std::size_t i = 0; i + 1 < count * sizeof(T); i += 64) __builtin_prefetch(bytes + i);
  __builtin_prefetch(bytes + count * sizeof(T) - 1);
  asm volatile("");  // or GCC drops a loop that does nothing else
}

}  // namespace oi::detail
