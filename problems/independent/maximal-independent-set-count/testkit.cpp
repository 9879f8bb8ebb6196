#include "maximal_sets.hpp"

namespace oi::testkit {
namespace {

void brute_force(Tokens& in, Writer& out) {
  out.line(maximal_sets_by_definition(read_instance(in)).size());
}

void reverse_search(Tokens& in, Writer& out) {
  std::int64_t count = 0;
  ReverseSearch(read_instance(in), [&](const ReverseSearch::Set& /*set*/) { ++count; }).run();
  out.line(count);
}

}  // namespace

Testkit make_testkit() {
  return {.shapes = maximal_set_shapes(0.38),
          .brute_force = {kBruteForceVertices, brute_force},
          .second_method = {kReverseSearchVertices, reverse_search}};
}

}  // namespace oi::testkit
