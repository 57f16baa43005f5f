// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two collections of prepared trees and their named parameters, as the engine's input.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_PAIR_HPP

#include <boost/graph/common_subtree/answers/forest_batch.hpp>
#include <boost/graph/common_subtree/front/control_parameters.hpp>
#include <boost/graph/common_subtree/front/graph_weights.hpp>
#include <boost/graph/common_subtree/prepared_tree.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Chain, class... More>
inline constexpr bool has_only_collection_keywords =
    Chain::template has_only<keyword::vertex_score, keyword::edge_score, keyword::threads,
                             keyword::memory_limit, keyword::progress, More...>;

template <class Trees>
using tree_in = std::decay_t<decltype(*std::begin(std::declval<const Trees&>()))>;

template <class Label>
struct pointee_map : put_get_helper<const Label&, pointee_map<Label>>
{
    using key_type = const Label*;
    using value_type = Label;
    using reference = const Label&;
    using category = readable_property_map_tag;

    const Label& operator[](const Label* label) const { return *label; }
};

/// The members of a collection, and the labels of all their vertices and edges in one numbering.
template <class Tree>
struct listed_collection
{
    using vertex_label = typename Tree::vertex_label_type;
    using edge_label = typename Tree::edge_label_type;

    template <class Trees>
    explicit listed_collection(const Trees& trees)
    {
        static_assert(std::is_same_v<tree_in<Trees>, Tree>,
                      "all trees must be prepared with the same label types");
        static_assert(std::is_lvalue_reference_v<decltype(*std::begin(trees))>,
                      "the range must yield references: store the prepared trees in a container");
        for (const Tree& tree : trees)
        {
            if (order + tree.order() > max_edges / 2 || members.size() == max_edges / 2)
                throw std::length_error("the collection has more than "
                                        + std::to_string(max_edges / 2) + " vertices");
            members.push_back({&prepared_access::forest(tree), static_cast<int>(order),
                               static_cast<int>(edge_labels.size())});
            for (const auto& boxed : prepared_access::labels<0>(tree))
                vertex_labels.push_back(&boxed.label);
            for (const auto& boxed : prepared_access::labels<1>(tree))
                edge_labels.push_back(&boxed.label);
            order += tree.order();
            largest = std::max(largest, static_cast<int>(tree.order()));
        }
    }

    /// The member that an item or an edge belongs to.
    std::string describe(int batch_member::*first, int item) const
    {
        const auto after =
            std::partition_point(members.begin(), members.end(),
                                 [&](const batch_member& m) { return m.*first <= item; });
        return "tree " + std::to_string(after - members.begin() - 1);
    }

    std::vector<batch_member> members;
    std::vector<const vertex_label*> vertex_labels;
    std::vector<const edge_label*> edge_labels;
    std::size_t order = 0;
    int largest = 0;
};

template <class Keyword, class Label, int Unlabelled, class Chain>
auto score_parameter([[maybe_unused]] const Chain& chain)
{
    if constexpr (std::is_same_v<Label, no_label>)
    {
        static_assert(
            !Chain::template has<Keyword>,
            "a score needs labels: give prepare_tree a vertex_label_map or an edge_label_map");
        return fixed_weight<Unlabelled>();
    }
    else
        return graph::make_label_weight_map(pointee_map<Label>(), pointee_map<Label>(),
                                            detail::parameter<Keyword>(chain, equal_labels()));
}

/// With equal labels worth 1, a tree's best match in itself is its largest component.
inline int weight_of_identity(const flat_forest& forest, int edge_weight)
{
    std::vector<int> weight(forest.nodes.size(), 1);
    for (const int v : forest.order)
        if (const int parent = forest.nodes[v].parent; parent != none)
            weight[parent] += weight[v] + edge_weight;
    return weight.empty() ? 0 : *std::max_element(weight.begin(), weight.end());
}

