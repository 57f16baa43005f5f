// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What was removed, inserted, moved, relabelled and reordered between two rooted trees.

#ifndef BOOST_GRAPH_TREE_DIFFERENCE_HPP
#define BOOST_GRAPH_TREE_DIFFERENCE_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/front/piece_parameters.hpp>
#include <boost/graph/common_subtree/pieces/engine.hpp>
#include <boost/graph/maximum_common_subtree.hpp>
#include <boost/graph/support/label_numbering.hpp>
#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/pieces/find_difference.ipp>
#endif

#include <array>
#include <utility>
#include <vector>

namespace boost::graph
{

template <class Graph1, class Graph2>
struct tree_difference_result
{
    using pair_list = std::vector<std::pair<detail::vertex_of<Graph1>, detail::vertex_of<Graph2>>>;

    /// The vertices that are in both trees. The last three lists are parts of this one.
    pair_list mapping;

    std::vector<detail::vertex_of<Graph1>> removed;
    std::vector<detail::vertex_of<Graph2>> inserted;

    /// Their two parents are no pair, and they are not both roots.
    pair_list moved;

    pair_list relabelled;

    /// With `keep_order`: the fewest that must change places among the siblings that have not
    /// moved.
    pair_list reordered;
};

namespace detail::BOOST_GRAPH_ABI
{
/// Equal labels of both graphs get one number. Returns how many numbers there are.
template <class First, class Second, class Labels1, class Labels2>
int number_both_labels(const numbered_pair<First, Second>& graphs, Labels1& labels1,
                       Labels2& labels2, std::array<std::vector<int>, 2>& numbers)
{
    using label1 = value_at<Labels1, typename First::vertex>;
    using label2 = value_at<Labels2, typename Second::vertex>;
    // Of a string and a view, the string is kept, since a map may return it by value.
    using label =
        std::conditional_t<!std::is_trivially_destructible_v<label1>, label1,
                           std::conditional_t<!std::is_trivially_destructible_v<label2>, label2,
                                              std::common_type_t<label1, label2>>>;
    static_assert(are_comparable<label, label>, "tree_difference needs labels that == can compare");

    label_numbering<label> numbering(graphs.first.vertex_list.size()
                                     + graphs.second.vertex_list.size());
    const auto number = [&](const auto& read) {
        return numbering.number_exactly(static_cast<const label&>(read));
    };
    numbers[0].reserve(graphs.first.vertex_list.size());
    for (const auto& u : graphs.first.vertex_list)
        numbers[0].push_back(number(detail::read_at(labels1, u)));
    numbers[1].reserve(graphs.second.vertex_list.size());
    for (const auto& x : graphs.second.vertex_list)
        numbers[1].push_back(number(detail::read_at(labels2, x)));
    return numbering.count();
}
} // namespace detail::BOOST_GRAPH_ABI

/// Finds few changes that turn `before` into `after`, in time that follows their number. The
/// parameters must say how the trees are rooted. See doc/tree_difference.md for the others, and for
/// exceptions.
template <class Graph1, class Graph2, class Labels1, class Labels2,
          class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto tree_difference(const Graph1& before, const Graph2& after,
                                           Labels1&& labels1, Labels2&& labels2,
                                           const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_tree_keywords<chain_type, detail::keyword::piece_cost,
                                                 detail::keyword::isomorphism_map>,
                  "tree_difference does not use one of these keywords: remove it");
    static_assert(
        detail::may_have_roots<chain_type>,
        "tree_difference needs rooted trees: give keep_direction, keep_ancestry or roots");
    const chain_type chain = detail::as_chain(parameters);
    if (detail::find_rooting_or_direction(chain) == rooting::none)
        throw std::invalid_argument("tree_difference needs rooted trees");
    detail::graph_pair graphs(before, after, chain, detail::without_edges);
    detail::tree_pair trees(graphs, chain);

    auto map1 = detail::keep_map(labels1);
    auto map2 = detail::keep_map(labels2);
    std::array<std::vector<int>, 2> numbers;
    const int count = detail::number_both_labels(graphs, map1, map2, numbers);

    tree_difference_result<Graph1, Graph2> result;
    if (graphs.first.size() == 0 || graphs.second.size() == 0)
    {
        result.removed.assign(graphs.first.vertex_list.begin(), graphs.first.vertex_list.end());
        result.inserted.assign(graphs.second.vertex_list.begin(), graphs.second.vertex_list.end());
    }
    detail::forest_changes changes;
    auto piece_cost = detail::piece_cost_in(chain);
    using weight_type =
        detail::common_weight<typename decltype(graphs)::weight_type, decltype(piece_cost)>;
    const auto solver = [&](const auto& input) {
        using score = typename std::decay_t<decltype(input)>::score_type;
        changes = detail::find_difference(
            input, detail::piece_cost_score<score>(piece_cost),
            {trees.of_first(numbers).data(), trees.of_second(numbers).data(), count});
    };
    trees.solve(graphs.template weights<weight_type>(), solver, detail::piece_headroom);

    const auto describe = [&](const detail::forest_changes::pair_list& pairs, auto& described) {
        described.reserve(pairs.size());
        for (const std::array<int, 2>& pair : pairs)
            described.push_back(trees.vertices_of(pair));
    };
    describe(changes.mapping, result.mapping);
    describe(changes.moved, result.moved);
    describe(changes.relabelled, result.relabelled);
    describe(changes.reordered, result.reordered);
    for (const int u : trees.of_first(changes.unpaired))
        result.removed.push_back(graphs.first.vertex_list[u]);
    for (const int x : trees.of_second(changes.unpaired))
        result.inserted.push_back(graphs.second.vertex_list[x]);
    detail::write_images<Graph2>(
        graphs.first, detail::parameter<detail::keyword::isomorphism_map>(chain), result.mapping);
    return result;
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
