// Debian has fmt only as a shared library. Compiled without inlining, this file emits every
// function of it that these entry points reach, which lets our programs link statically.
#define FMT_HEADER_ONLY
#include <fmt/format.h>

namespace oi::detail {

void reach_fmt(fmt::string_view format, fmt::format_args arguments) {
  fmt::vprint(fmt::vformat(format, arguments), arguments);
  fmt::vprint(stderr, format, arguments);
}

}  // namespace oi::detail
