// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Chainable keywords, and the reading of stock `bgl_named_params` chains.

#ifndef BOOST_GRAPH_SUPPORT_NAMED_PARAMETERS_HPP
#define BOOST_GRAPH_SUPPORT_NAMED_PARAMETERS_HPP

#include <boost/graph/named_function_params.hpp>
#include <boost/graph/support/container_map.hpp>

#include <type_traits>
#include <utility>

// Every keyword, with the number of its arguments. doc/parameters.md says what each means.
#define BOOST_GRAPH_SUBTREE_KEYWORDS(KEYWORD)                                                      \
    KEYWORD(vertex_weight_map, 1)                                                                  \
    KEYWORD(edge_weight_map, 1)                                                                    \
    KEYWORD(vertex_index1_map, 1)                                                                  \
    KEYWORD(vertex_index2_map, 1)                                                                  \
    KEYWORD(vertices_equivalent, 1)                                                                \
    KEYWORD(edges_equivalent, 1)                                                                   \
    KEYWORD(isomorphism_map, 1)                                                                    \
    KEYWORD(roots, 2)                                                                              \
    KEYWORD(keep_ancestry, 2)                                                                      \
    KEYWORD(keep_direction, 1)                                                                     \
    KEYWORD(keep_order, 1)                                                                         \
    KEYWORD(root_by, 1)                                                                            \
    KEYWORD(skip_cost, 1)                                                                          \
    KEYWORD(skip_cost1_map, 1)                                                                     \
    KEYWORD(skip_cost2_map, 1)                                                                     \
    KEYWORD(candidates, 1)                                                                         \
    KEYWORD(piece_cost, 1)                                                                         \
    KEYWORD(min_share, 1)                                                                          \
    KEYWORD(search_budget, 1)                                                                      \
    KEYWORD(accept_unproven, 1)                                                                    \
    KEYWORD(lone_ring_vertices, 1)                                                                 \
    KEYWORD(threads, 1)                                                                            \
    KEYWORD(memory_limit, 1)                                                                       \
    KEYWORD(progress, 1)                                                                           \
    KEYWORD(vertex_index_map, 1)                                                                   \
    KEYWORD(partition_map, 1)                                                                      \
    KEYWORD(dual_map, 1)                                                                           \
    KEYWORD(conflict_map, 1)                                                                       \
    KEYWORD(warm_start_maps, 2)                                                                    \
    KEYWORD(goal, 1)                                                                               \
    KEYWORD(cost_limit, 1)                                                                         \
    KEYWORD(root_vertex, 1)                                                                        \
    KEYWORD(match_by, 1)                                                                           \
    KEYWORD(min_similarity, 1)                                                                     \
    KEYWORD(vertex_label_map, 1)                                                                   \
    KEYWORD(edge_label_map, 1)                                                                     \
    KEYWORD(vertex_score, 1)                                                                       \
    KEYWORD(edge_score, 1)                                                                         \
    KEYWORD(exact_sums, 1)                                                                         \
    KEYWORD(skip_diagonal, 1)                                                                      \
    KEYWORD(tile_size, 1)                                                                          \
    KEYWORD(top_k, 1)                                                                              \
    KEYWORD(rank_by, 1)

namespace boost::graph
{
namespace detail
{
namespace keyword
{
#define BOOST_GRAPH_SUBTREE_TAG(name, arguments)                                                   \
    struct name                                                                                    \
    {                                                                                              \
        static constexpr int arity = arguments;                                                    \
    };
BOOST_GRAPH_SUBTREE_KEYWORDS(BOOST_GRAPH_SUBTREE_TAG)
#undef BOOST_GRAPH_SUBTREE_TAG
} // namespace keyword

/// The value of `roots()` and `keep_ancestry()` without arguments: the roots of prepared trees.
struct prepared_roots
{
};

struct no_parameters
{
    using list = no_parameters;

    template <class>
    static constexpr bool has = false;
    template <class...>
    static constexpr bool has_only = true;
};

template <class Keyword, class Rest, class... Values>
auto add_parameter(const Rest& rest, Values... values);

/// One keyword with its value. It can stand for a chain that has no other.
template <class Keyword, class Value>
struct argument
{
    template <class Wanted>
    static constexpr bool has = std::is_same_v<Wanted, Keyword>;

    Value value;
};

template <class Keyword, class Value, class Rest>
struct argument_list : argument<Keyword, Value>, Rest::list
{
};

/// A chain derives from each of its arguments. So a function that takes one of them is compiled
/// once for all chains that have it. It does not derive from a shorter chain, to which it could
/// then be assigned with the loss of a keyword.
template <class Keyword, class Value, class Rest>
struct parameter_chain : argument_list<Keyword, Value, Rest>
{
    using list = argument_list<Keyword, Value, Rest>;

