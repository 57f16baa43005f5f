// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Runs a job of tiles on all ranks of a communicator.
//
// Rank 0 leads: it gives a tile to each rank that is free, and delivers the results in order. It
// also solves tiles, on a second thread that never calls MPI.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_JOBS_MPI_TILES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_JOBS_MPI_TILES_HPP

#include <boost/graph/common_subtree/jobs/tiles.hpp>

#include <boost/mpi/communicator.hpp>
#include <boost/serialization/string.hpp>

#include <chrono>
#include <cstddef>
#include <deque>
#include <exception>
#include <future>
#include <optional>
#include <stdexcept>
#include <string>
#include <thread>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
enum tile_message : int
{
    tile_task,
    tile_result,
    tile_failure, // With the error's text, from either side. From the leader it ends the job.
    tile_job_done
};

/// MPI's own waiting keeps a core busy, which a solving thread could use.
inline constexpr std::chrono::microseconds tile_pause{500};

inline std::string text_of(const std::exception_ptr& failure)
{
    try
    {
        std::rethrow_exception(failure);
    }
    catch (const std::exception& error)
    {
        return error.what();
    }
    catch (...)
    {
        return "an exception that is no std::exception";
    }
}

template <class Task, class Result>
class tile_leader
{
public:
    tile_leader(const mpi::communicator& ranks, const tile_job<Task, Result>& job)
        : m_ranks(ranks), m_job(job), m_tile_of(ranks.size())
    {
    }

    /// After a failure, waits for the tiles that are under way, so that no rank is left hanging.
    void run()
    {
        while (m_busy > 0 || (!m_failure && !is_finished()))
        {
            try
            {
                step();
            }
            catch (...)
            {
                m_failure = m_failure ? m_failure : std::current_exception();
            }
        }
        for (int rank = 1; rank < m_ranks.size(); ++rank)
            m_ranks.send(rank, m_failure ? tile_failure : tile_job_done,
                         m_failure ? text_of(m_failure) : std::string());
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

private:
    /// How far the other ranks may run ahead of a slow tile.
    static constexpr std::size_t results_a_rank = 16;

    bool is_finished() const { return m_is_exhausted && m_results.empty(); }

    void step()
    {
        for (int rank = m_ranks.size() - 1; rank >= 0 && !m_failure; --rank)
            hand_out(rank);
        if (!m_failure && !m_results.empty() && m_results.front())
            deliver();
        else if (const auto message = m_ranks.iprobe())
            receive(*message);
        else if (!m_own.valid())
            std::this_thread::sleep_for(tile_pause);
        else if (m_own.wait_for(tile_pause) == std::future_status::ready)
        {
            const std::size_t number = release(0);
            accept(number, m_own.get());
        }
    }

    void hand_out(int rank)
    {
        while (!m_tile_of[rank] && !m_is_exhausted
               && m_results.size() < results_a_rank * m_tile_of.size())
        {
            auto tile = m_job.next();
            m_is_exhausted = !tile;
            if (!tile)
                return;
            m_results.push_back(std::move(tile->known));
            if (m_results.back())
                continue;
            if (rank == 0)
                m_own = std::async(std::launch::async, [this, task = std::move(tile->task)] {
                    return m_job.solve(task);
                });
            else
                m_ranks.send(rank, tile_task, tile->task);
            m_tile_of[rank] = m_delivered + m_results.size() - 1;
            ++m_busy;
        }
    }

    std::size_t release(int rank)
    {
        --m_busy;
        return *std::exchange(m_tile_of[rank], std::nullopt);
    }

    void receive(const mpi::status& message)
    {
        const std::size_t number = release(message.source());
        if (message.tag() == tile_failure)
        {
            std::string text;
            m_ranks.recv(message.source(), tile_failure, text);
            throw std::runtime_error("rank " + std::to_string(message.source()) + ": " + text);
        }
        Result result;
        m_ranks.recv(message.source(), tile_result, result);
        accept(number, std::move(result));
    }

    void accept(std::size_t number, Result result)
    {
        if (m_job.keep)
            m_job.keep(number, result);
        m_results[number - m_delivered] = std::move(result);
    }

    void deliver()
    {
        Result result = std::move(*m_results.front());
        m_results.pop_front();
        ++m_delivered;
        m_job.deliver(std::move(result));
    }

    const mpi::communicator& m_ranks;
    const tile_job<Task, Result>& m_job;
    std::vector<std::optional<std::size_t>> m_tile_of; // By rank.
    std::deque<std::optional<Result>> m_results;       // Of the tiles from `m_delivered` on.
    std::size_t m_delivered = 0;
    int m_busy = 0;
    bool m_is_exhausted = false;
    std::exception_ptr m_failure;
    std::future<Result> m_own;
};

/// The job was ended by the leader, which has the cause.
struct BOOST_SYMBOL_VISIBLE tile_job_failed : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

template <class Task, class Result>
void follow_tiles(const mpi::communicator& ranks, const tile_job<Task, Result>& job)
{
    for (;;)
    {
        auto message = ranks.iprobe(0);
        for (; !message; message = ranks.iprobe(0))
            std::this_thread::sleep_for(tile_pause);
        if (message->tag() != tile_task)
        {
            std::string text;
            ranks.recv(0, message->tag(), text);
            if (message->tag() == tile_failure)
                throw tile_job_failed(text);
            return;
        }
        try
        {
            Task task;
            ranks.recv(0, tile_task, task);
            ranks.send(0, tile_result, job.solve(task));
        }
        catch (...)
        {
            ranks.send(0, tile_failure, text_of(std::current_exception()));
        }
    }
}

/// Every rank must call this. If one fails, all throw. Ranks other than 0 use only `job.solve`.
template <class Task, class Result>
void run_tiles(const mpi::communicator& world, const tile_job<Task, Result>& job)
{
    if (world.size() == 1)
        return detail::run_tiles(job);
    const mpi::communicator ranks(world, mpi::comm_duplicate);
    if (ranks.rank() == 0)
        tile_leader<Task, Result>(ranks, job).run();
    else
        detail::follow_tiles(ranks, job);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
