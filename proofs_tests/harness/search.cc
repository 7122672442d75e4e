// The only file that includes RapidCheck, whose templates are slow to compile.
// RapidCheck generates and shrinks the draws of a case, not the instance that a
// shape makes of them, so a shrunk instance still has its shape.

#include "proofs_tests/harness/search.h"

#include <rapidcheck.h>

#include <chrono>
#include <memory>
#include <ostream>
#include <utility>

namespace smallsack::verify {
namespace {

constexpr auto kShrinkingTime = std::chrono::seconds(10);
// Enough to drop one element of a list, whichever shape drew it.
constexpr std::size_t kLongestCut = 10;

struct Script {
  // Set for a new case, whose draws are known only once it has run.
  std::optional<std::uint64_t> seed;
  Draws draws;
  // Where shrinking last succeeded, and so where it goes on.
  std::size_t position = 0;
};

struct Candidate {
  std::shared_ptr<Script> script;
};

[[maybe_unused]] void showValue(const Candidate& candidate, std::ostream& out) {
  out << candidate.script->draws.size() << " draws";
}

// The simpler scripts that differ from `draws` from `position` on, boldest
// first.
std::vector<Candidate> ShrinksAt(const Draws& draws, std::size_t position) {
  std::vector<Candidate> shrinks;
  const auto add = [&]() -> Draws& {
    shrinks.push_back({std::make_shared<Script>(Script{{}, draws, position})});
    return shrinks.back().script->draws;
  };
  for (std::size_t cut = std::min(kLongestCut, draws.size() - position);
       cut > 0; --cut) {
    Draws& shorter = add();
    const auto first = shorter.begin() + static_cast<std::ptrdiff_t>(position);
    shorter.erase(first, first + static_cast<std::ptrdiff_t>(cut));
  }
  for (std::uint64_t step = draws[position]; step > 0; step /= 2) {
    add()[position] -= step;
  }
  return shrinks;
}

rc::Seq<Candidate> Shrinks(const Candidate& candidate) {
  const std::shared_ptr<Script> script = candidate.script;
  const std::size_t length = script->draws.size();
  return rc::seq::mapcat(
      rc::seq::range<std::size_t>(0, length), [script, length](std::size_t i) {
        return rc::seq::fromContainer(
            ShrinksAt(script->draws, (script->position + i) % length));
      });
}

rc::Gen<Candidate> Candidates() {
  // RapidCheck generates a case again as it shrinks it, and must then get the
  // script that has the recorded draws.
  const auto last = std::make_shared<Candidate>();
  return [last](rc::Random random, int /*size*/) {
    const std::uint64_t seed = random.next();
    if (last->script == nullptr || last->script->seed != seed) {
      last->script = std::make_shared<Script>(Script{seed, {}, 0});
    }
    return rc::shrinkable::shrinkRecur(*last, &Shrinks);
  };
}

}  // namespace

std::optional<Draws> FindFailure(const std::function<bool(Choices&)>& holds,
                                 int cases, std::uint64_t seed) {
  using Clock = std::chrono::steady_clock;
  std::optional<Draws> failure;
  Clock::time_point deadline = Clock::time_point::max();
  const rc::Gen<Candidate> candidates = Candidates();

  const auto property = [&] {
    const Candidate candidate = *candidates;
    if (Clock::now() > deadline) return true;
    Script& script = *candidate.script;
    SeededChoices fresh(script.seed.value_or(0));
    Tape tape(script.seed ? Draws() : script.draws,
              script.seed ? &fresh : nullptr);
    if (holds(tape)) return true;
    if (!failure) deadline = Clock::now() + kShrinkingTime;
    failure = script.draws = tape.Played();
    return false;
  };
  rc::detail::TestParams parameters;
  parameters.seed = seed;
  parameters.maxSuccess = cases;
  rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
  return failure;
}

}  // namespace smallsack::verify
