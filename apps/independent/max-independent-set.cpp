#include "search_solver.hpp"

int main(int argc, char** argv) {
  return oi::run_search_solver(argc, argv, {.limits = oi::kSearchLimits, .first = 0});
}
