#pragma once
// What `oi` and the supervisor (apps/supervisor) tell each other, as raw bytes over descriptor 3.

#include <cstdint>

namespace oi::judge {

inline constexpr int kSupervisionDescriptor = 3;
inline constexpr std::int64_t kMegabyte = 1 << 20;

struct Limits {
  double cpu_seconds = 3600;
  double wall_seconds = 3600;
  std::int64_t memory_bytes = 16384 * kMegabyte;
  std::int64_t stack_bytes = 8 * kMegabyte;
  std::int64_t output_bytes = 4096 * kMegabyte;
};

enum class Ending {
  kExited,      ///< `code` is the exit code
  kSignalled,   ///< `code` is the signal
  kNotStarted,  ///< `code` is errno
  kOverCpu,
  kOverWall,
  kOverMemory,
  kOverOutput,
};

struct Outcome {
  Ending ending = Ending::kExited;
  int code = 0;
  double cpu_seconds = 0;
  std::int64_t peak_bytes = 0;
};

}  // namespace oi::judge
