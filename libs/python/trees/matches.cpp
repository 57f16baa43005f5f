// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The problems on two graphs that have one result.

#include "python/trees/pair.hpp"

#include <boost/graph/common_pieces.hpp>
#include <boost/graph/maximum_agreement_subtree.hpp>
#include <boost/graph/subtree_occurrences.hpp>
#include <boost/graph/tree_difference.hpp>

#include <cstdint>

namespace python::trees
{
namespace
{
using cost_array = nb::ndarray<const double, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

constexpr int all_shortcuts = shortcut::equal_labels | shortcut::plain_array | shortcut::few_pairs;

/// What it costs to skip each vertex of one graph. `given` is a float or an array.
class skip_costs
{
public:
    explicit skip_costs(nb::handle given)
    {
        if (nb::isinstance<nb::float_>(given))
            m_constant = nb::cast<double>(given);
        else
            m_array = nb::cast<cost_array>(given);
    }

    double operator()(int vertex) const
    {
        return m_array.is_valid() ? m_array(vertex) : m_constant;
    }

    /// Whether all cost the same small integer.
    bool is_whole() const { return !m_array.is_valid() && is_small_integer(m_constant); }

private:
    double m_constant = 0;
    cost_array m_array;
};

template <class Keywords>
auto with_costs(const Keywords& keywords, const skip_costs& first, const skip_costs& second)
{
    return keywords.skip_cost1_map(std::cref(first)).skip_cost2_map(std::cref(second));
}

nb::tuple find_subtree(nb::handle problem)
{
    graph_pair pair(problem);
    const auto find = [&](const auto& keywords) {
        return match::with_edges(
            bg::maximum_common_subtree(pair.first.shape, pair.second.shape, keywords));
    };
    return pair.to_python(pair.solve_with_weights<all_shortcuts>(pair.ordered_keywords(), find));
}

nb::tuple find_embedding(nb::handle problem, nb::handle costs1, nb::handle costs2)
{
    graph_pair pair(problem);
    const skip_costs first(costs1);
    const skip_costs second(costs2);
    const auto embed = [&](const auto& keywords) {
        auto found = bg::maximum_common_embedding(pair.first.shape, pair.second.shape, keywords);
        match made = match::of(found);
        std::size_t to = 0;
        for (const auto& path : found.paths)
            made.add_path(path.from, ++to, path.skipped1, path.skipped2);
        return made;
    };
    return pair.to_python(pair.solve([&] {
        if (pair.has_equal_labels() && first.is_whole() && second.is_whole()
            && first(0) == second(0))
            return embed(pair.ordered_keywords()
                             .vertex_weight_map(pair.equal_label_map())
                             .skip_cost(static_cast<int>(first(0))));
        return pair.with_weights<all_shortcuts>(with_costs(pair.ordered_keywords(), first, second),
                                                embed);
    }));
}

nb::tuple find_agreement(nb::handle problem)
{
    graph_pair pair(problem);
    const std::vector<int> taxa = renumber(pair.second.shape.vertex_labels,
                                           pair.second.vertex_numbers, pair.first.vertex_numbers,
                                           /*number_of_none=*/-1);
    const auto agree = [&](const auto& keywords) {
        auto found = bg::maximum_agreement_subtree(pair.first.shape, pair.second.shape,
                                                   pair.first.shape.vertex_labels.data(),
                                                   taxa.data(), keywords);
        return match::of(found);
    };
    return pair.to_python(pair.solve([&] {
        if (pair.roots.rule == bg::rooting::none)
            return agree(pair.work.keywords());
        return agree(
            pair.work.keywords().keep_ancestry(pair.roots.first_root, pair.roots.second_root));
    }));
}

/// `rings` is Python's `Rings`.
auto ring_keywords(graph_pair& pair, nb::handle rings)
{
    return pair.work.keywords()
        .lone_ring_vertices(nb::cast<bool>(item_of(rings, 0)))
        .search_budget(nb::cast<std::uint64_t>(item_of(rings, 1)))
        .accept_unproven(nb::cast<bool>(item_of(rings, 2)));
}

nb::tuple find_subgraph(nb::handle problem, nb::handle rings)
{
    graph_pair pair(problem);
    const auto find = [&](const auto& keywords) {
        auto found = bg::maximum_common_bbp_subgraph(pair.first.shape, pair.second.shape, keywords);
        match made = match::with_edges(found);
        made.is_proven = found.is_proven;
        return made;
    };
    return pair.to_python(
        pair.solve_with_weights<shortcut::none>(ring_keywords(pair, rings), find));
}

template <int Shortcuts, class Keywords>
nb::tuple find_pieces(graph_pair& pair, const Keywords& given)
{
    return pair.to_python(pair.solve_with_weights<Shortcuts>(given, [&](const auto& keywords) {
        auto found = bg::common_pieces(pair.first.shape, pair.second.shape, keywords);
        match made = match::with_edges(found);
        for (const auto& path : found.paths)
            made.add_path(path.from, path.to, path.skipped1, path.skipped2);
        made.piece_of = std::move(found.piece_of);
        made.is_proven = found.is_proven;
        return made;
    }));
}

nb::tuple find_subtree_pieces(nb::handle problem, double piece_cost)
{
    graph_pair pair(problem);
    return find_pieces<shortcut::equal_labels | shortcut::few_pairs>(
        pair, pair.ordered_keywords().piece_cost(piece_cost));
}

nb::tuple find_embedding_pieces(nb::handle problem, double piece_cost, nb::handle costs1,
                                nb::handle costs2)
{
    graph_pair pair(problem);
    const skip_costs first(costs1);
    const skip_costs second(costs2);
    return find_pieces<shortcut::few_pairs>(
        pair, with_costs(pair.ordered_keywords(), first, second).piece_cost(piece_cost));
}

nb::tuple find_subgraph_pieces(nb::handle problem, double piece_cost, nb::handle rings)
{
    graph_pair pair(problem);
    return find_pieces<shortcut::none>(
        pair, ring_keywords(pair, rings).match_by(bg::match_kind::subgraph).piece_cost(piece_cost));
}

nb::list find_occurrences(nb::handle problem)
{
    graph_pair pair(problem);
    const auto find = [&](const auto& keywords) {
        std::vector<match> all;
        for (auto& found : bg::subtree_occurrences(pair.first.shape, pair.second.shape, keywords))
            all.push_back(match::with_edges(found));
        return all;
    };
    nb::list results;
    for (const match& place :
         pair.solve_with_weights<shortcut::equal_labels>(pair.ordered_keywords(), find))
    {
        if (PyErr_CheckSignals() != 0)
            throw nb::python_error();
        results.append(pair.to_python(place));
    }
    return results;
}

/// The mapping, and the pairs that are moved, relabelled and reordered.
nb::tuple find_difference(nb::handle problem)
{
    graph_pair pair(problem);
    const std::vector<int> labels = renumber(pair.second.shape.vertex_labels,
                                             pair.second.vertex_numbers, pair.first.vertex_numbers);
    const auto compare = [&](const auto& keywords) {
        return bg::tree_difference(pair.first.shape, pair.second.shape,
                                   pair.first.shape.vertex_labels.data(), labels.data(), keywords);
    };
    const auto found = pair.solve([&] {
        if (!pair.has_vertex_scores())
            return compare(pair.ordered_keywords());
        return pair.with_vertex_scores(pair.ordered_keywords(), compare);
    });
    return nb::make_tuple(pair.to_dict(found.mapping), as_bytes(found.removed),
                          as_bytes(found.inserted), as_bytes(found.moved),
                          as_bytes(found.relabelled), as_bytes(found.reordered));
}
} // namespace

void bind_matches(nb::module_& module)
{
    module.def("subtree", find_subtree)
        .def("embedding", find_embedding)
        .def("agreement", find_agreement)
        .def("subgraph", find_subgraph)
        .def("subtree_pieces", find_subtree_pieces)
        .def("embedding_pieces", find_embedding_pieces)
        .def("subgraph_pieces", find_subgraph_pieces)
        .def("occurrences", find_occurrences)
        .def("difference", find_difference);
}
} // namespace python::trees
