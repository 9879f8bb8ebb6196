#include "oi/judge/process.hpp"

#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>

#include "oi/base/error.hpp"
#include "oi/base/text.hpp"

namespace oi::judge {
namespace {

using detail::File;

// Starts the supervisor with these files as its descriptors 0 to 3.
pid_t start_supervisor(Command command, const std::array<const File*, 4>& files) {
  command.insert(command.begin(), installation_root() / "libexec/oisuite/supervisor");
  std::vector<char*> arguments(command.size() + 1);
  std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int target = 0; target < std::ssize(files); ++target) {
    posix_spawn_file_actions_adddup2(&actions, files[target]->descriptor(), target);
  }
  pid_t pid = 0;
  const int error = posix_spawn(&pid, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  errno = error;
  require_system(error == 0, "cannot start {}", command[0]);
  return pid;
}

std::string describe_ending(const Outcome& outcome) {
  switch (outcome.ending) {
    case Ending::kExited:
      return fmt::format("exit code {}", outcome.code);
    case Ending::kSignalled:
      return fmt::format("killed by signal {} ({})", outcome.code, strsignal(outcome.code));
    case Ending::kNotStarted:
      return fmt::format("cannot start: {}", std::strerror(outcome.code));
    case Ending::kOverCpu:
      return "over the time limit";
    case Ending::kOverWall:
      return "over the wall-clock limit: it sleeps or waits";
    case Ending::kOverMemory:
      return "over the memory limit";
    case Ending::kOverOutput:
      return "over the output limit";
  }
  return "";
}

}  // namespace

std::string path_for_others(const File& file) {
  return fmt::format("/proc/{}/fd/{}", getpid(), file.descriptor());
}

std::string Execution::describe() const {
  const std::string_view tail =
      std::string_view(errors).substr(errors.size() - std::min<std::size_t>(errors.size(), 4096));
  const std::vector<std::string_view> lines = detail::split(tail, "\r\n");
  if (lines.empty() || ending > Ending::kSignalled) return describe_ending(*this);
  return describe_ending(*this) + ": " + detail::printable(lines.back(), 200);
}

// The program writes to files, not pipes, so nothing blocks whatever it and its children do with
// them. The socket carries the limits out and the outcome back; when it closes, we are gone.
Execution execute(const Command& command, const std::string& input_path, const Limits& limits) {
  const File input = File::open(input_path);
  const File output = File::temporary();
  const File errors = File::temporary();
  std::array<int, 2> ends{};
  require_system(socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends.data()) == 0,
                 "cannot make a socket");
  const File channel(ends[0], "the supervisor");
  pid_t supervisor = 0;
  {
    const File far_end(ends[1], "the supervisor");
    channel.write({reinterpret_cast<const char*>(&limits), sizeof limits});
    supervisor = start_supervisor(command, {&input, &output, &errors, &far_end});
  }
  Outcome outcome;
  const bool reported = channel.read({reinterpret_cast<char*>(&outcome), sizeof outcome}) > 0;
  int status = 0;
  waitpid(supervisor, &status, 0);
  if (!reported) outcome = {Ending::kSignalled, WTERMSIG(status)};

  Execution execution{outcome};
  if (outcome.ending != Ending::kOverOutput) {
    output.rewind();
    execution.output = output.read_rest();
    errors.rewind();
    execution.errors = errors.read_rest();
  }
  return execution;
}

const std::filesystem::path& installation_root() {
  static const auto root = std::filesystem::canonical("/proc/self/exe").parent_path().parent_path();
  return root;
}

std::string shell_quoted(const std::string& word) {
  const auto is_safe = [](unsigned char c) {
    return std::isalnum(c) != 0 || c >= 0x80 ||
           std::string_view("+,-./:=@_").find(c) != std::string::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_safe)) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

}  // namespace oi::judge
