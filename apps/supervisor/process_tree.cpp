#include "process_tree.hpp"

#include <dirent.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <optional>
#include <string>

namespace oi::judge {
namespace {

// The fields of /proc/PID/stat, numbered as in proc(5). They follow the name, which may hold
// anything but ends at the last parenthesis.
enum Field { kParent = 4, kUserTime = 14, kChildrenSystemTime = 17, kResidentPages = 24 };

std::optional<ProcessUsage> read_usage(pid_t pid) {
  std::FILE* file = std::fopen(("/proc/" + std::to_string(pid) + "/stat").c_str(), "r");
  if (file == nullptr) return std::nullopt;
  std::array<char, 1024> text{};
  const std::size_t size = std::fread(text.data(), 1, text.size() - 1, file);
  std::fclose(file);
  char* at = std::strrchr(text.data(), ')');
  if (size == 0 || at == nullptr) return std::nullopt;

  ProcessUsage usage{.pid = pid};
  at += std::strlen(") S");
  for (int field = kParent; field <= kResidentPages; ++field) {
    const std::int64_t value = std::strtoll(at, &at, 10);
    if (field == kParent) usage.parent = static_cast<pid_t>(value);
    if (field >= kUserTime && field <= kChildrenSystemTime) {
      usage.cpu_seconds += static_cast<double>(value) / sysconf(_SC_CLK_TCK);
    }
    if (field == kResidentPages) usage.resident_bytes = value * sysconf(_SC_PAGESIZE);
  }
  return usage;
}

}  // namespace

std::vector<ProcessUsage> descendants() {
  std::vector<ProcessUsage> all;
  if (DIR* folder = opendir("/proc")) {
    while (const dirent* entry = readdir(folder)) {
      const auto pid = static_cast<pid_t>(std::strtol(entry->d_name, nullptr, 10));
      if (pid <= 0) continue;
      if (const auto usage = read_usage(pid)) all.push_back(*usage);
    }
    closedir(folder);
  }
  std::vector<ProcessUsage> found = {{.pid = getpid()}};
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const ProcessUsage& process : all) {
      if (process.parent == found[i].pid) found.push_back(process);
    }
  }
  found.erase(found.begin());
  return found;
}

}  // namespace oi::judge
