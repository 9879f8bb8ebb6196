// Reading and writing 10^7 integers, beside the standard library's fastest routines.
#include <charconv>

#include "oi/base/random.hpp"
#include "oi/io/reader.hpp"
#include "oi/io/writer.hpp"
#include "oi/simd/benchmark_testing.hpp"

namespace oi {
namespace {

constexpr int kCount = 10'000'000;

std::vector<int> random_values(int bound) {
  Random random;
  std::vector<int> values(kCount);
  for (int& value : values) value = random.below(bound);
  return values;
}

std::string random_text(int bound) {
  std::string text;
  for (const int value : random_values(bound)) text += std::to_string(value) + '\n';
  return text;
}

template <int Bound>
void our_reading(benchmark::State& state) {
  const std::string text = random_text(Bound);
  while (state.KeepRunning()) {
    Reader in(text);
    for (int i = 0; i < kCount; ++i) benchmark::DoNotOptimize(in.integer("value", 0, Bound));
  }
}

template <int Bound>
void our_reading_in_rows(benchmark::State& state) {
  const std::string text = random_text(Bound);
  while (state.KeepRunning()) {
    Reader(text).rows(kCount, {{"value", 0, Bound}}, [](int n) { benchmark::DoNotOptimize(n); });
  }
}

template <int Bound>
void standard_reading(benchmark::State& state) {
  const std::string text = random_text(Bound);
  const char* end = text.data() + text.size();
  while (state.KeepRunning()) {
    int value = 0;
    for (const char* at = text.data(); at < end; benchmark::DoNotOptimize(value)) {
      at = std::from_chars(at, end, value).ptr + 1;
    }
  }
}

void our_writing(benchmark::State& state) {
  const std::vector<int> values = random_values(1'000'000'000);
  while (state.KeepRunning()) {
    Writer out([](std::string_view bytes) { benchmark::DoNotOptimize(bytes); });
    out.lines(values);
    out.flush();
  }
}

void standard_writing(benchmark::State& state) {
  const std::vector<int> values = random_values(1'000'000'000);
  std::vector<char> text(std::size_t{11} * kCount);
  while (state.KeepRunning()) {
    char* at = text.data();
    for (const int value : values) {
      at = std::to_chars(at, at + 10, value).ptr;
      *at++ = '\n';
    }
    benchmark::ClobberMemory();
  }
}

const bool registered = register_benchmarks({
    {"io/read-9-digits",
     our_reading<1'000'000'000>,
     {{"from_chars", standard_reading<1'000'000'000>}},
     false},
    {"io/read-6-digits", our_reading<200'000>, {{"from_chars", standard_reading<200'000>}}, false},
    {"io/rows-9-digits",
     our_reading_in_rows<1'000'000'000>,
     {{"from_chars", standard_reading<1'000'000'000>}}},
    {"io/rows-6-digits", our_reading_in_rows<200'000>, {{"from_chars", standard_reading<200'000>}}},
    {"io/write-9-digits", our_writing, {{"to_chars", standard_writing}}, false},
});

}  // namespace
}  // namespace oi
