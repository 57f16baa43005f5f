// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lists and counts the optima.

#include "python/trees/pair.hpp"

#include <boost/graph/all_maximum_common_subtrees.hpp>

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <iterator>
#include <mutex>
#include <thread>

namespace python::trees
{
namespace
{
/// The library calls back for each optimum, but Python wants to ask for the next. So the library
/// runs on a thread of its own, a little ahead. That thread never touches Python.
class optimum_stream
{
public:
    /// `problem` must outlive this.
    explicit optimum_stream(nb::handle problem) : m_pair(problem), m_lister([this] { list(); }) {}

    optimum_stream(const optimum_stream&) = delete;
    optimum_stream& operator=(const optimum_stream&) = delete;

    ~optimum_stream()
    {
        change([&] { m_is_abandoned = true; });
        m_lister.join();
    }

    /// The next few mappings, or none at the end.
    nb::list take()
    {
        std::vector<index_pairs> taken;
        for (bool is_ready = false; !is_ready;)
        {
            is_ready = m_pair.work.without_gil([&] {
                std::unique_lock lock(m_mutex);
                const bool has_news = m_changed.wait_for(
                    lock, control::interval, [&] { return !m_waiting.empty() || m_has_ended; });
                taken.swap(m_waiting);
                m_waiting_pairs = 0;
                m_changed.notify_all();
                return has_news;
            });
            if (!m_pair.work.report(m_done))
                throw bg::cancelled();
        }
        if (taken.empty() && m_failure)
            m_pair.solve([&] { std::rethrow_exception(m_failure); });
        nb::list mappings;
        for (const index_pairs& mapping : taken)
            mappings.append(m_pair.to_dict(mapping));
        return mappings;
    }

private:
    static constexpr std::size_t most_waiting_pairs = 1 << 14;

    template <class Change>
    void change(Change apply)
    {
        const std::lock_guard lock(m_mutex);
        apply();
        m_changed.notify_all();
    }

    bool offer(index_pairs mapping)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock,
                       [&] { return m_waiting_pairs < most_waiting_pairs || m_is_abandoned; });
        m_waiting_pairs += mapping.size();
        m_waiting.push_back(std::move(mapping));
        m_changed.notify_all();
        return !m_is_abandoned;
    }

    void list()
    {
        const auto keep = [this](const auto& images, const auto&) {
            index_pairs mapping;
            for (int u = 0; u < num_vertices(m_pair.first.shape); ++u)
                if (const int v = get(images, u); v != graph::null_vertex())
                    mapping.emplace_back(u, v);
            return offer(std::move(mapping));
        };
        const auto note_progress = [this](double done) {
            m_done = done;
            return !m_is_abandoned;
        };
        try
        {
            m_pair.with_weights<shortcut::equal_labels>(
                m_pair.rooted_keywords(note_progress), [&](const auto& keywords) {
                    bg::all_maximum_common_subtrees(m_pair.first.shape, m_pair.second.shape, keep,
                                                    keywords);
                });
        }
        catch (...)
        {
            m_failure = std::current_exception();
        }
        change([&] { m_has_ended = true; });
    }

    graph_pair m_pair;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::vector<index_pairs> m_waiting;
    std::size_t m_waiting_pairs = 0;
    bool m_has_ended = false;
    std::exception_ptr m_failure; // Read only once the listing has ended.
    std::atomic<bool> m_is_abandoned{false};
    std::atomic<double> m_done{0};
    std::thread m_lister; // Comes last, since it uses the other members at once.
};

/// The number's bytes, the most significant first.
nb::bytes count_optima(nb::handle problem)
{
    graph_pair pair(problem);
    const auto count = pair.solve_with_weights<shortcut::equal_labels>(
        pair.rooted_keywords(), [&](const auto& keywords) {
            return bg::count_maximum_common_subtrees(pair.first.shape, pair.second.shape, keywords);
        });
    std::vector<std::uint8_t> digits;
    export_bits(count, std::back_inserter(digits), 8);
    return as_bytes(digits);
}
} // namespace

void bind_listing(nb::module_& module)
{
    nb::class_<optimum_stream>(module, "OptimumStream")
        .def(nb::init<nb::handle>(), nb::keep_alive<1, 2>())
        .def("take", &optimum_stream::take);
    module.def("count", count_optima);
}
} // namespace python::trees
