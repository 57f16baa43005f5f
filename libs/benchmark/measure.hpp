// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Timing in this process, and in others under a limit.

#ifndef COMMON_SUBTREE_BENCHMARK_MEASURE_HPP
#define COMMON_SUBTREE_BENCHMARK_MEASURE_HPP

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace bench
{
/// The wall time of each job: the least of three rounds, in which the jobs take turns.
std::vector<double> best_seconds(const std::vector<std::function<void()>>& jobs);

double seconds_of(const std::function<void()>& job);

struct finished_run
{
    std::string output;
    double seconds;
    double peak_bytes;
    double processor_seconds;
};

/// Runs `job` in a child process and collects what it prints. Nothing if it had to be killed after
/// `limit` seconds. Throws if it fails.
std::optional<finished_run> run_limited(const std::function<void()>& job, double limit);
std::optional<finished_run> run_program(std::vector<std::string> command, double limit);

/// Likewise, but through GNU time, since a child counts this process's memory as its own. Throws
/// past the limit.
finished_run run_with_usage(const std::vector<std::string>& command, double limit);

/// A file that is removed with this object.
class temporary_file
{
public:
    temporary_file(const std::string& ending, const std::string& bytes);
    temporary_file(const temporary_file&) = delete;
    temporary_file& operator=(const temporary_file&) = delete;
    ~temporary_file();

    const std::string& path() const { return m_path; }

private:
    std::string m_path;
};
} // namespace bench

#endif
