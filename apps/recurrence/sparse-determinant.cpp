#include "oi/cli/field.hpp"
#include "sparse_input.hpp"

int main(int argc, char** argv) {
  auto method = oi::DeterminantMethod::kAuto;
  std::uint64_t seed = oi::kDefaultSeed;
  const auto solve = [&](oi::Reader& in, oi::Writer& out) {
    out.line(oi::determinant(oi::read_sparse_matrix(in), method, seed));
  };
  return oi::run_field_solver(argc, argv, solve,
                              {oi::determinant_flag(method), oi::seed_flag(seed)});
}
