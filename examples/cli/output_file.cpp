#include "output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <system_error>
#include <utility>

#include "rafter/io/errors.hpp"
#include "request.hpp"

namespace rafter::cli {
namespace {

namespace fs = std::filesystem;

std::atomic<const char*> draft_to_remove = nullptr;

extern "C" void remove_draft_and_end(int signal) {
  if (const char* draft = draft_to_remove.load()) unlink(draft);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void remove_on_interrupt(const char* draft) {
  draft_to_remove = draft;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    // Under nohup a signal is ignored, and stays so.
    if (std::signal(signal, remove_draft_and_end) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
}

/// The folder of open descriptors that holds `path`, as /dev/fd and /proc/PID/fd are; empty if none does.
fs::path descriptor_folder(const fs::path& path) {
  std::error_code fault;
  fs::path folder = fs::canonical(fs::absolute(path, fault).parent_path(), fault);
  const bool is_one =
      folder == "/dev/fd" || (folder.filename() == "fd" && folder.string().starts_with("/proc/"));
  return is_one ? folder : fs::path();
}

/// Renaming onto a link would replace the link, and not the file that it points to.
fs::path behind_links(fs::path path) {
  std::error_code fault;
  for (int step = 0; step < 40 && fs::is_symlink(path, fault) && descriptor_folder(path).empty(); ++step) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

/// Whoever opened it has chosen where the writing goes on, so it is neither replaced nor started again.
int share_descriptor(const fs::path& path) {
  const std::string name = path.filename().string();
  int number = -1;
  const bool is_number =
      std::from_chars(name.data(), name.data() + name.size(), number).ptr == name.data() + name.size();
  std::error_code fault;
  if (is_number && fs::equivalent(descriptor_folder(path), "/dev/fd", fault)) return dup(number);
  return open(path.c_str(), O_WRONLY | O_APPEND);
}

mode_t mode_for(const fs::path& path) {
  if (struct stat old = {}; stat(path.c_str(), &old) == 0) return old.st_mode & 0777U;
  const mode_t mask = umask(0);
  umask(mask);
  return 0666U & ~mask;
}

}  // namespace

bool is_one_file(const std::string& input, const std::string& output) {
  const auto look = [](const std::string& path, int standard, struct stat& found) {
    return (path == standard_stream ? fstat(standard, &found) : stat(path.c_str(), &found)) == 0 &&
           S_ISREG(found.st_mode);
  };
  struct stat source = {};
  struct stat target = {};
  return look(input, STDIN_FILENO, source) && look(output, STDOUT_FILENO, target) &&
         source.st_dev == target.st_dev && source.st_ino == target.st_ino;
}

output_file::output_file(const std::string& path)
    : name_(path == standard_stream ? "standard output" : path) {
  std::signal(SIGXFSZ, SIG_IGN);  // A file that grows past its limit is then a failed write like any other.
  stream_.exceptions(std::ios::badbit);  // Lets the exception from `overflow` through.
  setp(block_.data(), block_.data() + block_.size());
  std::error_code fault;
  const fs::file_type type = fs::status(path, fault).type();
  if (path == standard_stream) {
    descriptor_ = dup(STDOUT_FILENO);
  } else if (const fs::path target = behind_links(path); !descriptor_folder(target).empty()) {
    descriptor_ = share_descriptor(target);
  } else if (type == fs::file_type::regular || type == fs::file_type::not_found) {
    check(type == fs::file_type::not_found || access(path.c_str(), W_OK) == 0);
    open_draft(path);
  } else {
    descriptor_ = open(path.c_str(), O_WRONLY);  // A device or a pipe cannot be replaced.
  }
  check(descriptor_ >= 0);
  is_terminal_ = isatty(descriptor_) != 0;
}

output_file::~output_file() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!draft_.empty()) unlink(draft_.c_str());
  draft_to_remove = nullptr;
}

void output_file::open_draft(const fs::path& path) {
  target_ = behind_links(path);
  const mode_t mode = mode_for(target_);
  draft_ = (target_.parent_path() / ".rafter-XXXXXX").string();
  descriptor_ = mkstemp(draft_.data());
  check(descriptor_ >= 0);
  remove_on_interrupt(draft_.c_str());
  fchmod(descriptor_, mode);  // Some file systems have no modes, which is no reason to stop.
}

void output_file::flush_if_watched() {
  if (draft_.empty()) write_out();
}

void output_file::commit() {
  write_out();
  if (!draft_.empty()) check(fsync(descriptor_) == 0 || errno == EINVAL);
  check(close(std::exchange(descriptor_, -1)) == 0);
  if (draft_.empty()) return;
  check(std::rename(draft_.c_str(), target_.c_str()) == 0);
  draft_to_remove = nullptr;
  draft_.clear();
}

output_file::int_type output_file::overflow(int_type c) {
  write_out();
  if (c != traits_type::eof()) sputc(traits_type::to_char_type(c));
  return traits_type::not_eof(c);
}

void output_file::write_out() {
  for (const char* at = pbase(); at < pptr();) {
    const ssize_t written = write(descriptor_, at, static_cast<std::size_t>(pptr() - at));
    check(written >= 0 || errno == EINTR);
    if (written > 0) at += written;
  }
  setp(block_.data(), block_.data() + block_.size());
}

void output_file::check(bool succeeded) const {
  if (succeeded) return;
  const std::error_code reason(errno, std::generic_category());
  throw io::stream_error("cannot write " + name_ + ": " + reason.message());
}

}  // namespace rafter::cli
