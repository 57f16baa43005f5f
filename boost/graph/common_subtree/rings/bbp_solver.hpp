// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the best common subgraph that keeps blocks and bridges, for one pair after another.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_BBP_SOLVER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_BBP_SOLVER_HPP

#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/rings/bbp_options.hpp>
#include <boost/graph/common_subtree/rings/ring_graph.hpp>

#include <memory>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A graph, and the ids under which the weights know its first vertex and its first edge.
struct weighed_ring_graph
{
    const ring_graph* graph = nullptr;
    int first_item = 0;
    int first_edge = 0;
};

template <class Score>
struct bbp_outcome
{
    Score score; // Not `is_allowed` if there is no common subgraph.
    bool is_proven;
};

using vertex_mapping = std::vector<std::pair<int, int>>;

/// One thread's solver. It allocates only while its inputs grow. What it has learnt about the
/// second graph is kept, so an inner loop should vary the first.
template <class Score>
class bbp_solver
{
public:
    /// The weights' rows are items of the first graph. They and `control` must outlive the solver.
    bbp_solver(const pair_weights<Score>& vertices, const pair_weights<Score>& edges,
               const bbp_options& options, work_control& control);
    bbp_solver(const bbp_solver&) = delete;
    bbp_solver& operator=(const bbp_solver&) = delete;
    ~bbp_solver();

    /// The graph must stay in place until the next call.
    void set_second(const weighed_ring_graph& h);

    /// Several second graphs at once, which is much quicker for each if they are small. `solve`
    /// then takes no `mapping`, and `outcome` has the results. Needs `accept_unproven`.
    void set_seconds(const std::vector<weighed_ring_graph>& graphs);

    /// Advances the control by the product of the orders. In a `mapping`, each pair but the first
    /// is adjacent to an earlier one, and vertices count from 0 in each graph.
    bbp_outcome<Score> solve(const weighed_ring_graph& g, vertex_mapping* mapping = nullptr);

    /// Of the last `solve`, with one of the second graphs.
    bbp_outcome<Score> outcome(int second) const;

private:
    struct state;
    std::unique_ptr<state> m_state;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/rings/bbp_solver.ipp>
#endif

#endif
