// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the keywords that name vertices or give something for each: roots, images and
// candidates.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_VERTEX_PARAMETERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_VERTEX_PARAMETERS_HPP

#include <boost/graph/common_subtree/core/scoring.hpp>
#include <boost/graph/common_subtree/forest/rooting.hpp>
#include <boost/graph/common_subtree/front/weight_maps.hpp>
#include <boost/graph/support/numbered_graph.hpp>

#include <array>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Chain>
constexpr rooting rooting_of_keywords()
{
    constexpr bool has_roots = Chain::template has<keyword::roots>;
    constexpr bool keeps_ancestry = Chain::template has<keyword::keep_ancestry>;
    static_assert(!has_roots || !keeps_ancestry, "roots keeps ancestry too: remove keep_ancestry");
    return has_roots ? rooting::roots : keeps_ancestry ? rooting::keep_ancestry : rooting::none;
}

template <class Chain>
inline constexpr rooting rooting_of = rooting_of_keywords<Chain>();

/// The keywords give the roots, and `root_by` may say at run time what is asked of them.
template <class Chain>
rooting find_rooting(const Chain& chain)
{
    static_assert(!Chain::template has<keyword::root_by> || rooting_of<Chain> != rooting::none,
                  "root_by says how to use the roots: give them with roots");
    return detail::parameter<keyword::root_by>(chain, rooting_of<Chain>);
}

template <class Keyword, class Chain>
bool is_switched_on(const Chain& chain)
{
    const auto value = detail::parameter<Keyword>(chain, false);
    static_assert(std::is_same_v<decltype(value), const bool>,
                  "keep_direction and keep_order take no argument, or true or false");
    return value;
}

/// Whether some keyword can make the problem a rooted one.
template <class Chain>
inline constexpr bool may_have_roots =
    rooting_of<Chain> != rooting::none || Chain::template has<keyword::keep_direction>;

/// `keep_direction` counts as keeping ancestry. Refuses what does not go together.
inline rooting rooting_or_direction(rooting asked, bool keeps_direction, bool keeps_order)
{
    if (keeps_direction && asked != rooting::none)
        throw_message<std::invalid_argument>(
            {"with keep_direction each tree hangs from its source: remove roots or keep_ancestry"});
    if (keeps_order && !keeps_direction && asked == rooting::none)
        throw_message<std::invalid_argument>({"keep_order needs rooted trees"});
    return keeps_direction ? rooting::keep_ancestry : asked;
}

template <class Chain>
rooting find_rooting_or_direction(const Chain& chain)
{
    static_assert(!Chain::template has<keyword::keep_order> || may_have_roots<Chain>,
                  "only children have an order: add keep_direction, keep_ancestry or roots");
    return rooting_or_direction(
        detail::find_rooting(chain),
        detail::is_switched_on<keyword::keep_direction>(
            detail::only<keyword::keep_direction>(chain)),
        detail::is_switched_on<keyword::keep_order>(detail::only<keyword::keep_order>(chain)));
}

template <class Numbered, class Root>
branch find_root(const Numbered& g, [[maybe_unused]] const Root& root)
{
    int id = none;
    if constexpr (std::is_convertible_v<Root, typename Numbered::vertex>)
        id = g.find(static_cast<typename Numbered::vertex>(root));
    else
        explain<mistake::root_is_no_vertex>();
    if (id == none)
        throw_message<std::invalid_argument>(
            {"the root given for ", g.name(), " is not one of its vertices"});
    return {id, none};
}

/// `roots` is the value of `roots` or `keep_ancestry`.
template <class First, class Second, class Roots>
std::array<branch, 2> find_roots([[maybe_unused]] const First& first,
                                 [[maybe_unused]] const Second& second,
                                 [[maybe_unused]] const Roots& roots)
{
    if constexpr (std::is_same_v<Roots, prepared_roots>)
    {
        explain<mistake::roots_without_vertices>();
        return {};
    }
    else
        return {detail::find_root(first, roots.first), detail::find_root(second, roots.second)};
}

template <class Map>
using resized_container = decltype(detail::container_of(std::declval<Map&>()).resize(0));

/// Fills `image`, the value of `isomorphism_map`, unless that is `no_parameters`. A vector is
/// written by vertex index, and grows if it is too short.
template <class Graph2, class First, class Map, class Mapping>
void write_images([[maybe_unused]] const First& first, [[maybe_unused]] Map image,
                  [[maybe_unused]] const Mapping& mapping)
{
    if constexpr (!std::is_same_v<Map, no_parameters>)
    {
        constexpr bool is_resizable = is_valid<resized_container, Map>;
        const vertex_of<Graph2> unmapped = graph_traits<Graph2>::null_vertex();
        const auto write = [&](const typename First::vertex& u, const vertex_of<Graph2>& v) {
            if constexpr (is_resizable)
                detail::write_at(image, first.index_of(u), v);
            else
                detail::write_at(image, u, v);
        };
        if constexpr (is_resizable && is_writable<Map, std::size_t, vertex_of<Graph2>>)
            if (detail::container_of(image).size() < first.index_limit())
                detail::container_of(image).resize(first.index_limit(),
                                                   static_cast<declared_value<Map>>(unmapped));
        for (const auto& u : first.vertex_list)
            write(u, unmapped);
        for (const auto& [u, v] : mapping)
            write(u, v);
    }
}

template <class Range, class Vertex>
using vertex_in = decltype(static_cast<Vertex>(*std::begin(std::declval<Range&>())));

/// A range may also have its `begin` as a free function.
template <class Range, class Vertex>
using vertex_by_free_begin = decltype(static_cast<Vertex>(*begin(std::declval<Range&>())));

/// Presents the value of `candidates` to the engine.
template <class Lists, class First, class Second>
class given_candidates final : public candidate_lists
{
public:
    given_candidates(Lists lists, const First& first, const Second& second)
        : m_lists(std::move(lists)), m_first(first), m_second(second)
    {
    }

    void list([[maybe_unused]] int item, std::vector<int>& others) const override
    {
        using vertex = typename Second::vertex;
        using range = decltype(detail::read_at(m_lists, m_first.vertex_list[item]));
        others.clear();
        if constexpr (is_valid<vertex_in, range,
                               vertex> || is_valid<vertex_by_free_begin, range, vertex>)
            for (const auto& v : detail::read_at(m_lists, m_first.vertex_list[item]))
            {
                others.push_back(m_second.find_by_index(static_cast<vertex>(v)));
                if (others.back() == none)
                    throw_message<std::invalid_argument>(
                        {"a candidate of ", m_first.describe_vertex(item),
                         " of the first graph is no vertex of the second"});
            }
        else if constexpr (is_readable<Lists, typename First::vertex>)
            explain<mistake::unfit_candidates>();
    }

private:
    mutable Lists m_lists;
    const First& m_first;
    const Second& m_second;
};

/// Null if `lists`, the value of `candidates`, is `no_parameters`.
template <class Lists, class First, class Second>
std::shared_ptr<const candidate_lists> make_candidates([[maybe_unused]] Lists lists,
                                                       [[maybe_unused]] const First& first,
                                                       [[maybe_unused]] const Second& second)
{
    if constexpr (std::is_same_v<Lists, no_parameters>)
        return nullptr;
    else
        return std::make_shared<given_candidates<Lists, First, Second>>(std::move(lists), first,
                                                                        second);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
