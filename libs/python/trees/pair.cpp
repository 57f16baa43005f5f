// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads a problem on two graphs, and gives its results in the user's nodes.

#include "python/trees/pair.hpp"

#include <cmath>
#include <numeric>

namespace python::trees
{
namespace
{
/// The numbers that `weights` are asked for, unless the graphs must share them.
void number_items(const scores& weights, const std::vector<int>& labels, std::vector<int>& numbers)
{
    numbers = labels;
    if (weights.is_by_place())
        std::iota(numbers.begin(), numbers.end(), 0);
}
} // namespace

void match::add_path(std::size_t from, std::size_t to, const std::vector<int>& skipped1,
                     const std::vector<int>& skipped2)
{
    paths.push_back(static_cast<int>(skipped1.size()) + 2);
    paths.push_back(static_cast<int>(skipped2.size()) + 2);
    paths.push_back(mapping[from].first);
    paths.insert(paths.end(), skipped1.begin(), skipped1.end());
    paths.push_back(mapping[to].first);
    paths.push_back(mapping[from].second);
    paths.insert(paths.end(), skipped2.begin(), skipped2.end());
    paths.push_back(mapping[to].second);
}

hanging::hanging(nb::handle given)
{
    if (given.is_none())
        return;
    keeps_direction = nb::cast<bool>(item_of(given, 0));
    keeps_order = nb::cast<bool>(item_of(given, 1));
    if (keeps_direction)
        return;
    rule = nb::cast<bool>(item_of(given, 2)) ? bg::rooting::roots : bg::rooting::keep_ancestry;
    first_root = nb::cast<int>(item_of(given, 3));
    second_root = nb::cast<int>(item_of(given, 4));
}

graph_pair::graph_pair(nb::handle problem)
    : first(item_of(problem, 0)), second(item_of(problem, 1)), roots(item_of(problem, 2)),
      work(item_of(problem, 3)), m_problem(problem), m_vertices(item_of(problem, 4), 1),
      m_edges(item_of(problem, 5), 0),
      m_weighs_edges(!m_edges.asks_equality() || !first.edge_numbers.is_none())
{
    if (m_vertices.asks_equality())
        m_second_vertices =
            renumber(second.shape.vertex_labels, second.vertex_numbers, first.vertex_numbers);
    if (m_edges.asks_equality() && m_weighs_edges)
        m_second_edges =
            renumber(second.shape.edge_labels, second.edge_numbers, first.edge_numbers);
}

void graph_pair::number_for_scores()
{
    number_items(m_vertices, first.shape.vertex_labels, m_first_vertices);
    number_items(m_edges, first.shape.edge_labels, m_first_edges);
    if (!m_vertices.asks_equality())
        number_items(m_vertices, second.shape.vertex_labels, m_second_vertices);
    if (!m_edges.asks_equality())
        number_items(m_edges, second.shape.edge_labels, m_second_edges);
    m_second_edges.resize(second.shape.ends.size()); // Without labels, all are 0.
}

void graph_pair::rethrow_with_nodes() const
{
    const auto raise = [&](PyObject* type, const std::exception& error) {
        const nb::object reword = nb::module_::import_("common_subtree._problem").attr("reword");
        PyErr_SetObject(type, reword(error.what(), m_problem).ptr());
    };
    try
    {
        throw;
    }
    catch (const std::invalid_argument& error)
    {
        raise(PyExc_ValueError, error);
    }
    catch (const std::overflow_error& error)
    {
        raise(PyExc_OverflowError, error);
    }
    catch (const bg::too_many_ties& error)
    {
        raise(PyExc_OverflowError, error);
    }
    throw nb::python_error();
}

nb::dict graph_pair::to_dict(const index_pairs& mapping) const
{
    nb::dict pairs;
    for (const auto& [u, v] : mapping)
        if (PyDict_SetItem(pairs.ptr(), node_at(first.keys, u).ptr(),
                           node_at(second.nodes, v).ptr())
            != 0)
            throw nb::python_error();
    return pairs;
}

/// Few callers read the edges, so those stay numbers until then.
nb::tuple graph_pair::to_python(const match& found) const
{
    const bool counts = m_vertices.asks_equality() && m_edges.asks_equality()
                        && found.weight == std::floor(found.weight);
    return nb::make_tuple(counts ? nb::object(nb::int_(static_cast<long long>(found.weight)))
                                 : nb::object(nb::float_(found.weight)),
                          to_dict(found.mapping), found.is_proven, as_bytes(found.mapping),
                          as_bytes(found.edge_mapping), as_bytes(found.paths),
                          as_bytes(found.piece_of));
}
} // namespace python::trees

void python::bind_trees(nb::module_& module)
{
    nb::set_leak_warnings(false); // A daemon thread may well hold a tree at exit.
    nb::register_exception_translator(trees::translate_errors);
    trees::bind_graph(module);
    trees::bind_matches(module);
    trees::bind_listing(module);
    trees::bind_collections(module);
}
