// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What many trees or graphs have in common. See doc/common_core.md.

#ifndef BOOST_GRAPH_COMMON_CORE_HPP
#define BOOST_GRAPH_COMMON_CORE_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/cores/core_problem.hpp>
#include <boost/graph/common_subtree/front/collection_parameters.hpp>
#include <boost/graph/common_subtree/front/control_parameters.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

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
match_rules read_core_rules(const Chain& chain)
{
    static_assert(
        Chain::template has_only<
            keyword::min_share, keyword::match_by, keyword::roots, keyword::keep_ancestry,
            keyword::root_by, keyword::lone_ring_vertices, keyword::search_budget,
            keyword::accept_unproven, keyword::threads, keyword::memory_limit, keyword::progress>,
        "common_core does not use one of these keywords: remove it");
    const match_rules rules = detail::read_match_rules<Member>(chain);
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
        refuse_if(!decltype(flat_members<Member>::vertices)::numbers_tell_equality,
                  needs_of_agreement);
    }
    return rules;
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
    detail::match_rules rules = detail::read_core_rules<member>(chain);
    detail::work_control control = detail::make_control(chain);

    detail::flat_members<member> members(collection);
    members.finish_labels(rules);
    const int needed = detail::members_needed(
        detail::parameter<detail::keyword::min_share>(chain, 1), members.all.size());
    members.vertices.merge_equal(members.all.vertex_labels);
    members.edges.merge_equal(members.all.edge_labels);
    return detail::find_core(members.all, rules, needed, control);
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
