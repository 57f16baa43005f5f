// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Compares some vertices of one member, the seed, with other members, by the engines for two.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_SEED_PAIRS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_SEED_PAIRS_HPP

#include <boost/graph/common_subtree/cores/core_budget.hpp>
#include <boost/graph/common_subtree/cores/seed_part.hpp>
#include <boost/graph/common_subtree/rings/bbp_solver.hpp>
#include <boost/graph/common_subtree/trees/engine.hpp>

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/answers/find_subtree.ipp>
#endif

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each vertex of the seed is barred, allowed or required. A required one outweighs all allowed
/// ones together. Such sums need more than 32 bits, and `double` holds them exactly.
class seed_pairs
{
public:
    struct outcome
    {
        int size; // Of the largest common part with all required vertices; 0 if there is none.
        bool is_proven;
    };

    seed_pairs(const member_graphs& graphs, work_control& control, int threads)
        : m_graphs(graphs), m_control(control), m_threads(threads)
    {
    }

    void set_seed(int seed)
    {
        m_seed = seed;
        m_seed_rings.reset();
        m_seed_forest.reset();
    }

    void bar_all()
    {
        m_vertices.of_seed.assign(m_graphs.order(m_seed), score_range<double>::forbidden);
        m_required = 0;
    }

    void allow(int v) { m_vertices.of_seed[v] = 1; }

    /// Bars all other vertices.
    void require(const seed_part& part)
    {
        bar_all();
        for (int at = 0; at < part.size(); ++at)
            m_vertices.of_seed[part[at].vertex] = 1 + bonus();
        m_required = part.size();
    }

    /// About the time of one `solve`, in steps of the search.
    std::uint64_t price(int member) const
    {
        return 1500 + std::uint64_t(m_graphs.order(m_seed)) * m_graphs.order(member) / 4;
    }

    std::uint64_t price(const std::vector<int>& members) const
    {
        std::uint64_t sum = 0;
        for (const int member : members)
            sum += price(member);
        return sum;
    }

    outcome solve(int member, const bbp_options& options, vertex_mapping* mapping = nullptr)
    {
        const flat_collection& all = m_graphs.flat();
        if (m_graphs.order(m_seed) == 0 || m_graphs.order(member) == 0)
            return {0, true};
        m_vertices.keys = {m_graphs[m_seed].keys, m_graphs[member].keys};
        m_edges.of_seed = all.edge_labels.of_item.data() + all.members[m_seed].first_edge;
        m_edges.of_member = all.edge_labels.of_item.data() + all.members[member].first_edge;
        m_edges.is_zero =
            all.members[m_seed].edge_count == 0 || all.members[member].edge_count == 0;
        const auto [score, is_proven] = m_graphs.rules().kind == match_kind::subgraph
                                            ? solve_graphs(member, options, mapping)
                                            : solve_trees(member, mapping);
        return {static_cast<int>(std::max(0.0, score - m_required * bonus())), is_proven};
    }

    /// For callers that can do without an answer: it is unproven where cages take long, or memory
    /// is short. Ring vertices may be lone, since a part may yet get their rings.
    outcome try_briefly(int member, vertex_mapping* mapping = nullptr)
    {
        bbp_options options;
        options.search_budget.steps = price(member);
        try
        {
            return solve(member, options, mapping);
        }
        catch (const memory_limit_exceeded&)
        {
            return {0, false};
        }
    }

private:
    struct vertex_weights final : pair_weights<double>
    {
        void fill(int item, const int* others, int count, double* out) const override
        {
            for (int i = 0; i < count; ++i)
                out[i] = keys[0][item] == keys[1][others[i]] ? of_seed[item]
                                                             : score_range<double>::forbidden;
        }

        std::array<const vertex_key*, 2> keys{};
        std::vector<double> of_seed;
    };

    struct edge_weights final : pair_weights<double>
    {
        void fill(int item, const int* others, int count, double* out) const override
        {
            for (int i = 0; i < count; ++i)
                out[i] = is_zero || of_seed[item] == of_member[others[i]]
                             ? 0
                             : score_range<double>::forbidden;
        }

        const int* of_seed = nullptr;
        const int* of_member = nullptr;
    };

    double bonus() const { return m_graphs.order(m_seed); }

    bbp_outcome<double> solve_graphs(int member, bbp_options options, vertex_mapping* mapping)
    {
        const auto rings_of = [&](int of) {
            return make_ring_graph(m_graphs.order(of), m_graphs.flat().copy_edges(of));
        };
        if (!m_seed_rings)
            m_seed_rings = rings_of(m_seed);
        const std::optional<ring_graph> rings = rings_of(member);
        options.accept_unproven = true;
        work_control control = nested_control(m_control, 1);
        bbp_solver<double> solver(m_vertices, m_edges, options, control);
        solver.set_second({&rings.value()});
        return solver.solve({&m_seed_rings.value()}, mapping);
    }

    bbp_outcome<double> solve_trees(int member, vertex_mapping* mapping)
    {
        if (!m_seed_forest)
            m_seed_forest = forest_of(m_graphs, m_seed);
        const flat_forest forest = forest_of(m_graphs, member);
        const int root = m_graphs[m_seed].root;
        // A part that lies below the root is held to its depth by the keys.
        rooting asked = m_graphs.rules().roots;
        if (asked == rooting::roots && m_vertices.of_seed[root] < 0)
            asked = rooting::keep_ancestry;
        work_control control = nested_control(m_control, m_threads);
        plain_vector<mapped_pair> pairs;
        const std::optional<double> score =
            find_subtree<double>({*m_seed_forest,
                                  forest,
                                  {m_vertices, m_edges},
                                  asked,
                                  {branch{root, none}, branch{m_graphs[member].root, none}},
                                  control},
                                 mapping != nullptr ? &pairs : nullptr);
        if (mapping != nullptr)
        {
            mapping->clear();
            for (const mapped_pair& pair : pairs)
                mapping->emplace_back(pair.vertices[0], pair.vertices[1]);
        }
        return {score.value_or(0), true};
    }

    const member_graphs& m_graphs;
    work_control& m_control;
    int m_threads;
    int m_seed = none;
    std::optional<ring_graph> m_seed_rings;
    std::optional<flat_forest> m_seed_forest;
    vertex_weights m_vertices;
    edge_weights m_edges;
    int m_required = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