template <class Tree, class Chain>
class collection_pair
{
    using collection = listed_collection<Tree>;
    using vertex_label = typename collection::vertex_label;
    using edge_label = typename collection::edge_label;
    using vertex_map = decltype(score_parameter<keyword::vertex_score, vertex_label, 1>(
        std::declval<const Chain&>()));
    using edge_map =
        decltype(score_parameter<keyword::edge_score, edge_label, 0>(std::declval<const Chain&>()));
    using vertex_weights =
        graph_weights<vertex_map, no_parameters, const vertex_label*, const vertex_label*>;
    using edge_weights =
        graph_weights<edge_map, no_parameters, const edge_label*, const edge_label*>;
    static constexpr bool small = is_small<vertex_map> && is_small<edge_map>;

public:
    using weight_type =
        common_weight<typename vertex_weights::value_type, typename edge_weights::value_type>;

    /// Whether every label is sure to equal itself, and to weigh 1 then.
    static constexpr bool has_plain_self_weights =
        small && !std::is_floating_point_v<vertex_label> && !std::is_floating_point_v<edge_label>;

    collection_pair(const collection& rows, const collection& columns, const Chain& chain,
                    work_control& control)
        : m_rows(rows), m_columns(columns), m_control(control),
          m_vertex_weights(detail::score_parameter<keyword::vertex_score, vertex_label, 1>(chain),
                           {}, rows.vertex_labels, columns.vertex_labels),
          m_edge_weights(detail::score_parameter<keyword::edge_score, edge_label, 0>(chain), {},
                         rows.edge_labels, columns.edge_labels)
    {
    }

    /// Calls `callback(row, column, weight)` in the order of the rows and then of the columns.
    template <class Callback>
    void for_each_pair(bool triangular, Callback&& callback)
    {
        std::size_t row = 0; // A wider score goes on from here.
        with_batch([&](const auto& weights, auto tag) {
            using score = typename decltype(tag)::type;
            const std::size_t width = m_columns.members.size();
            const forest_batch<score> batch(m_columns.members, weights, rooting::none, m_control);
            std::vector<score> scores(width);
            for (; row < m_rows.members.size(); ++row)
            {
                batch.weigh({m_rows.members[row]}, scores.data(), width, m_control.threads());
                for (std::size_t j = triangular ? row : 0; j < width; ++j)
                    callback(row, j, to_result(scores[j]));
            }
        });
    }

    /// Each row against itself, and zero for no result. The columns must be the rows.
    std::vector<weight_type> self_weights()
    {
        std::vector<weight_type> weights;
        if constexpr (has_plain_self_weights)
        {
            for (const batch_member& member : m_rows.members)
                weights.push_back(weight_of_identity(*member.forest,
                                                     std::is_same_v<edge_label, no_label> ? 0 : 1));
        }
        else
            with_batch([&](const auto& scored, auto tag) {
                weights.clear();
                for (const batch_member& member : m_rows.members)
                {
                    typename decltype(tag)::type score = 0;
                    forest_batch<decltype(score)>({member}, scored, rooting::none, m_control)
                        .weigh({member}, &score, 1, m_control.threads());
                    weights.push_back(to_result(score).value_or(0));
                }
            });
        return weights;
    }

private:
    template <class Score>
    static std::optional<weight_type> to_result(Score score)
    {
        if (!score_range<Score>::is_allowed(score))
            return std::nullopt;
        return detail::to_weight<weight_type>(score);
    }

    template <class Action>
    void with_batch(Action action)
    {
        const auto describe = [this](const char* what, int batch_member::*first) {
            return [this, what, first](int a, int b) {
                return what + m_rows.describe(first, a) + " with one of "
                       + m_columns.describe(first, b);
            };
        };
        detail::with_scores<weight_type, small>([&](auto tag) {
            using score = typename decltype(tag)::type;
            const score_converter<score> converter(
                most_terms<edge_map>(std::min(m_rows.largest, m_columns.largest)));
            const scored_weights vertices(m_vertex_weights, false, converter,
                                          describe("a vertex of ", &batch_member::first_item));
            const scored_weights edges(m_edge_weights, false, converter,
                                       describe("an edge of ", &batch_member::first_edge));
            action(tree_weights<score>{vertices, edges}, tag);
        });
    }

    const collection& m_rows;
    const collection& m_columns;
    work_control& m_control;
    vertex_weights m_vertex_weights;
    edge_weights m_edge_weights;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
