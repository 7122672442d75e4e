#include "smallsack/types.h"

#include <algorithm>
#include <cstdlib>
#include <string>

namespace smallsack {

std::string ToString(Total total) {
  const bool negative = total < 0;
  std::string text;
  // Digits are taken with their sign, since the least total has no negation.
  while (total != 0 || text.empty()) {
    text += static_cast<char>('0' + std::abs(static_cast<int>(total % 10)));
    total /= 10;
  }
  if (negative) text += '-';
  std::reverse(text.begin(), text.end());
  return text;
}

}  // namespace smallsack
