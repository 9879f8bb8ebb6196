#pragma once

#include <string>

#include "oi/base/error.hpp"

namespace oi {

/// For tests: the message of the `Error` that the call throws, or "" if it throws none.
template <class Call>
std::string refusal(Call call) {
  try {
    static_cast<void>(call());
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

}  // namespace oi
