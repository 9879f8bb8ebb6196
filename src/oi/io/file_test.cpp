#include "oi/io/file.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>

#include "oi/base/error.hpp"

namespace oi::detail {
namespace {

TEST(ReplacementFile, ReplacesOnlyOnCommitAndKeepsALink) {
  const std::filesystem::path folder = fmt::format("{}oi-file-{}", testing::TempDir(), getpid());
  std::filesystem::create_directory(folder);
  write_file(folder / "file", "old");
  std::filesystem::create_symlink("file", folder / "link");
  ReplacementFile(folder / "link").write("abandoned");
  EXPECT_EQ(read_file(folder / "file"), "old");
  write_file(folder / "link", "new");
  EXPECT_EQ(read_file(folder / "file"), "new");
  EXPECT_THROW(static_cast<void>(read_file(folder)), Error);
  EXPECT_EQ(std::filesystem::remove_all(folder), 3U);
}

}  // namespace
}  // namespace oi::detail
