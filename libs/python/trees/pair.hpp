// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A problem on two graphs: its keywords for the library, and its results for Python.

#ifndef COMMON_SUBTREE_PYTHON_TREES_PAIR_HPP
#define COMMON_SUBTREE_PYTHON_TREES_PAIR_HPP

#include "python/trees/control.hpp"
#include "python/trees/graph.hpp"
#include "python/trees/scores.hpp"

#include <cmath>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace python::trees
{
namespace bg = boost::graph;

using index_pairs = std::vector<std::pair<int, int>>;

/// For NumPy's `frombuffer`.
template <class Item>
nb::bytes as_bytes(const std::vector<Item>& items)
{
    return nb::bytes(items.data(), items.size() * sizeof(Item));
}

/// Whether a skip cost can be given as an `int`. Sums of integers fill more lanes.
inline bool is_small_integer(double cost)
{
    return cost < 1000 && cost == std::floor(cost);
}

/// The result of any kind of match, by the places of vertices and edges.
struct match
{
    double weight = 0;
    index_pairs mapping;
    index_pairs edge_mapping;
    /// Each path has the numbers of its vertices in both graphs, and then those vertices.
    std::vector<int> paths;
    std::vector<std::size_t> piece_of;
    bool is_proven = true;

    /// Takes the weight and the mapping.
    template <class Result>
    static match of(Result& found)
    {
        match made;
        made.weight = found.weight;
        made.mapping = std::move(found.mapping);
        return made;
    }

    template <class Result>
    static match with_edges(Result&& found)
    {
        match made = of(found);
        made.edge_mapping = std::move(found.edge_mapping);
        return made;
    }

    /// `from` and `to` are places in `mapping`.
    void add_path(std::size_t from, std::size_t to, const std::vector<int>& skipped1,
                  const std::vector<int>& skipped2);
};

/// Python's `Rooting`.
struct hanging
{
    explicit hanging(nb::handle given);

    bg::rooting rule = bg::rooting::none;
    int first_root = 0;
    int second_root = 0;
    bool keeps_direction = false;
    bool keeps_order = false;
};

/// Each kind of weight map compiles a problem once more. So all are compiled for scores of numbers,
/// which can stand for any weights, and ask for the shortcuts that pay.
namespace shortcut
{
inline constexpr int none = 0;
inline constexpr int equal_labels = 1;
inline constexpr int plain_array = 2;
inline constexpr int few_pairs = 4;
} // namespace shortcut

/// Reads the tuple that Python's `pose` returns, which must outlive this.
class graph_pair
{
public:
    explicit graph_pair(nb::handle problem);

    const graph_parts first;
    const graph_parts second;
    const hanging roots;
    control work;

    bool has_vertex_scores() const { return !m_vertices.asks_equality(); }

    /// Whether a match weighs the number of its vertices, and only their labels forbid pairs.
    bool has_equal_labels() const { return m_vertices.asks_equality() && !m_weighs_edges; }

    auto rooted_keywords(const std::function<bool(double)>& hook = {})
    {
        return work.keywords(hook)
            .roots(roots.first_root, roots.second_root)
            .root_by(roots.rule)
            .keep_direction(roots.keeps_direction);
    }

    auto ordered_keywords() { return rooted_keywords().keep_order(roots.keeps_order); }

    /// Returns `action(keywords)`, after adding the weights to them. Needs no GIL.
    template <int Shortcuts, class Keywords, class Action>
    auto with_weights(const Keywords& keywords, Action action)
    {
        if constexpr ((Shortcuts & shortcut::equal_labels) != 0)
            if (has_equal_labels())
                return action(keywords.vertex_weight_map(equal_label_map()));
        if constexpr ((Shortcuts & shortcut::plain_array) != 0)
            if (m_vertices.plain_rows() != nullptr && !m_weighs_edges)
                return action(keywords.vertex_weight_map(
                    array_rows{m_vertices.plain_rows(), m_vertices.row_step()}));
        number_for_scores();
        const auto scored =
            keywords.vertex_weight_map(score_map(m_vertices, m_first_vertices, m_second_vertices))
                .edge_weight_map(score_map(m_edges, m_first_edges, m_second_edges));
        if constexpr ((Shortcuts & shortcut::few_pairs) != 0)
            if (const auto lists =
                    partner_lists::find(m_vertices, m_first_vertices, m_second_vertices))
                return action(scored.candidates(std::cref(*lists)));
        return action(scored);
    }

    /// Likewise, but leaves out the edges.
    template <class Keywords, class Action>
    auto with_vertex_scores(const Keywords& keywords, Action action)
    {
        number_for_scores();
        return action(
            keywords.vertex_weight_map(score_map(m_vertices, m_first_vertices, m_second_vertices)));
    }

    using label_map =
        decltype(bg::make_label_weight_map(std::declval<const int*>(), std::declval<const int*>()));
    label_map equal_label_map() const
    {
        return bg::make_label_weight_map(first.shape.vertex_labels.data(),
                                         std::as_const(m_second_vertices).data());
    }

    /// Returns `action()`, which runs without the GIL. Its errors come to name the user's nodes.
    template <class Action>
    auto solve(Action action)
    {
        try
        {
            return work.without_gil(action);
        }
        catch (const std::exception&)
        {
            rethrow_with_nodes();
        }
    }

    /// Likewise returns `action(keywords)`, after adding the weights to them.
    template <int Shortcuts, class Keywords, class Action>
    auto solve_with_weights(const Keywords& keywords, Action action)
    {
        return solve([&] { return with_weights<Shortcuts>(keywords, action); });
    }

    /// Call it in a handler, with the GIL.
    [[noreturn]] void rethrow_with_nodes() const;

    nb::dict to_dict(const index_pairs& mapping) const;

    /// The tuple from which Python makes a `Match`.
    nb::tuple to_python(const match& found) const;

private:
    struct array_rows
    {
        const double* values;
        std::ptrdiff_t step;

        double operator()(int u, int v) const { return values[u * step + v]; }
    };

    using scored_map =
        decltype(bg::make_label_weight_map(std::declval<const int*>(), std::declval<const int*>(),
                                           std::declval<std::reference_wrapper<const scores>>()));

    static scored_map score_map(const scores& weights, const std::vector<int>& of_first,
                                const std::vector<int>& of_second)
    {
        return bg::make_label_weight_map(of_first.data(), of_second.data(), std::cref(weights));
    }

    void number_for_scores();

    nb::handle m_problem;
    scores m_vertices;
    scores m_edges;
    bool m_weighs_edges;
    // What the scores are asked for each vertex and edge. Only filled when they are needed.
    std::vector<int> m_first_vertices;
    std::vector<int> m_second_vertices;
    std::vector<int> m_first_edges;
    std::vector<int> m_second_edges;
};

void bind_matches(nb::module_& module);
void bind_listing(nb::module_& module);
void bind_collections(nb::module_& module);
} // namespace python::trees

#endif
