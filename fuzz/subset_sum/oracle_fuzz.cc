// The dense oracle on every target of an instance.

#include "fuzz/harness/fuzz_target.h"
#include "fuzz/subset_sum/checks.h"
#include "fuzz/subset_sum/generators.h"
#include "lib/subset_sum/multiset/multiset.h"

namespace smallsack::verify {

void FuzzOne(Case& c) {
  const subset::Multiset amounts = AnyDensity(c);
  c.Show(SubsetSumInstance{amounts});
  CheckOracle(c, amounts, AnySettings(c));
}

}  // namespace smallsack::verify
