// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Parses entries on all cores, and cuts them into batches in their order.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_BATCH_PARSER_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_BATCH_PARSER_HPP

#include "mcst/collection/threads.hpp"
#include "mcst/input/inputs.hpp"
#include "mcst/output/output.hpp"
#include "store/index_file.hpp"

#include <algorithm>
#include <exception>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace mcst
{
using entry_list = std::vector<store::entry>;

/// Fills in an entry, on any thread. Returns false for one that is skipped with a warning.
using entry_parser = std::function<bool(store::entry&, const readers::source&)>;

/// Warnings, errors and batches come out the same for any number of threads.
class batch_parser
{
public:
    batch_parser(std::size_t threads, std::function<void(const entry_list&)> visit)
        : m_threads(thread_count(threads)), m_visit(std::move(visit))
    {
    }

    /// `bytes` is about what the entry holds until it is parsed.
    void add(store::entry found, entry_parser parse, std::size_t bytes, bool begins_file)
    {
        m_jobs.push_back({std::move(found), std::move(parse), begins_file, false, {}, {}});
        m_job_bytes += bytes;
        if (m_jobs.size() >= jobs_a_thread * m_threads
            || (m_job_bytes >= round_bytes && m_jobs.size() >= m_threads))
            parse_jobs();
    }

    void flush()
    {
        parse_jobs();
        check_last_file();
        close_batch();
    }

private:
    static constexpr std::size_t jobs_a_thread = 512;
    static constexpr std::size_t round_bytes = 4 << 20;

    // The tiles of a checkpoint are made of batches, so these two must not change.
    static constexpr std::size_t batch_entries = 1024;
    static constexpr std::size_t batch_vertices = 1 << 16;

    struct job
    {
        store::entry found;
        entry_parser parse;
        bool begins_file;
        bool is_kept;
        std::vector<std::string> warnings;
        std::exception_ptr failure;
    };

    static void run(job& work)
    {
        readers::source from = inputs::source_of(work.found.from.file);
        from.on_warning = [&](const std::string& text) { work.warnings.push_back(text); };
        try
        {
            work.is_kept = work.parse(work.found, from);
        }
        catch (...)
        {
            work.failure = std::current_exception();
        }
    }

    void parse_jobs()
    {
        for_each_in_parallel(m_jobs.size(), m_threads, [this](std::size_t i) { run(m_jobs[i]); });
        for (job& work : m_jobs)
        {
            if (work.begins_file)
            {
                check_last_file();
                m_barren = work.found.from.file;
            }
            std::for_each(work.warnings.begin(), work.warnings.end(), warn);
            if (work.failure)
                std::rethrow_exception(work.failure);
            if (work.is_kept)
                keep(std::move(work.found));
        }
        m_jobs.clear();
        m_job_bytes = 0;
    }

    void keep(store::entry found)
    {
        m_barren.reset();
        m_vertices += (found.atoms ? *found.atoms : found.tree).order();
        m_batch.push_back(std::move(found));
        if (m_batch.size() == batch_entries || m_vertices >= batch_vertices)
            close_batch();
    }

    void close_batch()
    {
        if (!m_batch.empty())
            m_visit(m_batch);
        m_batch.clear();
        m_vertices = 0;
    }

    void check_last_file() const
    {
        if (m_barren)
            readers::refuse_entry(0, 0, inputs::source_of(*m_barren));
    }

    std::size_t m_threads;
    std::function<void(const entry_list&)> m_visit;
    std::vector<job> m_jobs;
    std::size_t m_job_bytes = 0;
    std::optional<std::string> m_barren; // The file being read, until it yields an entry.
    entry_list m_batch;
    std::size_t m_vertices = 0;
};
} // namespace mcst

#endif
