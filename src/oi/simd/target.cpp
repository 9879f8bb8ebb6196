#include "oi/simd/target.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <optional>

#include "oi/base/error.hpp"
#include "oi/base/text.hpp"

namespace oi {
namespace {

constexpr std::array<std::string_view, 3> kNames = {"baseline", "avx2", "avx512"};

thread_local std::optional<VectorTarget> current_target;

VectorTarget widest_supported_target() {
#if defined(__x86_64__)
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
      __builtin_cpu_supports("fma")) {
    const bool avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
                        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
    return avx512 ? VectorTarget::kAvx512 : VectorTarget::kAvx2;
  }
#endif
  return VectorTarget::kBaseline;
}

VectorTarget widest_allowed_target() {
  const char* cap = std::getenv("OI_SIMD");
  if (cap == nullptr || *cap == '\0') return VectorTarget::kAvx512;
  const auto* name = std::ranges::find(kNames, std::string_view(cap));
  require(name != kNames.end(), "OI_SIMD is '{}', expected baseline, avx2 or avx512",
          detail::printable(cap));
  return static_cast<VectorTarget>(name - kNames.begin());
}

}  // namespace

std::string_view to_string(VectorTarget target) { return kNames[static_cast<int>(target)]; }

std::vector<VectorTarget> supported_vector_targets() {
  std::vector targets = {VectorTarget::kBaseline, VectorTarget::kAvx2, VectorTarget::kAvx512};
  targets.resize(static_cast<int>(widest_supported_target()) + 1);
  return targets;
}

VectorTarget vector_target() {
  if (!current_target) [[unlikely]] {
    current_target = std::min(widest_supported_target(), widest_allowed_target());
  }
  return *current_target;
}

VectorTargetScope::VectorTargetScope(VectorTarget target) : outer_(vector_target()) {
  require(target <= widest_supported_target(), "this CPU has no {}", to_string(target));
  current_target = target;
}

VectorTargetScope::~VectorTargetScope() { current_target = outer_; }

}  // namespace oi
