// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Presents a user's weight map and predicate to the engine.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_GRAPH_WEIGHTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_GRAPH_WEIGHTS_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/needs.hpp>
#include <boost/graph/common_subtree/core/scoring.hpp>
#include <boost/graph/common_subtree/front/scored_weights.hpp>
#include <boost/graph/common_subtree/front/weight_maps.hpp>
#include <boost/graph/support/label_numbering.hpp>
#include <boost/graph/support/numbered_graph.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Map>
inline constexpr bool is_constant_map = false;
template <int Value>
inline constexpr bool is_constant_map<fixed_weight<Value>> = true;
template <class... Arguments>
inline constexpr bool is_constant_map<static_property_map<Arguments...>> = true;

template <class Map>
inline constexpr bool is_label_map = false;
template <class Labels1, class Labels2, class Score>
inline constexpr bool is_label_map<label_weight_map<Labels1, Labels2, Score>> = true;

/// Whether a container's elements are containers, so that it is a table by two descriptors.
template <class Map, class Item1, class Item2>
constexpr bool is_table()
{
    if constexpr (has_get<Map, Item1>)
        return is_container<value_at<Map, Item1>>()
               && is_readable<const value_at<Map, Item1>, Item2>;
    else
        return false;
}

template <class Map, class Item1, class Item2>
auto weigh([[maybe_unused]] Map& map, [[maybe_unused]] const Item1& a,
           [[maybe_unused]] const Item2& b)
{
    using key = std::pair<Item1, Item2>;
    if constexpr (std::is_invocable_v<Map&, const Item1&, const Item2&>)
        return map(a, b);
    else if constexpr (has_get<Map, key>)
        return detail::get_value(map, key(a, b));
    else if constexpr (is_table<Map, Item1, Item2>())
    {
        const auto& row = get(map, a);
        return detail::read_at(row, b);
    }
    else
    {
        explain<mistake::unreadable_weights>();
        return 0;
    }
}

template <class Map, class Item1, class Item2>
using weight_in = decltype(detail::weigh(std::declval<Map&>(), std::declval<const Item1&>(),
                                         std::declval<const Item2&>()));

template <class Item1, class Item2, class Map>
auto accept_weight_map(Map map)
{
    return detail::accept_if<std::is_arithmetic_v<weight_in<Map, Item1, Item2>>,
                             mistake::weight_is_no_number>(std::move(map));
}

/// `Predicate` is `no_parameters` if there is none.
template <class Item1, class Item2, class Predicate>
auto accept_predicate(Predicate predicate)
{
    if constexpr (std::is_same_v<Predicate, no_parameters>)
        return predicate;
    else if constexpr (std::is_invocable_v<Predicate&, Item1&, Item2&>)
        return detail::accept_if<
            std::is_constructible_v<bool, std::invoke_result_t<Predicate&, Item1&, Item2&>>,
            mistake::unfit_predicate>(std::move(predicate));
    else
        return detail::accept_if<false, mistake::unfit_predicate>(std::move(predicate));
}

template <class Map, class Item1, class Item2>
constexpr bool has_equal_labels()
{
    if constexpr (is_label_map<Map> && is_small<Map>)
    {
        using label = value_at<decltype(Map::labels1), Item1>;
        return is_hashable<label> && std::is_same_v<label, value_at<decltype(Map::labels2), Item2>>;
    }
    else
        return false;
}

template <bool Second, class A, class B>
const auto& pick([[maybe_unused]] const A& first, [[maybe_unused]] const B& second)
{
    if constexpr (Second)
        return second;
    else
        return first;
}

/// Whether integer descriptors count up from 0, which spares a look-up. True for all others.
template <class Items>
bool counts_up([[maybe_unused]] const Items& items)
{
    using item = typename Items::value_type;
    if constexpr (std::is_integral_v<item>)
    {
        for (std::size_t i = 0; i < items.size(); ++i)
            if (items[i] != static_cast<item>(i))
                return false;
    }
    return true;
}

