// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Timing in this process, and in others under a limit.

#ifndef COMMON_SUBTREE_BENCHMARK_MEASURE_HPP
#define COMMON_SUBTREE_BENCHMARK_MEASURE_HPP

#include <cmath>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace bench
{
/// The wall time of each job: the least of three rounds, in which the jobs take turns.
std::vector<double> best_seconds(const std::vector<std::function<void()>>& jobs);

double seconds_of(const std::function<void()>& job);

/// Of this process and of the children that end during the job.
double processor_seconds(const std::function<void()>& job);

/// The least of several timings. There are no more once it is known to be `enough` or longer.
double least_seconds(int timings, const std::function<double()>& time, double enough = HUGE_VAL);

struct finished_run
{
    std::string output;
    double seconds;
    double peak_bytes;
    double processor_seconds = 0; // Only from `run_with_usage`.
};

/// Runs `job` in a child process and collects what it prints. Nothing if it had to be killed after
/// `limit` seconds. Throws if it fails.
std::optional<finished_run> run_limited(const std::function<void()>& job, double limit);
std::optional<finished_run> run_program(std::vector<std::string> command, double limit);

/// Likewise, but through GNU time, since a child counts this process's memory as its own. Throws
/// past the limit.
finished_run run_with_usage(const std::vector<std::string>& command, double limit);

/// SciPy's time for a "dense" or "sparse" matrix, whose total must be `total`. Nothing past the
/// limit.
std::optional<double> scipy_seconds(const char* form, const std::string& bytes, double total,
                                    double limit);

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
