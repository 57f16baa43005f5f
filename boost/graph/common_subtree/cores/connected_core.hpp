// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The core of trees, or of graphs with rings: the best part of one seed after another.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_CONNECTED_CORE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_CONNECTED_CORE_HPP

#include <boost/graph/common_subtree/cores/part_search.hpp>

#include <algorithm>
#include <atomic>
#include <cassert>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// One thread's solver.
class seed_solver
{
public:
    seed_solver(const member_graphs& graphs, const core_budget& budget, work_control& control,
                int threads)
        : m_graphs(graphs), m_budget(budget), m_control(control), m_pairs(graphs, control, threads),
          m_search(graphs, m_pairs)
    {
    }

    /// Returns whether the task has no better answer than it now holds.
    bool solve(seed_task& task, const search_limit& limit)
    {
        m_pairs.set_seed(task.seed);
        search_meter meter(limit, m_control);
        // Most searches end in less time than the optima of the pairs would take.
        if (task.needed > 1 && m_search.run(task, meter, 4 * m_pairs.price(task.others)))
            return true;
        if (task.needed > 0 && (task.best_size == 0 || !m_budget.is_time_up()))
            narrow_by_pairs(task);
        if (task.needed == 0) // All parts will do, so nothing is undone.
            meter = search_meter({UINT64_MAX}, m_control);
        return task.best_size >= task.ceiling || m_search.run(task, meter, UINT64_MAX);
    }

private:
    /// The optima of the seed with each other member give a ceiling. Cutting the seed down to what
    /// it shares with one of the best after another gives a part. With one other, the two are
    /// equal.
    void narrow_by_pairs(seed_task& task)
    {
        struct partner
        {
            int size;
            int ceiling;
            int member;
        };
        m_pairs.bar_all();
        for (int v = 0; v < m_graphs.order(task.seed); ++v)
            m_pairs.allow(v);
        std::vector<partner> partners;
        for (const int member : task.others)
        {
            const auto [size, is_proven] = m_pairs.solve(member, options());
            partners.push_back({size, is_proven ? size : m_graphs.order(member), member});
        }
        std::stable_sort(partners.begin(), partners.end(),
                         [](const partner& a, const partner& b) { return a.size > b.size; });

        vertex_mapping shared;
        int size = partners[task.needed - 1].size;
        for (int i = task.needed - 1; i >= 0 && size > task.best_size; --i)
        {
            size = m_pairs.solve(partners[i].member, options(), &shared).size;
            m_pairs.bar_all();
            for (const auto& pair : shared)
                m_pairs.allow(pair.first);
        }
        if (size > task.best_size)
        {
            task.best_size = size;
            task.best.clear();
            for (const auto& pair : shared)
                task.best.push_back(pair.first);
        }

        std::stable_sort(partners.begin(), partners.end(),
                         [](const partner& a, const partner& b) { return a.ceiling > b.ceiling; });
        task.ceiling = std::min(task.ceiling, partners[task.needed - 1].ceiling);
        task.known = nullptr;
        task.others.clear();
        for (const partner& other : partners)
            if (other.ceiling > task.best_size)
                task.others.push_back(other.member);
    }

    bbp_options options() const
    {
        bbp_options made = m_graphs.rules().options;
        made.search_budget = m_budget.for_one_pair();
        return made;
    }

    const member_graphs& m_graphs;
    const core_budget& m_budget;
    work_control& m_control;
    seed_pairs m_pairs;
    part_search m_search;
};

/// If m members may lack the core, one of the m + 1 smallest has it. So each of those is the *seed*
/// once, whose parts are looked for in the larger members.
class connected_core
{
public:
    connected_core(const member_graphs& graphs, int needed, work_control& control)
        : m_graphs(graphs), m_needed(needed), m_control(control),
          m_budget(graphs.rules().options.search_budget, graphs.size()),
          m_by_size(member_range(0, graphs.size())), m_seeds(graphs.size() - needed + 1),
          m_known(control.spare_memory() / 2)
    {
        assert(m_seeds >= 1 && m_seeds <= graphs.size());
        std::stable_sort(m_by_size.begin(), m_by_size.end(),
                         [&](int a, int b) { return graphs.order(a) < graphs.order(b); });
    }

