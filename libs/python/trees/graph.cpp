// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Builds graphs from arrays, and compares their labels as Python does.

#include "python/trees/graph.hpp"

#include <boost/graph/common_subtree_collection.hpp>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>

#include <cstddef>

namespace python::trees
{
namespace
{
using int_list = nb::ndarray<const int, nb::ndim<1>, nb::c_contig, nb::device::cpu>;
using edge_list = nb::ndarray<const int, nb::shape<-1, 2>, nb::c_contig, nb::device::cpu>;

void build_graph(graph* place, const edge_list& ends, const int_list& vertex_labels,
                 const int_list& edge_labels, std::optional<int> root)
{
    graph made{{},
               {vertex_labels.data(), vertex_labels.data() + vertex_labels.size()},
               {edge_labels.data(), edge_labels.data() + edge_labels.size()},
               root};
    made.ends.reserve(ends.shape(0));
    for (std::size_t e = 0; e < ends.shape(0); ++e)
        made.ends.push_back({ends(e, 0), ends(e, 1)});
    new (place) graph(std::move(made));
}

/// The ends of an edge that keeps the graph from being a forest, or None.
nb::object find_cycle(const graph& g)
{
    try
    {
        boost::graph::prepare_tree(g);
        return nb::none();
    }
    catch (const boost::graph::not_a_tree& error)
    {
        return nb::make_tuple(error.source_index(), error.target_index());
    }
}
} // namespace

graph_parts::graph_parts(nb::handle parts)
    : shape(nb::cast<const graph&>(item_of(parts, 0))), nodes(item_of(parts, 1)),
      keys(item_of(parts, 2)), vertex_numbers(item_of(parts, 3)), edge_numbers(item_of(parts, 4))
{
}

nb::handle item_of(nb::handle tuple, int place)
{
    PyObject* const item = PyTuple_GetItem(tuple.ptr(), place);
    if (item == nullptr)
        throw nb::python_error();
    return item;
}

nb::object node_at(nb::handle nodes, int vertex)
{
    return nodes.is_none() ? nb::int_(vertex) : nb::borrow(item_of(nodes, vertex));
}

std::vector<int> renumber(const std::vector<int>& labels, nb::handle own, nb::handle wanted,
                          std::optional<int> number_of_none)
{
    if (own.is_none() || wanted.is_none())
        return std::vector<int>(labels.size());
    std::vector<int> numbers; // A dict lists its labels in the order of their numbers.
    numbers.reserve(PyDict_Size(own.ptr()));
    auto unused = static_cast<int>(PyDict_Size(wanted.ptr()));
    PyObject* label = nullptr;
    for (Py_ssize_t at = 0; PyDict_Next(own.ptr(), &at, &label, nullptr) != 0;)
    {
        if (number_of_none && label == Py_None)
            numbers.push_back(*number_of_none);
        else if (PyObject* const known = PyDict_GetItemWithError(wanted.ptr(), label))
            numbers.push_back(static_cast<int>(PyLong_AsLong(known)));
        else if (PyErr_Occurred() != nullptr)
            throw nb::python_error();
        else
            numbers.push_back(unused++);
    }
    std::vector<int> renumbered(labels);
    for (int& number : renumbered)
        number = numbers.at(number);
    return renumbered;
}

void bind_graph(nb::module_& module)
{
    nb::class_<graph>(module, "Shape")
        .def("__init__", build_graph, nb::arg(), nb::arg(), nb::arg(), nb::arg().none())
        .def("find_cycle", find_cycle);
}
} // namespace python::trees
