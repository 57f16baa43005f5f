// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Standard output and standard error.

#ifndef COMMON_SUBTREE_MCST_OUTPUT_OUTPUT_HPP
#define COMMON_SUBTREE_MCST_OUTPUT_OUTPUT_HPP

#include <chrono>
#include <exception>
#include <string>
#include <string_view>

namespace mcst
{
/// Standard output is a pipe that was closed, as by `head`.
struct reader_has_left : std::exception
{
};

/// Both throw `reader_has_left`, or `std::runtime_error` if the output cannot be written.
void print(std::string_view text);
void flush_output();

/// Prints a warning once, and only the first few of a kind. Any thread may call it.
void warn(const std::string& message);

/// Tells how many warnings were not printed.
void sum_up_warnings();

void report_error(const std::string& message);

/// Tells a terminal of long work whose progress cannot be measured.
void announce(const std::string& work);

/// Appears after half a second, and only on a terminal. A message clears it first.
class progress_bar
{
public:
    /// Results that stream to the same terminal would tear the bar, so then there is none.
    explicit progress_bar(bool beside_output = false);
    progress_bar(const progress_bar&) = delete;
    progress_bar& operator=(const progress_bar&) = delete;
    ~progress_bar();

    /// Never cancels: an interrupt ends the process at once.
    bool operator()(double done);

private:
    bool m_enabled;
    std::chrono::steady_clock::time_point m_next;
};
} // namespace mcst

#endif
