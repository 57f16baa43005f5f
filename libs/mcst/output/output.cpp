// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/output/output.hpp"

#include "mcst/output/escaping.hpp"
#include "readers/text/warning_log.hpp"

#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <mutex>
#include <stdexcept>

namespace mcst
{
namespace
{
namespace fs = std::filesystem;
using namespace std::chrono_literals;

[[noreturn]] void fail_to_write(const std::string& where, int error)
{
    if (error == EPIPE)
        throw reader_has_left();
    throw std::runtime_error(where + ": cannot write: " + std::strerror(error));
}

/// Follows a symbolic link, so that the link stays.
fs::path real_path(const std::string& path)
{
    std::error_code error;
    fs::path real = fs::weakly_canonical(fs::absolute(path), error);
    if (error)
        fail_to_write(path, error.value());
    return real;
}

/// Returns `errno`, or zero.
int write_and_rename(const fs::path& target, std::string_view bytes)
{
    const fs::path temporary = target.parent_path() / (".mcst-" + std::to_string(getpid()));
    std::FILE* const file = std::fopen(temporary.c_str(), "wbx");
    if (file == nullptr)
        return errno;
    if (struct stat old = {}; stat(target.c_str(), &old) == 0)
        fchmod(fileno(file), old.st_mode);
    const bool written = std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
    if (std::fclose(file) == 0 && written && std::rename(temporary.c_str(), target.c_str()) == 0)
        return 0;
    const int error = errno;
    std::remove(temporary.c_str());
    return error;
}

struct shared_warnings
{
    std::mutex guard;
    readers::warning_log log;
};

shared_warnings& all_warnings()
{
    static shared_warnings warnings;
    return warnings;
}
} // namespace

void print(std::string_view text)
{
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size())
        fail_to_write("standard output", errno);
}

void flush_output()
{
    if (std::fflush(stdout) != 0)
        fail_to_write("standard output", errno);
}

void warn(const std::string& message)
{
    const std::lock_guard lock(all_warnings().guard);
    if (all_warnings().log.admit(message))
        report_error("warning: " + message);
}

void sum_up_warnings()
{
    const std::lock_guard lock(all_warnings().guard);
    for (const std::string& line : all_warnings().log.sum_up())
        report_error("warning: " + line);
}

void announce(const std::string& work)
{
    if (isatty(STDERR_FILENO) != 0)
        report_error(work);
}

void report_error(const std::string& message)
{
    std::fprintf(stderr, "mcst: %s\n", plain_text(message).c_str());
}

void check_writable(const std::string& path)
{
    const fs::path target = real_path(path);
    if (fs::is_directory(target))
        fail_to_write(path, EISDIR);
    if (fs::exists(target) && !fs::is_regular_file(target))
        throw std::runtime_error(path + ": cannot write: it is no regular file");
    if (access(target.parent_path().c_str(), W_OK) != 0
        || (fs::exists(target) && access(target.c_str(), W_OK) != 0))
        fail_to_write(path, errno);
}

void replace_file(const std::string& path, std::string_view bytes)
{
    const fs::path target = real_path(path);
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const int error = write_and_rename(target, bytes);
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    if (error != 0)
        fail_to_write(path, error);
}

progress_bar::progress_bar(bool beside_output)
    : m_enabled(isatty(STDERR_FILENO) != 0 && !(beside_output && isatty(STDOUT_FILENO) != 0)),
      m_next(std::chrono::steady_clock::now() + 500ms)
{
}

bool progress_bar::operator()(double done)
{
    const auto now = std::chrono::steady_clock::now();
    if (done >= 1)
        clear();
    else if (m_enabled && now >= m_next)
    {
        winsize window{};
        ioctl(STDERR_FILENO, TIOCGWINSZ, &window);
        const int width = window.ws_col == 0 ? 40 : std::clamp(window.ws_col - 8, 1, 40);
        const std::string filled(static_cast<std::size_t>(done * width), '#');
        std::fprintf(stderr, "\r[%-*s] %2d%%", width, filled.c_str(), static_cast<int>(done * 100));
        m_shown = true;
        m_next = now + 100ms;
    }
    return true;
}

void progress_bar::clear()
{
    if (m_shown)
        std::fputs("\r\x1b[K", stderr);
    m_shown = false;
}
} // namespace mcst