/// Needs `counts_up`.
template <class Item>
decltype(auto) descriptor_at([[maybe_unused]] const Item* descriptors, int item)
{
    if constexpr (std::is_integral_v<Item>)
        return static_cast<Item>(item);
    else
        return descriptors[item];
}

/// A bad weight gives a score that is not within the converter's limit.
template <class Score, class Value>
Score score_or_mark(score_converter<Score> converter, Value value)
{
    const bool needs_mark = is_exact<Score> && !converter.accepts(value);
    return needs_mark ? highest_score<Score>() : converter.convert(value);
}

/// The numbers of the labels in both graphs, where the weights come from labels.
class label_numbers
{
public:
    /// `count` stands for both graphs until they are numbered: see `item_labels`.
    explicit label_numbers(int count) : m_counts{count, count} {}

    item_labels labels(int side) const { return {m_numbers[side].data(), m_counts[side]}; }

    /// Whether the weights depend on a few labels alone, so that many subtrees are alike.
    bool has_few_labels() const { return m_counts[0] > 0 && m_counts[0] <= 64; }

protected:
    template <class Labels, class Items, class Numbering>
    BOOST_NOINLINE void number_labels(int side, Labels& labels, const Items& items,
                                      Numbering& numbering)
    {
        m_numbers[side].resize(items.size());
        int* number = m_numbers[side].data();
        for (const auto& item : items)
            *number++ = numbering(detail::read_at(labels, item));
        m_counts[side] = std::max(numbering.count(), 1);
    }

private:
    std::array<plain_vector<int>, 2> m_numbers;
    std::array<int, 2> m_counts;
};

/// The weights of vertex pairs or of edge pairs. `Predicate` is `no_parameters` if there is none.
template <class Map, class Predicate, class Item1, class Item2>
class graph_weights : public label_numbers
{
    static constexpr bool has_predicate = !std::is_same_v<Predicate, no_parameters>;

public:
    using value_type = weight_in<Map, Item1, Item2>;

    static constexpr bool is_constant = is_constant_map<Map> && !has_predicate;
    static constexpr bool has_small_values = is_small<Map>;
    static constexpr bool may_add_weight = !std::is_same_v<Map, fixed_weight<0>>;

    /// The lists may be empty if `is_constant`.
    graph_weights(Map map, Predicate predicate, const any_vector<Item1>& first,
                  const any_vector<Item2>& second)
        : label_numbers(is_constant ? 1 : 0), m_map(std::move(map)),
          m_predicate(std::move(predicate)), m_first(first), m_second(second)
    {
        if constexpr (is_label_map<Map> && !has_predicate)
        {
            label_numbering<value_at<decltype(m_map.labels1), Item1>> numbering(first.size()
                                                                                + second.size());
            number_labels(0, m_map.labels1, first, numbering);
            if constexpr (compares_numbers)
                number_labels(1, m_map.labels2, second, numbering);
            else
            {
                label_numbering<value_at<decltype(m_map.labels2), Item2>> apart;
                number_labels(1, m_map.labels2, second, apart);
            }
        }
    }

    static constexpr bool is_zero = !may_add_weight && !has_predicate;

    /// Whether comparing the labels' numbers can stand in for comparing the labels.
    static constexpr bool compares_numbers =
        has_equal_labels<Map, Item1, Item2>() && !has_predicate;

    /// What these need of an engine, as vertex weights.
    static constexpr needs vertex_needs = is_constant        ? need::constant_weights
                                          : compares_numbers ? need::equal_labels
                                          : is_label_map<Map> && !has_predicate
                                              ? need::scored_labels
                                              : 0;