    common_core_result find()
    {
        m_control.begin(m_seeds);
        m_solvers.resize(worker_count());
        const bool goes_on_unproven = m_graphs.rules().options.accept_unproven;
        for (int first = 0; first < m_seeds && (m_is_proven || goes_on_unproven);)
        {
            const int count = std::min({first + 1, most_seeds_in_a_round, m_seeds - first});
            solve_round(first, count);
            first += count;
        }
        m_solvers.clear();
        common_core_result core;
        core.is_proven = m_is_proven;
        if (!m_best.empty() && (m_is_proven || goes_on_unproven))
            describe_best(core);
        return core;
    }

private:
    /// The seeds of a round know only the results of earlier rounds, so threads change nothing.
    static constexpr int most_seeds_in_a_round = 32;
    static constexpr int least_seeds_to_remember = 4;

    int worker_count() const
    {
        constexpr std::uint64_t least_shared_work = 100'000;
        if (m_graphs.flat().vertex_labels.of_item.size() * std::uint64_t(m_seeds)
            < least_shared_work)
            return 1;
        // Each worker may have the table of one pair, with two entries for each pair of vertices.
        const std::uint64_t table = std::uint64_t(m_graphs.order(m_by_size[m_seeds - 1]) + 1)
                                    * (m_graphs.order(m_by_size.back()) + 1) * 2 * sizeof(double);
        const int useful = std::min({m_control.threads(), m_seeds, most_seeds_in_a_round});
        return static_cast<int>(
            std::clamp<std::uint64_t>(m_control.memory_limit() / table, 1, useful));
    }

    void solve_round(int first, int count)
    {
        std::vector<std::vector<int>> parts(count);
        std::vector<known_parts> learnt(count, known_parts(m_control.spare_memory() / 2 / count));
        std::atomic<int> next{0};
        std::atomic<bool> is_proven{true};
        const int workers = static_cast<int>(m_solvers.size());
        m_control.run_workers(std::min(workers, count), [&](int worker) {
            std::unique_ptr<seed_solver>& solver = m_solvers[worker];
            if (!solver)
                solver = std::make_unique<seed_solver>(m_graphs, m_budget, m_control,
                                                       workers == 1 ? m_control.threads() : 1);
            for (int i = next++; i < count; i = next++)
            {
                seed_task task = task_of(first + i);
                if (m_seeds >= least_seeds_to_remember)
                {
                    task.known = &m_known;
                    task.learnt = &learnt[i];
                }
                if (task.best_size < task.ceiling
                    && !solver->solve(task, m_budget.for_one_of(m_seeds)))
                    is_proven = false;
                parts[i] = std::move(task.best);
                m_control.advance(1);
            }
        });
        m_is_proven = m_is_proven && is_proven;
        for (const known_parts& verdicts : learnt)
            m_known.add_all(verdicts);
        for (int i = 0; i < count; ++i)
            if (parts[i].size() > m_best.size())
            {
                m_best = std::move(parts[i]);
                m_best_seed = m_by_size[first + i];
            }
    }

    seed_task task_of(int rank) const
    {
        const int seed = m_by_size[rank];
        seed_task task{
            seed, {}, m_needed - 1, static_cast<int>(m_best.size()), m_graphs.order(seed)};
        if (task.needed > 0)
            task.others.assign(m_by_size.rbegin(), m_by_size.rend() - rank - 1);
        return task;
    }

    void describe_best(common_core_result& core)
    {
        seed_part part;
        part.reset(m_graphs[m_best_seed]);
        for (const int v : m_best)
            part.add(v);
        core.weight = part.size();
        for (int at = 1; at < part.size(); ++at)
        {
            core.edges.emplace_back(part[at].parent, at);
            for (const seed_part::closing& closing : part.closings_of(part[at]))
                core.edges.emplace_back(closing.place, at);
        }

        seed_pairs pairs(m_graphs, m_control, m_control.threads());
        pairs.set_seed(m_best_seed);
        part_finder finder(m_graphs, part, pairs);
        finder.set_seed(m_best_seed);
        search_meter unlimited({UINT64_MAX}, m_control);
        for (int member = 0; member < m_graphs.size(); ++member)
        {
            const bool is_seed = member == m_best_seed;
            if (!is_seed && !finder.contains(member, 0, unlimited))
                continue;
            const int* const image = is_seed ? m_best.data() : finder.image_in(member);
            core.members.push_back({static_cast<std::size_t>(member),
                                    std::vector<std::size_t>(image, image + part.size())});
            m_control.poll(part.size());
        }
        assert(static_cast<int>(core.members.size()) >= m_needed);
    }

    const member_graphs& m_graphs;
    int m_needed; // How many members must have the core.
    work_control& m_control;
    core_budget m_budget;
    std::vector<int> m_by_size;
    int m_seeds;
    known_parts m_known;
    std::vector<std::unique_ptr<seed_solver>> m_solvers;
    std::vector<int> m_best;
    int m_best_seed = none;
    bool m_is_proven = true;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
