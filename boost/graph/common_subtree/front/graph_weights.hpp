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
#include <cstdint>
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

/// The weight map that `Keyword` gives, or else one that weighs each pair `Unweighted`.
template <class Keyword, int Unweighted, class Item1, class Item2, class Chain>
auto weight_parameter(const Chain& chain)
{
    auto map = detail::parameter<Keyword>(chain, fixed_weight<Unweighted>());
    return detail::accept_if<std::is_arithmetic_v<weight_in<decltype(map), Item1, Item2>>,
                             mistake::weight_is_no_number>(std::move(map));
}

template <class Keyword, class Item1, class Item2, class Chain>
auto predicate_parameter(const Chain& chain)
{
    auto predicate = detail::parameter<Keyword>(chain);
    if constexpr (!Chain::template has<Keyword>)
        return predicate;
    else if constexpr (std::is_invocable_v<decltype(predicate)&, Item1&, Item2&>)
        return detail::accept_if<
            std::is_constructible_v<bool,
                                    std::invoke_result_t<decltype(predicate)&, Item1&, Item2&>>,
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

/// The weights of vertex pairs or of edge pairs. `Predicate` is `no_parameters` if there is none.
template <class Map, class Predicate, class Item1, class Item2>
class graph_weights
{
    static constexpr bool has_predicate = !std::is_same_v<Predicate, no_parameters>;

public:
    using value_type = weight_in<Map, Item1, Item2>;

    static constexpr bool is_constant = is_constant_map<Map> && !has_predicate;

    /// The lists may be empty if `is_constant`.
    graph_weights(Map map, Predicate predicate, const any_vector<Item1>& first,
                  const any_vector<Item2>& second)
        : m_map(std::move(map)), m_predicate(std::move(predicate)), m_first(first), m_second(second)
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

    item_labels labels(int side) const
    {
        return {m_labels[side].data(), is_constant ? 1 : m_label_count[side]};
    }

    static constexpr bool is_zero = std::is_same_v<Map, fixed_weight<0>> && !has_predicate;

    /// Whether comparing the labels' numbers can stand in for comparing the labels.
    static constexpr bool compares_numbers =
        has_equal_labels<Map, Item1, Item2>() && !has_predicate;

    /// What these need of an engine, as vertex weights.
    static constexpr needs vertex_needs = is_constant        ? need::constant_weights
                                          : compares_numbers ? need::equal_labels
                                          : is_label_map<Map> && !has_predicate
                                              ? need::scored_labels
                                              : 0;

    /// Weighs `item` of the first graph, or of the second if `Swapped`, against `others`. Calls
    /// `refuse(value, first item, second item)` for a bad weight.
    template <bool Swapped, class Score, class Refuse>
    void fill(int item, const int* others, int count, Score* BOOST_RESTRICT out,
              score_converter<Score> converter, Refuse refuse) const
    {
        const auto checked = [&](value_type value, int other) {
            if (!converter.accepts(value))
                refuse(value, Swapped ? other : item, Swapped ? item : other);
            return converter.convert(value);
        };
        if constexpr (is_constant)
        {
            if (count > 0)
                std::fill_n(out, count, checked(detail::weigh(m_map, Item1(), Item2()), others[0]));
        }
        else
        {
            const auto own = pick<Swapped>(m_first, m_second)[item];
            const auto* const descriptors = pick<!Swapped>(m_first, m_second).data();
            BOOST_GRAPH_UNROLL(4)
            for (int i = 0; i < count; ++i)
            {
                const Item1& a = pick<Swapped>(own, descriptors[others[i]]);
                const Item2& b = pick<!Swapped>(own, descriptors[others[i]]);
                out[i] = admits(a, b) ? checked(detail::weigh(m_map, a, b), others[i])
                                      : score_range<Score>::forbidden;
            }
        }
    }

    /// See `pair_weights::fill_in_order`. Integer descriptors must count up from 0.
    bool may_fill_in_order(int side) const
    {
        return weighs_each_pair && (side == 0 ? counts_up(m_first) : counts_up(m_second));
    }

    /// With integer descriptors this loop has no look-up and no branch, so the compiler can
    /// vectorise the user's function. With others that is slower. `fill` reports a bad weight.
    template <bool Swapped, class Score>
    bool fill_in_order([[maybe_unused]] int item, [[maybe_unused]] int count,
                       [[maybe_unused]] Score* BOOST_RESTRICT out,
                       [[maybe_unused]] score_converter<Score> converter) const
    {
        // A flag of another width than the scores would cost as much as the weights.
        using flag = std::conditional_t<sizeof(Score) < 8, std::int32_t, std::int64_t>;
        flag refused = 0;
        if constexpr (weighs_each_pair)
        {
            const auto own = pick<Swapped>(m_first, m_second)[item];
            const auto* const descriptors = pick<!Swapped>(m_first, m_second).data();
            BOOST_GRAPH_UNROLL(2)
            for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i)
            {
                const auto& other = descriptor_at(descriptors, i);
                const value_type value =
                    detail::weigh(m_map, pick<Swapped>(own, other), pick<!Swapped>(own, other));
                if constexpr (std::is_integral_v<std::decay_t<decltype(other)>>)
                    refused |= converter.accepts(value) ? flag(0) : flag(-1);
                else if (!converter.accepts(value))
                    return false;
                out[i] = converter.convert(value);
            }
        }
        return refused == 0;
    }

private:
    static constexpr bool weighs_each_pair = !has_predicate && !is_constant && !is_label_map<Map>;

    template <bool Second, class A, class B>
    static const auto& pick([[maybe_unused]] const A& first, [[maybe_unused]] const B& second)
    {
        if constexpr (Second)
            return second;
        else
            return first;
    }

    template <class Items>
    static bool counts_up([[maybe_unused]] const Items& items)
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

    template <class Item>
    static decltype(auto) descriptor_at([[maybe_unused]] const Item* descriptors, std::size_t place)
    {
        if constexpr (std::is_integral_v<Item>)
            return static_cast<Item>(place);
        else
            return descriptors[place];
    }

    template <class Labels, class Items, class Numbering>
    BOOST_NOINLINE void number_labels(int side, Labels& labels, const Items& items,
                                      Numbering& numbering)
    {
        m_labels[side].resize(items.size());
        int* number = m_labels[side].data();
        for (const auto& item : items)
            *number++ = numbering(detail::read_at(labels, item));
        m_label_count[side] = std::max(numbering.count(), 1);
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
    std::array<plain_vector<int>, 2> m_labels;
    std::array<int, 2> m_label_count{0, 0};
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
