#pragma once

#include <benchmark/benchmark.h>

#include <string>
#include <vector>

#include "oi/simd/target.hpp"

namespace oi {

/// For benchmarks: one piece of work, done by us and by the libraries that we compare with.
struct Comparison {
  using Body = void (*)(benchmark::State&);
  struct Peer {
    std::string name;
    Body body;
  };

  std::string work;
  Body ours;
  std::vector<Peer> peers;
  /// Whether ours runs on the vector kernels, and so is timed once on each target.
  bool vectorised = true;
};

/// Registers `<work>/oisuite-<target>` and `<work>/<peer>`. Returns true, to initialise a constant.
inline bool register_benchmarks(const std::vector<Comparison>& comparisons) {
  const auto add = [](const std::string& name, auto body) {
    benchmark::RegisterBenchmark(name.c_str(), body)->Unit(benchmark::kMillisecond);
  };
  for (const Comparison& comparison : comparisons) {
    const std::string ours = comparison.work + "/oisuite";
    if (comparison.vectorised) {
      for (const VectorTarget target : supported_vector_targets()) {
        add(ours + "-" + std::string(to_string(target)),
            [target, body = comparison.ours](benchmark::State& state) {
              const VectorTargetScope scope(target);
              body(state);
            });
      }
    } else {
      add(ours, comparison.ours);
    }
    for (const auto& [name, body] : comparison.peers) add(comparison.work + "/" + name, body);
  }
  return true;
}

}  // namespace oi