    template <class Wanted>
    static constexpr bool has = std::is_same_v<Wanted, Keyword> || Rest::template has<Wanted>;
    template <class... Allowed>
    static constexpr bool has_only = (std::is_same_v<Allowed, Keyword> || ...)
                                     && Rest::template has_only<Allowed...>;

#define BOOST_GRAPH_SUBTREE_METHOD(name, arguments)                                                \
    template <class... Values>                                                                     \
    [[nodiscard]] auto name(Values... values) const                                                \
    {                                                                                              \
        return detail::add_parameter<keyword::name>(*this, std::move(values)...);                  \
    }                                                                                              \
    template <class Container, class = if_container<Container>>                                    \
    [[nodiscard]] auto name(Container& named) const                                                \
    {                                                                                              \
        return name(detail::keep_map(named));                                                      \
    }
    BOOST_GRAPH_SUBTREE_KEYWORDS(BOOST_GRAPH_SUBTREE_METHOD)
#undef BOOST_GRAPH_SUBTREE_METHOD
};

template <class Keyword, class Rest, class... Values>
auto add_parameter(const Rest& rest, Values... values)
{
    static_assert(!Rest::template has<Keyword>, "a keyword is given twice: remove one");
    constexpr bool takes_prepared_roots =
        sizeof...(Values) == 0
        && (std::is_same_v<Keyword,
                           keyword::roots> || std::is_same_v<Keyword, keyword::keep_ancestry>);
    constexpr bool is_switched_on =
        sizeof...(Values) == 0
        && (std::is_same_v<
                Keyword, keyword::keep_direction> || std::is_same_v<Keyword, keyword::keep_order>);
    static_assert(
        sizeof...(Values) == Keyword::arity || takes_prepared_roots || is_switched_on,
        "roots, keep_ancestry and warm_start_maps take two arguments, every other keyword one");
    if constexpr (Rest::template has<Keyword>)
        return rest;
    else if constexpr (takes_prepared_roots)
        return parameter_chain<Keyword, prepared_roots, Rest>{{{}, rest}};
    else if constexpr (is_switched_on)
        return parameter_chain<Keyword, bool, Rest>{{{true}, rest}};
    else if constexpr (sizeof...(Values) == 1)
        return parameter_chain<Keyword, kept_map<Values>..., Rest>{
            {{detail::keep_map(std::move(values))...}, rest}};
    else
        return parameter_chain<Keyword, std::pair<Values...>, Rest>{
            {{{std::move(values)...}}, rest}};
}

template <class Chain, class... Keywords>
inline constexpr bool has_any = (Chain::template has<Keywords> || ...);

/// Any chain converts to this, but an overload that takes one of its arguments is preferred.
struct any_chain
{
    any_chain(const no_parameters&) {}
};

/// The value that a chain gives for `Keyword`, or else `fallback`.
template <class Keyword, class Value, class Fallback = no_parameters>
Value parameter(const argument<Keyword, Value>& given, Fallback = {})
{
    return given.value;
}

template <class Keyword, class Fallback = no_parameters>
Fallback parameter(any_chain, Fallback fallback = {})
{
    return fallback;
}

/// A chain without its other keywords.
template <class Keyword, class Value>
const argument<Keyword, Value>& only(const argument<Keyword, Value>& given)
{
    return given;
}

template <class Keyword>
no_parameters only(any_chain)
{
    return {};
}

/// A stock keyword with no counterpart here stands for itself, so that no function accepts it.
template <class Tag>
struct keyword_for
{
    using type = keyword_for;
    static constexpr int arity = 1;
};

#define BOOST_GRAPH_SUBTREE_STOCK(tag, name)                                                       \
    template <>                                                                                    \
    struct keyword_for<tag>                                                                        \
    {                                                                                              \
        using type = keyword::name;                                                                \
    };
BOOST_GRAPH_SUBTREE_STOCK(vertex_index_t, vertex_index_map)
BOOST_GRAPH_SUBTREE_STOCK(vertex_index1_t, vertex_index1_map)
BOOST_GRAPH_SUBTREE_STOCK(vertex_index2_t, vertex_index2_map)
BOOST_GRAPH_SUBTREE_STOCK(vertices_equivalent_t, vertices_equivalent)
BOOST_GRAPH_SUBTREE_STOCK(edges_equivalent_t, edges_equivalent)
BOOST_GRAPH_SUBTREE_STOCK(vertex_isomorphism_t, isomorphism_map)
BOOST_GRAPH_SUBTREE_STOCK(edge_weight_t, edge_weight_map)
BOOST_GRAPH_SUBTREE_STOCK(root_vertex_t, root_vertex)
#undef BOOST_GRAPH_SUBTREE_STOCK

template <class Other>
no_parameters as_chain(const Other&)
{
    static_assert(std::is_same_v<Other, no_parameters> || std::is_same_v<Other, no_property>,
                  "the last argument must be named parameters: wrap a map in its keyword, as in "
                  "boost::graph::vertex_weight_map(map)");
    return {};
}

template <class Keyword, class Value, class Rest>
parameter_chain<Keyword, Value, Rest> as_chain(const parameter_chain<Keyword, Value, Rest>& chain)
{
    return chain;
}

template <class Value, class Tag, class Base>
auto as_chain(const bgl_named_params<Value, Tag, Base>& stock)
{
    if constexpr (std::is_same_v<Tag, boost::detail::unused_tag_type>)
        return no_parameters();
    else
        return detail::add_parameter<typename keyword_for<Tag>::type>(
            detail::as_chain(stock.m_base), stock.m_value);
}

template <class Parameters>
using chain_of = decltype(detail::as_chain(std::declval<const Parameters&>()));
} // namespace detail

// These are variadic so that a stock keyword of the same name wins the overload, and code that
// uses both namespaces keeps its meaning. A named container is referred to, and not copied.
#define BOOST_GRAPH_SUBTREE_FUNCTION(name, arguments)                                              \
    template <class... Values>                                                                     \
    [[nodiscard]] auto name(Values... values)                                                      \
    {                                                                                              \
        return detail::add_parameter<detail::keyword::name>(detail::no_parameters(),               \
                                                            std::move(values)...);                 \
    }                                                                                              \
    template <class Container, class = detail::if_container<Container>>                            \
    [[nodiscard]] auto name(Container& named)                                                      \
    {                                                                                              \
        return graph::name(detail::keep_map(named));                                               \
    }
BOOST_GRAPH_SUBTREE_KEYWORDS(BOOST_GRAPH_SUBTREE_FUNCTION)
#undef BOOST_GRAPH_SUBTREE_FUNCTION
} // namespace boost::graph

#undef BOOST_GRAPH_SUBTREE_KEYWORDS

#endif
