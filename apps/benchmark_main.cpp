// The main of every benchmark program. Peers get the same heap as we do.
#include <benchmark/benchmark.h>

#include "oi/base/memory.hpp"

int main(int argc, char** argv) {
  oi::keep_heap_in_huge_pages();
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