    /// Weighs `item` of the first graph, or of the second if `Swapped`, against `others`.
    /// `to_score(value, first item, second item)` throws for a bad weight.
    template <bool Swapped, class Score, class ToScore>
    void fill(int item, const int* others, int count, Score* BOOST_RESTRICT out,
              ToScore to_score) const
    {
        if constexpr (is_constant)
        {
            if (count > 0)
                std::fill_n(out, count,
                            to_score(detail::weigh(m_map, Item1(), Item2()),
                                     Swapped ? others[0] : item, Swapped ? item : others[0]));
        }
        else
        {
            const auto own = detail::pick<Swapped>(m_first, m_second)[item];
            const auto* const descriptors = detail::pick<!Swapped>(m_first, m_second).data();
            BOOST_GRAPH_UNROLL(4)
            for (int i = 0; i < count; ++i)
            {
                const int other = others[i];
                const Item1& a = detail::pick<Swapped>(own, descriptors[other]);
                const Item2& b = detail::pick<!Swapped>(own, descriptors[other]);
                out[i] = admits(a, b) ? to_score(detail::weigh(m_map, a, b), Swapped ? other : item,
                                                 Swapped ? item : other)
                                      : score_range<Score>::forbidden;
            }
        }
    }

    static constexpr bool weighs_each_pair = !has_predicate && !is_constant && !is_label_map<Map>;

    bool may_fill_together([[maybe_unused]] int side) const
    {
        if constexpr (weighs_each_pair)
            return side == 0 ? detail::counts_up(m_first) : detail::counts_up(m_second);
        else
            return false;
    }

    /// See `pair_weights::fill_together`. A square of pairs is written out without a branch or a
    /// store. So the compiler can do once what the user's function does with one argument alone,
    /// such as looking up a property, and can vectorise the rest.
    template <bool Swapped, class Score>
    BOOST_NOINLINE void fill_together(const int* items, const int* others, int count,
                                      Score* BOOST_RESTRICT out, std::ptrdiff_t stride,
                                      score_converter<Score> converter) const
    {
        static_assert(rows_together == 4);
        assert(count >= rows_together);
        const auto* const rows = detail::pick<Swapped>(m_first, m_second).data();
        const auto* const columns = detail::pick<!Swapped>(m_first, m_second).data();
        const std::decay_t<decltype(*rows)> own[] = {rows[items[0]], rows[items[1]], rows[items[2]],
                                                     rows[items[3]]};
        for (std::ptrdiff_t next = 0; next < count; next += rows_together)
        {
            // The last square may overlap the one before.
            const std::ptrdiff_t first = std::min<std::ptrdiff_t>(next, count - rows_together);
            weigh_square<Swapped>(
                own, columns, others + first, out + first, stride, converter,
                std::make_index_sequence<std::size_t(rows_together) * rows_together>());
        }
    }

private:
    template <bool Swapped, class Own, class Other, class Score, std::size_t... Pair>
    BOOST_FORCEINLINE void weigh_square(const Own* own, const Other* columns, const int* others,
                                        Score* out, std::ptrdiff_t stride,
                                        score_converter<Score> converter,
                                        std::index_sequence<Pair...>) const
    {
        const Score scores[] = {detail::score_or_mark(
            converter, weigh_row_item<Swapped>(
                           own[Pair / rows_together],
                           detail::descriptor_at(columns, others[Pair % rows_together])))...};
        ((out[std::ptrdiff_t(Pair / rows_together) * stride
              + std::ptrdiff_t(Pair % rows_together)] = scores[Pair]),
         ...);
    }

    template <bool Swapped, class Own, class Other>
    value_type weigh_row_item(const Own& own, const Other& other) const
    {
        return detail::weigh(m_map, detail::pick<Swapped>(own, other),
                             detail::pick<!Swapped>(own, other));
    }

    /// By value, since `mcgregor_common_subgraphs` lets a predicate take plain references.
    bool admits([[maybe_unused]] Item1 a, [[maybe_unused]] Item2 b) const
    {
        if constexpr (has_predicate)
            return static_cast<bool>(m_predicate(a, b));
        else
            return true;
    }

    mutable Map m_map;
    mutable Predicate m_predicate;
    const any_vector<Item1>& m_first;
    const any_vector<Item2>& m_second;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
