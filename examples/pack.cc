#include <iostream>

#include "smallsack/knapsack.h"

int main() {
  const smallsack::Item items[] = {{.size = 7, .value = 10, .count = 1'000'000},
                                   {.size = 5, .value = 7, .count = 3}};
  const auto best = smallsack::SolveKnapsack(items, /*capacity=*/1'000'002);
  std::cout << "value " << smallsack::ToString(best.value) << ": take "
            << best.counts[0] << " and " << best.counts[1] << "\n";
}
