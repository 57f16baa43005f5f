// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/output/output.hpp"

#include "mcst/output/escaping.hpp"
#include "readers/text/warning_log.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <mutex>
#include <stdexcept>

namespace mcst
{
namespace
{
using namespace std::chrono_literals;

[[noreturn]] void fail_to_print()
{
    if (errno == EPIPE)
        throw reader_has_left();
    throw std::runtime_error(std::string("standard output: cannot write: ") + std::strerror(errno));
}

std::atomic<bool> is_bar_shown{false};

void clear_bar()
{
    if (is_bar_shown.exchange(false))
        std::fputs("\r\x1b[K", stderr);
}

std::mutex warnings_guard;
readers::warning_log all_warnings;
} // namespace

void print(std::string_view text)
{
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size())
        fail_to_print();
}

void flush_output()
{
    if (std::fflush(stdout) != 0)
        fail_to_print();
}

void warn(const std::string& message)
{
    const std::lock_guard lock(warnings_guard);
    if (all_warnings.admit(message))
        report_error("warning: " + message);
}

void sum_up_warnings()
{
    const std::lock_guard lock(warnings_guard);
    for (const std::string& line : all_warnings.sum_up())
        report_error("warning: " + line);
}

void announce(const std::string& work)
{
    if (isatty(STDERR_FILENO) != 0)
        report_error(work);
}

void report_error(const std::string& message)
{
    clear_bar();
    std::fprintf(stderr, "mcst: %s\n", plain_text(message).c_str());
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
        clear_bar();
    else if (m_enabled && now >= m_next)
    {
        winsize window{};
        ioctl(STDERR_FILENO, TIOCGWINSZ, &window);
        const int width = window.ws_col == 0 ? 40 : std::clamp(window.ws_col - 8, 1, 40);
        const std::string filled(static_cast<std::size_t>(done * width), '#');
        std::fprintf(stderr, "\r[%-*s] %2d%%", width, filled.c_str(), static_cast<int>(done * 100));
        is_bar_shown = true;
        m_next = now + 100ms;
    }
    return true;
}

progress_bar::~progress_bar()
{
    clear_bar();
}
} // namespace mcst
