// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Runs a job of tiles on all ranks of a communicator.
//
// Rank 0 leads: it gives a tile to each rank that is free, and delivers the results in order. It
// also solves tiles, on a second thread that never calls MPI.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_JOBS_MPI_TILES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_JOBS_MPI_TILES_HPP

#include <boost/graph/common_subtree/jobs/tile_ledger.hpp>

#include <boost/mpi/communicator.hpp>
#include <boost/serialization/string.hpp>

#include <algorithm>
#include <cassert>
#include <chrono>
#include <cstddef>
#include <exception>
#include <future>
#include <optional>
#include <stdexcept>
#include <string>
#include <thread>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
enum tile_message : int
{
    tile_task,
    tile_pairs,   // Some of a tile's pairs, as bytes. More follow.
    tile_result,  // Likewise the last of them.
    tile_failure, // With the error's text, from either side. From the leader it ends the job.
    tile_job_done
};

/// MPI counts the bytes of a message in an `int`.
inline constexpr std::size_t pairs_a_message = 1 << 16;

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

/// A type of its own, which leaves the serialisation of the public one to the user.
template <class Run>
struct sent_tile : job_tile<Run>
{
    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/)
    {
        bool has_rows = this->rows.has_value();
        archive& has_rows& this->columns& this->min_similarity;
        if (has_rows)
            archive&(this->rows ? *this->rows : this->rows.emplace());
    }
};

template <class Run, class Weight>
class tile_leader
{
public:
    tile_leader(const mpi::communicator& ranks, const tiled_job<Run, Weight>& job)
        : m_ranks(ranks), m_job(job), m_ledger(job), m_tile_of(ranks.size()),
          m_received(ranks.size(), pairs())
    {
    }

    /// After a failure, waits for the tiles that are under way, so that no rank is left hanging.
    void run()
    {
        attempt([&] { m_ledger.cut([] {}); });
        while (m_busy > 0 || (!m_failure && (m_ledger.can_open() || m_ledger.can_close())))
            attempt([&] { step(); });
        if (!m_failure)
            attempt([&] { m_ledger.finish(); });
        for (int rank = 1; rank < m_ranks.size(); ++rank)
            m_ranks.send(rank, m_failure ? tile_failure : tile_job_done,
                         m_failure ? text_of(m_failure) : std::string());
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

private:
    using pair = common_subtree_pair<Weight>;
    using pairs = std::vector<pair>;

    /// How far the other ranks may run ahead of a slow tile.
    static constexpr std::size_t open_tiles_a_rank = 16;

    template <class Action>
    void attempt(Action action)
    {
        try
        {
            action();
        }
        catch (...)
        {
            m_failure = m_failure ? m_failure : std::current_exception();
        }
    }

    void step()
    {
        for (int rank = m_ranks.size() - 1; rank >= 0 && !m_failure; --rank)
            hand_out(rank);
        if (!m_failure && m_ledger.can_close())
            m_ledger.close();
        else if (const auto message = m_ranks.iprobe())
            receive(*message);
        else if (!m_own.valid())
            std::this_thread::sleep_for(tile_pause);
        else if (m_own.wait_for(tile_pause) == std::future_status::ready)
        {
            const std::size_t number = release(0);
            m_ledger.accept(number, m_own.get());
        }
    }

    void hand_out(int rank)
    {
        while (!m_tile_of[rank] && m_ledger.can_open()
               && m_ledger.open_count() < open_tiles_a_rank * m_tile_of.size())
        {
            auto task = m_ledger.open();
            if (!task)
                continue;
            if (rank == 0)
                m_own = std::async(std::launch::async, [this, tile = std::move(task->tile)] {
                    return m_job.solve(tile);
                });
            else
                m_ranks.send(rank, tile_task, sent_tile<Run>{std::move(task->tile)});
            m_tile_of[rank] = task->number;
            ++m_busy;
        }
    }

    std::size_t release(int rank)
    {
        assert(m_tile_of[rank]);
        --m_busy;
        return *std::exchange(m_tile_of[rank], std::nullopt);
    }

    void receive(const mpi::status& message)
    {
        const int rank = message.source();
        if (message.tag() == tile_failure)
        {
            release(rank);
            std::string text;
            m_ranks.recv(rank, tile_failure, text);
            throw std::runtime_error("rank " + std::to_string(rank) + ": " + text);
        }
        // The message is taken first, so that its sender goes on even if memory runs out here.
        const int bytes = *message.count<char>();
        assert(bytes / sizeof(pair) <= m_message.size());
        m_ranks.recv(rank, message.tag(), reinterpret_cast<char*>(m_message.data()), bytes);
        const bool is_last = message.tag() == tile_result;
        const std::size_t number = is_last ? release(rank) : 0;
        std::optional<pairs> found = std::exchange(m_received[rank], std::nullopt);
        if (!found)
            return;
        found->insert(found->end(), m_message.data(), m_message.data() + bytes / sizeof(pair));
        if (is_last)
            m_ledger.accept(number, std::exchange(*found, {}));
        m_received[rank] = std::move(found);
    }

    const mpi::communicator& m_ranks;
    const tiled_job<Run, Weight>& m_job;
    tile_ledger<Run, Weight> m_ledger;
    std::vector<std::optional<std::size_t>> m_tile_of; // By rank.
    /// By rank: its tile so far, unless some of that was lost.
    std::vector<std::optional<pairs>> m_received;
    pairs m_message = pairs(pairs_a_message);
    int m_busy = 0;
    std::exception_ptr m_failure;
    std::future<pairs> m_own;
};

template <class Pair>
void send_pairs(const mpi::communicator& ranks, const std::vector<Pair>& found)
{
    static_assert(std::is_trivially_copyable_v<Pair>);
    for (std::size_t first = 0;; first += pairs_a_message)
    {
        const std::size_t count = std::min(found.size() - first, pairs_a_message);
        const bool is_last = first + count == found.size();
        ranks.send(0, is_last ? tile_result : tile_pairs,
                   reinterpret_cast<const char*>(found.data() + first),
                   static_cast<int>(count * sizeof(Pair)));
        if (is_last)
            return;
    }
}

/// What each rank but 0 does.
template <class Run, class Weight>
void follow_tiles(const mpi::communicator& ranks, const tiled_job<Run, Weight>& job)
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
                throw std::runtime_error(text);
            return;
        }
        try
        {
            sent_tile<Run> tile{};
            ranks.recv(0, tile_task, tile);
            detail::send_pairs(ranks, job.solve(tile));
        }
        catch (...)
        {
            ranks.send(0, tile_failure, text_of(std::current_exception()));
        }
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
