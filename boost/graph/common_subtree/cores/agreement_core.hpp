// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The core of phylogenies: the most taxa on which all agree, and their tree.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_AGREEMENT_CORE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_AGREEMENT_CORE_HPP

#include <boost/graph/common_subtree/agreement/agreement_problem.hpp>
#include <boost/graph/common_subtree/cores/core_budget.hpp>
#include <boost/graph/common_subtree/cores/rooted_agreement.hpp>
#include <boost/graph/support/disjoint_parts.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <map>
#include <mutex>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class agreement_core
{
public:
    agreement_core(const member_graphs& trees, work_control& control)
        : m_trees(trees), m_control(control), m_is_rooted(trees.rules().roots != rooting::none),
          m_budget(trees.rules().options.search_budget, trees.size())
    {
    }

    common_core_result find()
    {
        if (m_trees.size() <= 2)
            solve_pair();
        else
            solve_many();
        common_core_result core;
        core.is_proven = static_cast<int>(m_best.size()) >= m_unproven_ceiling;
        if (!m_best.empty())
            describe_best(core);
        return core;
    }

private:
    /// A taxon, as its leaf in each member.
    using leaf_row = std::vector<int>;

    /// A rooted problem, on the taxa of a group from `first` on. In unrooted trees the taxon
    /// `first` is the root, and counts too. So each agreeing set is found with its first taxon as
    /// the root.
    struct rooted_task
    {
        const std::vector<leaf_row>* group;
        int first;

        int ceiling() const { return static_cast<int>(group->size()) - first; }
    };

    /// The engine for two is quicker, and lets taxa repeat. One tree is compared with itself.
    void solve_pair()
    {
        const int last = m_trees.size() - 1;
        if (m_trees.order(0) == 0 || m_trees.order(last) == 0)
            return;
        const flat_collection& all = m_trees.flat();
        std::vector<int> taxa = all.vertex_labels.of_item;
        std::replace(taxa.begin(), taxa.end(), m_trees.rules().no_taxon, none);
        const flat_forest first = forest_of(m_trees, 0);
        const flat_forest second = forest_of(m_trees, last);
        std::vector<agreeing_pair> mapping;
        const int count =
            find_agreement({first, taxa.data(), m_trees[0].root},
                           {second, taxa.data() + all.members[last].first_item, m_trees[last].root},
                           m_control, &mapping);
        for (int i = 0; i < count; ++i)
            m_best.emplace_back(mapping[i].begin(), mapping[i].begin() + m_trees.size());
    }

    void solve_many()
    {
        const std::vector<std::vector<leaf_row>> groups = group_by_trees(shared_taxa());
        std::vector<rooted_task> tasks;
        for (const std::vector<leaf_row>& group : groups)
            for (int first = 0; first < (m_is_rooted ? 1 : static_cast<int>(group.size())); ++first)
                tasks.push_back({&group, first});
        if (tasks.empty())
            return;
        std::stable_sort(tasks.begin(), tasks.end(),
                         [](const auto& a, const auto& b) { return a.ceiling() > b.ceiling(); });
        const std::uint64_t bytes =
            rooted_agreement::bytes_for(tasks[0].ceiling(), m_trees.size(), all_have_polytomies());
        m_control.require_memory(bytes);
        std::uint64_t work = 0;
        for (const rooted_task& task : tasks)
            work += std::uint64_t(task.ceiling()) * task.ceiling() * m_trees.size();
        m_control.begin(work);

        constexpr std::uint64_t least_shared_work = 1 << 20;
        const int threads = work < least_shared_work ? 1 : m_control.threads();
        const auto workers = std::min<std::uint64_t>(
            {std::uint64_t(threads), tasks.size(), m_control.memory_limit() / bytes});
        m_control.run_workers(static_cast<int>(workers),
                              [&](int) { serve(tasks, workers == 1 ? threads : 1); });
    }

    /// Of equally good tasks the first wins, whichever thread ends first.
    void serve(const std::vector<rooted_task>& tasks, int threads)
    {
        const int count = static_cast<int>(tasks.size());
        std::unique_lock<std::mutex> lock(m_mutex);
        while (m_next_task < count
               && tasks[m_next_task].ceiling() > static_cast<int>(m_best.size()))
        {
            const int index = m_next_task++;
            const auto to_beat = static_cast<int>(m_best.size());
            lock.unlock();
            bool is_proven = true;
            std::vector<leaf_row> found = solve(tasks[index], count, to_beat, threads, is_proven);
            lock.lock();
            if (!is_proven)
                m_unproven_ceiling = std::max(m_unproven_ceiling, tasks[index].ceiling());
            if (std::pair(found.size(), m_best_task) > std::pair(m_best.size(), index))
            {
                m_best = std::move(found);
                m_best_task = index;
            }
        }
    }

    /// Returns nothing unless there are more than `to_beat` taxa.
    std::vector<leaf_row> solve(const rooted_task& task, int task_count, int to_beat, int threads,
                                bool& is_proven) const
    {
        const leaf_row* const root = m_is_rooted ? nullptr : &(*task.group)[task.first];
        std::vector<leaf_row> found;
        if (root != nullptr)
            found.push_back(*root);
        std::vector<const leaf_row*> taxa;
        for (std::size_t i = task.first + found.size(); i < task.group->size(); ++i)
            taxa.push_back(&(*task.group)[i]);
        if (taxa.empty())
            return found;

        const clade_tree guide = hang(0, root, taxa);
        const std::vector<const leaf_row*> unordered = taxa;
        for (int position = 0; position < guide.taxon_count(); ++position)
            taxa[position] = unordered[guide.taxon_at(position)];
        std::vector<clade_tree> trees;
        trees.reserve(m_trees.size());
        for (int i = 0; i < m_trees.size(); ++i)
            trees.push_back(hang(i, root, taxa));

        rooted_agreement problem(std::move(trees), m_control);
        const search_limit limit = m_budget.for_one_of(task_count);
        search_meter meter(limit, m_control);
        const int most = problem.solve(meter, threads) + static_cast<int>(found.size());
        is_proven = !meter.has_run_out();
        if (most <= to_beat)
            return {};
        search_meter again(is_proven ? search_limit{UINT64_MAX} : limit, m_control);
        for (const int taxon : problem.trace(again))
            found.push_back(*taxa[taxon]);
        assert(!is_proven || static_cast<int>(found.size()) == most);
        return found;
    }

    /// From the member's root, or else from its leaf of the taxon `root`, which is left out.
    clade_tree hang(int member, const leaf_row* root,
                    const std::vector<const leaf_row*>& taxa) const
    {
        std::vector<int> leaves;
        leaves.reserve(taxa.size());
        for (const leaf_row* taxon : taxa)
            leaves.push_back((*taxon)[member]);
        m_control.poll(m_trees.order(member));
        return {m_trees[member],
                {root != nullptr ? (*root)[member] : m_trees[member].root, none},
                leaves};
    }

    /// If one tree has none, no packing is needed.
    bool all_have_polytomies() const
    {
        for (int member = 0; member < m_trees.size(); ++member)
        {
            const member_graph tree = m_trees[member];
            bool is_binary = true;
            for (int v = 0; v < tree.order; ++v)
                is_binary &= tree.degree(v) <= (v == tree.root ? 2 : 3);
            if (is_binary)
                return false;
        }
        return true;
    }

    /// The taxa that all members have, in the order of the first.
    std::vector<leaf_row> shared_taxa() const
    {
        std::unordered_map<int, std::size_t> row_of;
        std::vector<leaf_row> rows;
        std::map<std::size_t, std::string> repeats; // By row.
        for (int member = 0; member < m_trees.size(); ++member)
        {
            const member_graph tree = m_trees[member];
            for (int v = 0; v < tree.order; ++v)
            {
                const auto [label, standing] = tree.keys[v];
                const bool is_leaf = tree.degree(v) <= (v == tree.root ? 0 : 1);
                if (!is_leaf || standing == none || label == m_trees.rules().no_taxon)
                    continue;
                if (member == 0 && row_of.try_emplace(label, rows.size()).second)
                    rows.emplace_back();
                const auto known = row_of.find(label);
                if (known == row_of.end())
                    continue;
                leaf_row& row = rows[known->second];
                if (static_cast<int>(row.size()) == member)
                    row.push_back(v);
                else if (static_cast<int>(row.size()) > member && repeats.count(known->second) == 0)
                    repeats[known->second] =
                        m_trees.flat().describe(member) + " has one taxon at the leaves "
                        + std::to_string(row.back()) + " and " + std::to_string(v);
            }
        }
        const auto is_missing = [&](const leaf_row& row) {
            return static_cast<int>(row.size()) < m_trees.size();
        };
        for (const auto& [row, fault] : repeats)
            if (!is_missing(rows[row]))
                throw std::invalid_argument(fault
                                            + ": in more than two trees, taxa must not repeat");
        rows.erase(std::remove_if(rows.begin(), rows.end(), is_missing), rows.end());
        return rows;
    }

    /// In forests, taxa can agree only if they lie in one tree of each.
    std::vector<std::vector<leaf_row>> group_by_trees(std::vector<leaf_row> taxa) const
    {
        std::vector<std::vector<int>> trees_of(taxa.size());
        for (int member = 0; member < m_trees.size(); ++member)
        {
            const member_graph forest = m_trees[member];
            if (m_is_rooted || m_trees.flat().members[member].edge_count == forest.order - 1)
                continue;
            disjoint_parts parts(forest.order);
            for (int v = 0; v < forest.order; ++v)
                for (const member_arc& arc : forest.arcs_of(v))
                    parts.join(v, arc.target);
            for (std::size_t i = 0; i < taxa.size(); ++i)
                trees_of[i].push_back(parts.leader(taxa[i][member]));
        }
        std::map<std::vector<int>, std::size_t> group_of;
        std::vector<std::vector<leaf_row>> groups;
        for (std::size_t i = 0; i < taxa.size(); ++i)
        {
            const auto [known, is_new] = group_of.try_emplace(trees_of[i], groups.size());
            if (is_new)
                groups.emplace_back();
            groups[known->second].push_back(std::move(taxa[i]));
        }
        return groups;
    }

    /// The core has the leaves in the order of the first member, then the nodes where they meet.
    void describe_best(common_core_result& core)
    {
        std::sort(m_best.begin(), m_best.end());
        core.weight = static_cast<int>(m_best.size());
        for (int member = 0; member < m_trees.size(); ++member)
        {
            core.members.push_back({static_cast<std::size_t>(member), {}});
            for (const leaf_row& taxon : m_best)
                core.members.back().mapping.push_back(taxon[member]);
        }
        if (core.weight == 1)
            return;
        const int left_out = m_is_rooted ? 0 : 1;
        const leaf_row* const root = m_is_rooted ? nullptr : m_best.data();
        std::vector<const leaf_row*> taxa;
        for (std::size_t i = left_out; i < m_best.size(); ++i)
            taxa.push_back(&m_best[i]);

        const clade_tree shape = hang(0, root, taxa);
        for (int at = 0; at + 1 < shape.size(); ++at)
            core.edges.emplace_back(shape[at].parent + left_out, at + left_out);
        if (!m_is_rooted)
            core.edges.emplace_back(shape.size(), 0);
        for (int member = 0; member < m_trees.size(); ++member)
        {
            const clade_tree tree = hang(member, root, taxa);
            assert(tree.size() == shape.size());
            for (int at = shape.taxon_count(); at < shape.size(); ++at)
            {
                const int clade = tree.clade_without(shape.taxon_at(shape[at].first),
                                                     shape.taxon_at(shape[at].end - 1));
                core.members[member].mapping.push_back(tree[tree[clade].parent].vertex);
            }
        }
    }

    const member_graphs& m_trees;
    work_control& m_control;
    bool m_is_rooted;
    core_budget m_budget;

    std::mutex m_mutex; // Guards the rest.
    int m_next_task = 0;
    std::vector<leaf_row> m_best;
    int m_best_task = 0;
    int m_unproven_ceiling = 0; // The most taxa in a task that ran out of budget.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
