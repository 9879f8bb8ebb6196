#include "oi/subsets/submask_sums.hpp"

#include "oi/modular/residue_testing.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

TEST(SubmaskSums, AgreeWithTheDefinition) {
  on_every_target([] {
    const ModulusScope scope(1073741789);
    Random random;
    const std::vector exponents = {3, 0, 1, 4, 1, 5, 2, 6, 0, 2};
    SubmaskSums sums(-1, 24);
    for (const auto& values : {random_residues(random, 1024), std::vector<Residue>(1024, -1)}) {
      for (Mask set = 0; set < 1024; set += 11) {
        Residue expected = 0;
        for (Mask subset = 0; subset <= set; ++subset) {
          if ((subset & ~set) != 0) continue;
          Residue term = values[subset];
          for (const int v : SetBits(set - subset)) term *= Residue(-1).pow(exponents[v]);
          expected += term;
        }
        ASSERT_EQ(sums.sum(values, set, exponents), expected) << set;
      }
    }
  });
}

}  // namespace
}  // namespace oi
