#include "lib/subset_sum/sums/polynomial.h"

#include <NTL/lzz_pX.h>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <new>

#include "lib/core/arithmetic.h"
#include "lib/core/budget.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

Reservation ReserveForNtl(Budget& budget, Total bytes) {
  Reservation memory(budget, bytes);
  ::operator delete(::operator new(static_cast<std::size_t>(bytes)));
  return memory;
}

Total ProductWork(Total terms) {
  return 4 * terms *
         std::bit_width(static_cast<std::uint64_t>(Saturate(terms)));
}

NTL::zz_pX Slice(const NTL::zz_pX& polynomial, std::int64_t first,
                 std::int64_t terms) {
  NTL::zz_pX slice;
  slice.SetLength(
      std::clamp<std::int64_t>(polynomial.rep.length() - first, 0, terms));
  for (std::int64_t i = 0; i < slice.rep.length(); ++i) {
    slice[i] = polynomial[first + i];
  }
  slice.normalize();
  return slice;
}

NTL::zz_pX Multiply(const NTL::zz_pX& left, const NTL::zz_pX& right,
                    std::int64_t terms, Budget& budget, std::int64_t block) {
  NTL::zz_pX product;
  product.SetLength(terms);
  for (std::int64_t i = 0; i <= NTL::deg(left) && i < terms; i += block) {
    for (std::int64_t j = 0; j <= NTL::deg(right) && i + j < terms;
         j += block) {
      const std::int64_t wanted = terms - i - j;
      NTL::zz_pX part = Slice(left, i, std::min(block, wanted));
      const NTL::zz_pX factor = Slice(right, j, std::min(block, wanted));
      budget.Spend(
          Saturate(NTL::zz_pInfo->NumPrimes *
                   ProductWork(part.rep.length() + factor.rep.length())));
      part *= factor;
      for (std::int64_t k = 0; k <= NTL::deg(part) && k < wanted; ++k) {
        product[i + j + k] += part[k];
      }
    }
  }
  product.normalize();
  return product;
}

}  // namespace smallsack::internal::subset
