// Runs one program for `oi` under limits, and reports how it ended (see judge/supervision.hpp).
//
// It is a process of its own for three reasons. A child's peak memory starts at its parent's, which
// here is tiny. As a subreaper it inherits every orphan of the program, even one in a new session.
// And it outlives `oi`, however that dies, just long enough to kill them all.
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <ctime>
#include <optional>

#include "oi/judge/supervision.hpp"
#include "process_tree.hpp"

namespace oi::judge {
namespace {

constexpr int kPollMilliseconds = 50;

double now() {
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

void set_limit(decltype(RLIMIT_CORE) resource, rlim_t value) {
  rlimit limit{};
  getrlimit(resource, &limit);
  limit.rlim_cur = std::min(value, limit.rlim_max);
  setrlimit(resource, &limit);
}

// Returns the program's process, or -errno.
pid_t start(char** command, const Limits& limits) {
  std::array<int, 2> failure{};
  if (pipe2(failure.data(), O_CLOEXEC) != 0) return -errno;
  const pid_t pid = fork();
  if (pid < 0) return -errno;
  int error = 0;
  if (pid == 0) {
    setsid();
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    const sigset_t none{};
    sigprocmask(SIG_SETMASK, &none, nullptr);
    set_limit(RLIMIT_CORE, 0);
    set_limit(RLIMIT_STACK, limits.stack_bytes);
    set_limit(RLIMIT_FSIZE, limits.output_bytes + 1);
    execvp(command[0], command);
    error = errno;
    _exit(write(failure[1], &error, sizeof error) < 0 ? 126 : 127);
  }
  close(failure[1]);
  return read(failure[0], &error, sizeof error) > 0 ? -error : pid;
}

std::optional<Ending> passed_limit(const Outcome& usage, const Limits& limits) {
  for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) {
    struct stat status {};
    fstat(descriptor, &status);
    if (status.st_size > limits.output_bytes) return Ending::kOverOutput;
  }
  if (usage.peak_bytes > limits.memory_bytes) return Ending::kOverMemory;
  if (usage.cpu_seconds > limits.cpu_seconds) return Ending::kOverCpu;
  return std::nullopt;
}

// The usage of the processes that have ended; with `running`, of the others too.
Outcome measure(bool running) {
  rusage ended{};
  getrusage(RUSAGE_CHILDREN, &ended);
  Outcome usage;
  for (const timeval time : {ended.ru_utime, ended.ru_stime}) {
    usage.cpu_seconds += time.tv_sec + time.tv_usec * 1e-6;
  }
  usage.peak_bytes = ended.ru_maxrss * 1024;
  if (!running) return usage;
  for (const ProcessUsage& process : descendants()) {
    usage.cpu_seconds += process.cpu_seconds;
    usage.peak_bytes = std::max(usage.peak_bytes, process.resident_bytes);
  }
  return usage;
}

// Waits until the program ends, passes a limit or is no longer wanted.
Outcome watch(pid_t program, int child_signals, const Limits& limits) {
  const double deadline = now() + limits.wall_seconds;
  std::array<pollfd, 2> events = {{{child_signals, POLLIN}, {kSupervisionDescriptor, POLLIN}}};
  while (true) {
    poll(events.data(), events.size(), kPollMilliseconds);
    if (events[1].revents != 0) return {Ending::kSignalled, SIGKILL};
    for (signalfd_siginfo signal{}; read(child_signals, &signal, sizeof signal) > 0;) {
    }
    int status = 0;
    for (pid_t ended = 0; (ended = waitpid(-1, &status, WNOHANG)) > 0;) {
      if (ended != program) continue;
      return WIFEXITED(status) ? Outcome{Ending::kExited, WEXITSTATUS(status)}
                               : Outcome{Ending::kSignalled, WTERMSIG(status)};
    }
    if (const auto passed = passed_limit(measure(true), limits)) return {*passed};
    if (now() > deadline) return {Ending::kOverWall};
  }
}

void kill_all(pid_t program) {
  kill(-program, SIGKILL);
  for (pid_t ended = 0; (ended = waitpid(-1, nullptr, WNOHANG)) >= 0;) {
    if (ended > 0) continue;
    for (const ProcessUsage& process : descendants()) kill(process.pid, SIGKILL);
    usleep(200);
  }
}

Outcome supervise(char** command, const Limits& limits) {
  // Ctrl-C reaches `oi`, and we learn of that through its socket.
  sigset_t signals{};
  sigfillset(&signals);
  sigprocmask(SIG_SETMASK, &signals, nullptr);
  std::signal(SIGCHLD, SIG_DFL);
  sigemptyset(&signals);
  sigaddset(&signals, SIGCHLD);
  const int child_signals = signalfd(-1, &signals, SFD_CLOEXEC | SFD_NONBLOCK);
  prctl(PR_SET_CHILD_SUBREAPER, 1);

  const pid_t program = start(command, limits);
  if (program < 0) return {Ending::kNotStarted, -program};
  const Outcome end = watch(program, child_signals, limits);
  kill_all(program);
  Outcome outcome = measure(false);
  outcome.ending = passed_limit(outcome, limits).value_or(end.ending);
  outcome.code = end.code;
  return outcome;
}

}  // namespace
}  // namespace oi::judge

int main(int argc, char** argv) {
  constexpr int kChannel = oi::judge::kSupervisionDescriptor;
  oi::judge::Limits limits;
  if (argc < 2 || read(kChannel, &limits, sizeof limits) != sizeof limits) return 2;
  fcntl(kChannel, F_SETFD, FD_CLOEXEC);
  const oi::judge::Outcome outcome = oi::judge::supervise(argv + 1, limits);
  return write(kChannel, &outcome, sizeof outcome) == sizeof outcome ? 0 : 1;
}
