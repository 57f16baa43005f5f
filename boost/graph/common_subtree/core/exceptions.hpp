// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The exceptions of the tree algorithms.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORE_EXCEPTIONS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORE_EXCEPTIONS_HPP

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/support/message.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace boost::graph
{
/// A graph has a cycle, a loop or a parallel edge.
class BOOST_SYMBOL_VISIBLE not_a_tree : public bad_graph
{
public:
    not_a_tree(const std::string& which_graph, const char* defect, std::size_t source,
               std::size_t target)
        : bad_graph(detail::message({which_graph, " is not a tree or forest: it has ", defect,
                                     " at the edge (", source, ", ", target, ")"})),
          m_defect(defect), m_source(source), m_target(target)
    {
    }

    /// "a cycle", "a loop", "a parallel edge" or, with `keep_direction`, "a second parent".
    const char* defect() const noexcept { return m_defect; }

    /// The vertex indices of the offending edge's ends.
    std::size_t source_index() const noexcept { return m_source; }
    std::size_t target_index() const noexcept { return m_target; }

private:
    const char* m_defect;
    std::size_t m_source;
    std::size_t m_target;
};

/// A table of scores or of tied branches would not fit in `memory_limit`. Thrown before it is
/// allocated.
class BOOST_SYMBOL_VISIBLE memory_limit_exceeded : public std::length_error
{
public:
    memory_limit_exceeded(std::size_t required, std::size_t limit)
        : std::length_error(detail::message(
            {"the table needs ", required, " bytes, but the memory limit is ", limit})),
          m_required(required)
    {
    }

    /// A limit with which the same call is not refused.
    std::size_t required_bytes() const noexcept { return m_required; }

private:
    std::size_t m_required;
};

/// At one vertex pair, too many distinct branches tie for the optima to be counted.
class BOOST_SYMBOL_VISIBLE too_many_ties : public std::length_error
{
public:
    too_many_ties(std::size_t first, std::size_t second)
        : std::length_error(detail::message(
            {"cannot count the optima: where vertex ", first, " of the first graph meets vertex ",
             second, " of the second, the tied branches are past the limit of 20 distinct ones"})),
          m_first(first), m_second(second)
    {
    }

    /// The vertex indices of that pair.
    std::size_t first_index() const noexcept { return m_first; }
    std::size_t second_index() const noexcept { return m_second; }

private:
    std::size_t m_first;
    std::size_t m_second;
};

/// Ring systems that are not outerplanar took more than `search_budget` allows.
class BOOST_SYMBOL_VISIBLE search_budget_exceeded : public std::runtime_error
{
public:
    search_budget_exceeded()
        : std::runtime_error(
            "the search in ring systems that are not outerplanar ran past its budget: raise "
            "search_budget, or take the best found with accept_unproven(true)")
    {
    }
};

/// The `progress` callback returned false.
class BOOST_SYMBOL_VISIBLE cancelled : public std::runtime_error
{
public:
    cancelled() : std::runtime_error("cancelled by the progress callback") {}
};
} // namespace boost::graph

#endif
