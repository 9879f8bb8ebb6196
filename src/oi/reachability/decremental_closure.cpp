#include "oi/reachability/decremental_closure.hpp"

#include "oi/reachability/incremental_closure.hpp"

namespace oi {

std::vector<std::uint8_t> DecrementalClosure::answers() const {
  IncrementalClosure closure(arcs_.matrix());
  std::vector<std::uint8_t> found(questions_.size());
  auto loss = losses_.rbegin();
  for (int i = static_cast<int>(questions_.size()) - 1; i >= 0; --i) {
    for (; loss != losses_.rend() && loss->earlier_questions > i; ++loss) {
      closure.insert(loss->arc.from, loss->arc.to);
    }
    found[i] = closure.reaches(questions_[i].from, questions_[i].to);
  }
  return found;
}

}  // namespace oi
