#pragma once

#include <string_view>
#include <vector>

namespace oi {

/// The instruction sets that kernels are compiled for, narrowest first.
enum class VectorTarget { kBaseline, kAvx2, kAvx512 };

/// `baseline`, `avx2` or `avx512`.
[[nodiscard]] std::string_view to_string(VectorTarget target);

/// The targets that this CPU can run, narrowest first.
[[nodiscard]] std::vector<VectorTarget> supported_vector_targets();

/// The target in use: the widest supported one that the environment variable `OI_SIMD` allows.
[[nodiscard]] VectorTarget vector_target();

/// Uses another supported target in this thread while it lives. For tests and benchmarks.
class VectorTargetScope {
 public:
  explicit VectorTargetScope(VectorTarget target);
  VectorTargetScope(const VectorTargetScope&) = delete;
  VectorTargetScope& operator=(const VectorTargetScope&) = delete;
  ~VectorTargetScope();

 private:
  VectorTarget outer_;
};

namespace detail {

/// `Kernels` is a struct of function pointers. Its *_kernels.cpp is compiled once for each target,
/// and each time specialises this function for `kThisTarget`.
template <class Kernels, VectorTarget Target>
const Kernels& compiled_kernels();

/// The kernels for the target in use.
template <class Kernels>
const Kernels& kernels() {
#if defined(__x86_64__)
  const VectorTarget target = vector_target();
  if (target == VectorTarget::kAvx512) return compiled_kernels<Kernels, VectorTarget::kAvx512>();
  if (target == VectorTarget::kAvx2) return compiled_kernels<Kernels, VectorTarget::kAvx2>();
#endif
  return compiled_kernels<Kernels, VectorTarget::kBaseline>();
}

}  // namespace detail
}  // namespace oi
