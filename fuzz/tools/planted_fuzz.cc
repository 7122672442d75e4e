// A fuzz target with a false check, for the test of the campaign's tools.

#include "fuzz/harness/fuzz_target.h"

namespace smallsack::verify {

void FuzzOne(Case& c) {
  const KnapsackInstance instance = Uncorrelated(c, {.max_size = 256});
  c.Show(instance);
  for (const Item& item : instance.items) CHECK_LE(item.size, 2);
}

}  // namespace smallsack::verify
