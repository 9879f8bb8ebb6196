#include "oi/base/error.hpp"

#include <cerrno>
#include <system_error>

namespace oi::detail {

void throw_error(fmt::string_view format, fmt::format_args arguments) {
  throw Error(fmt::vformat(format, arguments));
}

void throw_system_error(fmt::string_view format, fmt::format_args arguments) {
  const int code = errno;
  throw std::system_error(code, std::generic_category(), fmt::vformat(format, arguments));
}

}  // namespace oi::detail
