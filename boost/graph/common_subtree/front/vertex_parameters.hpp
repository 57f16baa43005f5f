// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the keywords that name vertices or give something for each: roots, candidates and skip
// costs.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_VERTEX_PARAMETERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_VERTEX_PARAMETERS_HPP

#include <boost/graph/common_subtree/core/scoring.hpp>
#include <boost/graph/common_subtree/forest/rooting.hpp>
#include <boost/graph/common_subtree/front/weight_maps.hpp>
#include <boost/graph/support/numbered_graph.hpp>

#include <array>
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
    return has_roots ? rooting::map_roots : keeps_ancestry ? rooting::keep_ancestry : rooting::none;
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

template <class Numbered, class Root>
branch find_root(const Numbered& g, const Root& root)
{
    static_assert(std::is_convertible_v<Root, typename Numbered::vertex>,
                  "roots and keep_ancestry take a vertex descriptor of the first graph and one of "
                  "the second");
    const int id = g.find(static_cast<typename Numbered::vertex>(root));
    if (id == none)
        throw std::invalid_argument(std::string("the root given for ") + g.name()
                                    + " is not one of its vertices");
    return {id, none};
}

/// The vertices given to `roots` or `keep_ancestry`.
template <class First, class Second, class Chain>
std::array<branch, 2> find_roots([[maybe_unused]] const First& first,
                                 [[maybe_unused]] const Second& second,
                                 [[maybe_unused]] const Chain& chain)
{
    if constexpr (rooting_of<Chain> == rooting::none)
        return {};
    else
    {
        const auto roots = detail::parameter<keyword::roots>(
            chain, detail::parameter<keyword::keep_ancestry>(chain));
        static_assert(!std::is_same_v<decltype(roots), const prepared_roots>,
                      "on two graphs, roots and keep_ancestry take two arguments");
        if (detail::find_rooting(chain) == rooting::none)
            return {};
        return {detail::find_root(first, roots.first), detail::find_root(second, roots.second)};
    }
}

/// Fills the `isomorphism_map`, if the chain has one.
template <class Graph2, class First, class Chain, class Mapping>
void write_images([[maybe_unused]] const First& first, [[maybe_unused]] const Chain& chain,
                  [[maybe_unused]] const Mapping& mapping)
{
    if constexpr (Chain::template has<keyword::isomorphism_map>)
    {
        auto image = detail::parameter<keyword::isomorphism_map>(chain);
        for (const auto& u : first.vertex_list)
            put(image, u, graph_traits<Graph2>::null_vertex());
        for (const auto& [u, v] : mapping)
            put(image, u, v);
    }
}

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
        others.clear();
        if constexpr (!std::is_same_v<Lists, no_parameters>)
            for (const auto& v : detail::read_at(m_lists, m_first.vertex_list[item]))
            {
                others.push_back(m_second.find_by_index(static_cast<typename Second::vertex>(v)));
                if (others.back() == none)
                    throw std::invalid_argument("a candidate of " + m_first.describe_vertex(item)
                                                + " of the first graph is no vertex of the second");
            }
    }

private:
    mutable Lists m_lists;
    const First& m_first;
    const Second& m_second;
};

/// The skip costs of one graph, from the map given to `Keyword` or else from `skip_cost`.
template <class Keyword, class Chain, class Numbered>
auto skip_cost_map(const Chain& chain, const Numbered&)
{
    const auto constant = [cost = detail::parameter<keyword::skip_cost>(chain, 0)](
                              const typename Numbered::vertex&) { return cost; };
    return detail::parameter<Keyword>(chain, constant);
}

template <class Keyword, class Chain, class Numbered>
struct skip_cost_type
{
    using map = decltype(detail::skip_cost_map<Keyword>(std::declval<const Chain&>(),
                                                        std::declval<const Numbered&>()));
    using type = std::decay_t<decltype(detail::read_at(
        std::declval<map&>(), std::declval<const typename Numbered::vertex&>()))>;
};

template <class Score, class Keyword, class Chain, class Numbered>
std::vector<Score> read_skip_costs(const Chain& chain, const Numbered& g)
{
    using cost = typename skip_cost_type<Keyword, Chain, Numbered>::type;
    auto map = detail::skip_cost_map<Keyword>(chain, g);
    std::vector<Score> costs(g.size());
    for (int v = 0; v < g.size(); ++v)
        costs[v] = detail::to_skip_cost<Score, cost>(detail::read_at(map, g.vertex_list[v]), [&] {
            return " of " + g.describe_vertex(v) + " of " + g.name();
        });
    return costs;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
