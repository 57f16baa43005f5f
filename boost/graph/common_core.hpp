// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What many trees or graphs have in common. See doc/common_core.md.

#ifndef BOOST_GRAPH_COMMON_CORE_HPP
#define BOOST_GRAPH_COMMON_CORE_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/cores/core_problem.hpp>
#include <boost/graph/common_subtree/front/collection_pair.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::graph
{
namespace detail::BOOST_GRAPH_ABI
{
/// Rounds up, but not for the error with which a share such as 0.7 is stored.
template <class Share>
int members_needed(Share share, int members)
{
    static_assert(std::is_arithmetic_v<Share>, "min_share takes a number");
    if (!(share > 0 && share <= 1))
        throw std::invalid_argument("min_share must be above 0 and at most 1, and is "
                                    + std::to_string(share));
    const double error = 2
                         * std::max<double>(std::numeric_limits<Share>::epsilon(),
                                            std::numeric_limits<double>::epsilon());
    const double exact = static_cast<double>(share) * members;
    return share == 1 ? members : static_cast<int>(std::ceil(exact * (1 - error)));
}

template <class Member, class Chain>
core_rules read_core_rules(const Chain& chain)
{
    static_assert(
        Chain::template has_only<
            keyword::min_share, keyword::match_by, keyword::roots, keyword::keep_ancestry,
            keyword::root_by, keyword::lone_ring_vertices, keyword::search_budget,
            keyword::accept_unproven, keyword::threads, keyword::memory_limit, keyword::progress>,
        "common_core does not use one of these keywords: remove it");
    using roots = decltype(detail::parameter<keyword::roots>(
        chain, detail::parameter<keyword::keep_ancestry>(chain, prepared_roots())));
    static_assert(std::is_same_v<std::decay_t<roots>, prepared_roots>,
                  "in collections, roots and keep_ancestry take no arguments: give prepare_tree a "
                  "root_vertex");

    core_rules rules;
    rules.kind = detail::parameter<keyword::match_by>(
        chain, is_prepared_graph<Member> ? match_kind::subgraph : match_kind::subtree);
    rules.roots = detail::parameter<keyword::root_by>(chain, rooting_of<Chain>);
    rules.options = detail::make_bbp_options(chain);
    const auto refuse_if = [](bool is_wrong, const char* fault) {
        if (is_wrong)
            throw std::invalid_argument(fault);
    };
    const bool has_rings = rules.kind == match_kind::subgraph;
    refuse_if(rules.kind == match_kind::embedding, "common_core takes no match_kind::embedding");
    refuse_if(!is_numbered<Member> && has_rings != is_prepared_graph<Member>,
              "match_kind::subgraph takes prepared graphs, and the other kinds prepared trees");
    refuse_if(has_rings && rules.roots != rooting::none, "match_kind::subgraph takes no roots");
    refuse_if(!has_rings && !rules.options.lone_ring_vertices,
              "lone_ring_vertices goes with match_kind::subgraph only");
    if (rules.kind == match_kind::agreement)
    {
        refuse_if(rules.roots == rooting::roots,
                  "match_kind::agreement takes keep_ancestry, but not roots");
        refuse_if(detail::parameter<keyword::min_share>(chain, 1) != 1,
                  "match_kind::agreement needs a min_share of 1");
    }
    return rules;
}

template <class Label>
inline constexpr bool is_unhashed = !is_hashable<Label> && !std::is_same_v<Label, no_label>;

template <class Member>
inline constexpr bool has_unhashed_labels =
    is_unhashed<
        typename Member::vertex_label_type> || is_unhashed<typename Member::edge_label_type>;
template <>
inline constexpr bool has_unhashed_labels<numbered_collection> = false;

/// Labels that cannot be hashed come with a number for each item. This gives equal ones the same.
template <class Total>
void merge_equal_labels(flat_labels& labels, const label_scores<Total>& scores)
{
    if (scores.is_plain())
        return;
    std::vector<int> distinct;
    for (int& label : labels.of_item)
    {
        const auto equal = std::find_if(distinct.begin(), distinct.end(), [&](int other) {
            Total weight = 0;
            scores.fill(label, &other, 1, &weight);
            return weight > 0;
        });
        if (equal == distinct.end())
            distinct.push_back(label);
        else
            label = *equal;
    }
}
} // namespace detail::BOOST_GRAPH_ABI

/// The largest connected subtree or BBP subgraph, with equal labels, that at least `min_share` of
/// the members contain. With `match_by(match_kind::agreement)`, the most taxa on which all agree.
template <class Collection, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS common_core_result common_core(const Collection& collection,
                                                     const Parameters& parameters = {})
{
    using member = detail::member_in<Collection>;
    const auto chain = detail::as_chain(parameters);
    detail::core_rules rules = detail::read_core_rules<member>(chain);
    detail::work_control control = detail::make_control(chain);

    const auto kind_alone = detail::as_chain(graph::match_by(rules.kind));
    const detail::collection_pair<member, std::decay_t<decltype(kind_alone)>> input(
        collection, kind_alone, control);
    rules.no_taxon = input.rules().no_taxon;
    rules.needed = detail::members_needed(detail::parameter<detail::keyword::min_share>(chain, 1),
                                          input.members().size());
    if constexpr (detail::has_unhashed_labels<member>)
    {
        detail::flat_collection all = input.members();
        detail::merge_equal_labels(all.vertex_labels, input.rules().vertices);
        detail::merge_equal_labels(all.edge_labels, input.rules().edges);
        return detail::find_core(all, rules, control);
    }
    else
        return detail::find_core(input.members(), rules, control);
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
