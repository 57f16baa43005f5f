// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From the user's collections to the flat collection of one comparison.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_FLAT_MEMBERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_FLAT_MEMBERS_HPP

#include <boost/graph/common_subtree/collection/copy_numbered.hpp>
#include <boost/graph/common_subtree/collection/match_rules.hpp>
#include <boost/graph/common_subtree/front/prepared_tree.hpp>
#include <boost/graph/support/label_numbering.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Members>
inline constexpr bool is_numbered = std::is_same_v<Members, numbered_collection>;

template <class Members, class = void>
struct member_type
{
};
template <class Members>
struct member_type<Members, std::void_t<decltype(*std::begin(std::declval<const Members&>()))>>
{
    using type = std::decay_t<decltype(*std::begin(std::declval<const Members&>()))>;
};
/// Its members have no type of their own. A query is a collection of one.
template <>
struct member_type<numbered_collection>
{
    using type = numbered_collection;
};

template <class Members>
using member_in = typename member_type<Members>::type;

template <class Members>
std::size_t member_count(const Members& members)
{
    if constexpr (is_numbered<Members>)
        return members.size();
    else
        return static_cast<std::size_t>(std::distance(std::begin(members), std::end(members)));
}

/// A query as a collection of one member.
template <class Member>
iterator_range<const Member*> as_rows(const Member& query)
{
    return {&query, &query + 1};
}

inline const numbered_collection& as_rows(const numbered_collection& query)
{
    if (query.size() != 1)
        throw std::invalid_argument("the query must have one member, and has "
                                    + std::to_string(query.size()));
    return query;
}

/// Numbers the labels of prepared members, and remembers what each number stands for.
template <class Label>
class label_table
{
public:
    using label_type = Label;
    static constexpr bool has_labels = !std::is_same_v<Label, no_label>;

    /// Labels that cannot be hashed get a new number each time, and so does NaN.
    static constexpr bool numbers_tell_equality =
        is_hashable<Label> && !std::is_floating_point_v<Label>;

    template <class Boxed>
    void add(const std::vector<Boxed>& labels, flat_labels& numbers)
    {
        for (const Boxed& boxed : labels)
        {
            const int number = has_labels ? m_numbering(boxed.label) : 0;
            numbers.of_item.push_back(number);
            if (number == static_cast<int>(m_examples.size()))
                m_examples.push_back(&boxed.label);
        }
        numbers.count = std::max(static_cast<int>(m_examples.size()), 1);
    }

    const Label& label_of(int number) const { return *m_examples[number]; }

    /// Gives equal labels one number even if they cannot be hashed, at the price of a scan.
    void merge_equal([[maybe_unused]] flat_labels& numbers) const
    {
        if constexpr (has_labels && !is_hashable<Label>)
        {
            label_numbering<Label> merged;
            for (int& number : numbers.of_item)
                number = merged.number_exactly(label_of(number));
        }
    }

private:
    label_numbering<Label> m_numbering;
    std::vector<const Label*> m_examples; // One label for each number.
};

/// The labels of a `numbered_collection` are their own numbers.
struct own_numbers
{
    using label_type = int;
    static constexpr bool numbers_tell_equality = true;

    static int label_of(int number) { return number; }
    static void merge_equal(flat_labels&) {}
};

/// Prepared members, which must outlive this. Where only one collection is given, it is both the
/// rows and the columns.
template <class Member>
struct flat_members
{
    template <class Members>
    explicit flat_members(const Members& members)
    {
        add(members);
        all.use_rows_as_columns();
    }

    template <class Rows, class Columns>
    flat_members(const Rows& rows, const Columns& columns)
    {
        add(rows);
        all.begin_columns();
        add(columns);
    }

    void finish_labels(match_rules&) {}

    flat_collection all;
    label_table<typename Member::vertex_label_type> vertices;
    label_table<typename Member::edge_label_type> edges;
    int first_undirected = none;

private:
    template <class Members>
    void add(const Members& members)
    {
        static_assert(!is_numbered<Members>, "a numbered_collection goes only with another");
        static_assert(std::is_same_v<member_in<Members>, Member>,
                      "all trees must be prepared with the same label types");
        static_assert(std::is_lvalue_reference_v<decltype(*std::begin(members))>,
                      "the range must yield references: store the prepared trees in a container");
        for (const Member& member : members)
        {
            const auto& parts = prepared_access::parts(member);
            vertices.add(parts.vertex_labels, all.vertex_labels);
            edges.add(parts.edge_labels, all.edge_labels);
            for (const auto [source, target] : parts.edges)
                all.edges.push_back({source, target});
            if (!parts.is_directed && member.order() > 0 && first_undirected == none)
                first_undirected = all.size();
            all.close_member(parts.root);
        }
    }
};

template <>
struct flat_members<numbered_collection>
{
    explicit flat_members(const numbered_collection& members)
    {
        append_members(members, all);
        all.use_rows_as_columns();
    }

    flat_members(const numbered_collection& rows, const numbered_collection& columns)
        : flat_members(rows)
    {
        // One row is a query, which the engine expects before the columns.
        if (&rows == &columns && rows.size() > 1)
            return;
        all.begin_columns();
        append_members(columns, all);
    }

    /// Checks the labels, whose range depends on the kind of match, and sets `rules.no_taxon`.
    void finish_labels(match_rules& rules)
    {
        if (rules.kind == match_kind::agreement)
            rules.no_taxon = number_no_taxon(all);
        count_labels(all, vertex_items);
        count_labels(all, edge_items);
    }

    flat_collection all;
    own_numbers vertices;
    own_numbers edges;
    int first_undirected = none;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
