// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "benchmark/measure.hpp"

#include "benchmark/report.hpp"

#include <benchmark/benchmark.h>

#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>

namespace bench
{
namespace
{
struct collector : benchmark::BenchmarkReporter
{
    bool ReportContext(const Context&) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override
    {
        seconds = runs[0].real_accumulated_time / static_cast<double>(runs[0].iterations);
    }

    double seconds = 0;
};

double now()
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
}

double processor_time()
{
    rusage children{};
    getrusage(RUSAGE_CHILDREN, &children);
    const auto seconds = [](const timeval& time) {
        return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
    };
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC + seconds(children.ru_utime)
           + seconds(children.ru_stime);
}

/// False if the deadline passes first.
bool read_all(int pipe, double deadline, std::string& text)
{
    std::array<char, 4096> chunk{};
    for (pollfd ready{pipe, POLLIN, 0};
         now() < deadline && poll(&ready, 1, static_cast<int>((deadline - now()) * 1000) + 1) > 0;)
    {
        const ssize_t count = read(pipe, chunk.data(), chunk.size());
        if (count <= 0)
            return true;
        text.append(chunk.data(), static_cast<std::size_t>(count));
    }
    return false;
}
} // namespace

std::vector<double> best_seconds(const std::vector<std::function<void()>>& jobs)
{
    std::vector<double> best(jobs.size(), HUGE_VAL);
    for (int round = 0; round < 3; ++round)
        for (std::size_t i = 0; i < jobs.size(); ++i)
        {
            const auto repeat = [&job = jobs[i]](benchmark::State& state) {
                while (state.KeepRunning())
                    job();
            };
            benchmark::RegisterBenchmark("job", repeat)->MinTime(0.03)->UseRealTime();
            collector results;
            benchmark::RunSpecifiedBenchmarks(&results);
            benchmark::ClearRegisteredBenchmarks();
            best[i] = std::min(best[i], results.seconds);
        }
    return best;
}

double seconds_of(const std::function<void()>& job)
{
    const double start = now();
    job();
    return now() - start;
}

double processor_seconds(const std::function<void()>& job)
{
    const double start = processor_time();
    job();
    return processor_time() - start;
}

double least_seconds(int timings, const std::function<double()>& time, double enough)
{
    double least = time();
    for (int done = 1; done < timings && least < enough; ++done)
        least = std::min(least, time());
    return least;
}

std::optional<finished_run> run_limited(const std::function<void()>& job, double limit)
{
    std::array<int, 2> ends{};
    std::cout.flush();
    const double start = now();
    const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
    if (child < 0)
        throw std::runtime_error("cannot start a process");
    if (child == 0)
    {
        dup2(ends[1], STDOUT_FILENO);
        job();
        std::cout.flush();
        _exit(0);
    }
    close(ends[1]);
    std::string output;
    const bool in_time = read_all(ends[0], start + limit, output);
    close(ends[0]);
    if (!in_time)
        kill(child, SIGKILL);
    int status = 0;
    rusage usage{};
    wait4(child, &status, 0, &usage);
    if (!in_time)
        return std::nullopt;
    if (status != 0)
        throw std::runtime_error("a child process failed, after printing: " + output);
    return finished_run{output, now() - start, static_cast<double>(usage.ru_maxrss) * 1024};
}

std::optional<finished_run> run_program(std::vector<std::string> command, double limit)
{
    std::vector<char*> arguments(command.size() + 1);
    std::transform(command.begin(), command.end(), arguments.begin(),
                   [](std::string& word) { return word.data(); });
    return run_limited(
        [&] {
            execv(arguments[0], arguments.data());
            std::cout << "cannot run " << arguments[0] << std::flush;
            _exit(1);
        },
        limit);
}

finished_run run_with_usage(const std::vector<std::string>& command, double limit)
{
    const temporary_file usage(".txt", "");
    std::vector<std::string> timed{"/usr/bin/time", "-f", "%U %S %M", "-o", usage.path()};
    timed.insert(timed.end(), command.begin(), command.end());
    finished_run run = run_program(timed, limit).value();
    double user = 0;
    double system = 0;
    std::ifstream(usage.path()) >> user >> system >> run.peak_bytes;
    run.processor_seconds = user + system;
    run.peak_bytes *= 1024;
    return run;
}

std::optional<double> scipy_seconds(const char* form, const std::string& bytes, double total,
                                    double limit)
{
    const temporary_file file(".bin", bytes);
    const auto run = run_program({PYTHON, SCIPY_PEER, form, file.path()}, limit);
    if (!run)
        return std::nullopt;
    double theirs = 0;
    double seconds = 0;
    std::istringstream(run->output) >> theirs >> seconds;
    report::check_agree(total, theirs, "SciPy");
    return seconds;
}

temporary_file::temporary_file(const std::string& ending, const std::string& bytes)
    : m_path(std::filesystem::temp_directory_path() / ("common_subtree-XXXXXX" + ending))
{
    const int file = mkstemps(m_path.data(), static_cast<int>(ending.size()));
    if (file < 0 || close(file) != 0
        || !(std::ofstream(m_path, std::ios::binary) << bytes << std::flush))
        throw std::runtime_error("cannot write " + m_path);
}

temporary_file::~temporary_file()
{
    unlink(m_path.c_str());
}
} // namespace bench
