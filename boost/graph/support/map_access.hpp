// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads and writes whatever a user gives as a map: a property map, a callable or a container.

#ifndef BOOST_GRAPH_SUPPORT_MAP_ACCESS_HPP
#define BOOST_GRAPH_SUPPORT_MAP_ACCESS_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/support/container_map.hpp>
#include <boost/graph/support/mistakes.hpp>
#include <boost/property_map/property_map.hpp>

#include <type_traits>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Map, class Key>
using result_of_get = decltype(get(std::declval<Map&>(), std::declval<const Key&>()));

template <class Map, class Key, class Value>
using result_of_put =
    decltype(put(std::declval<Map&>(), std::declval<const Key&>(), std::declval<const Value&>()));

template <class Reference, class Map>
void match_helper(const put_get_helper<Reference, Map>&);
template <class Map>
using result_of_helper = decltype(detail::match_helper(std::declval<Map&>()));

/// The `get` and `put` of BGL's `put_get_helper` take any key, and fail only within.
template <class Map, class Key>
inline constexpr bool helper_takes =
    !is_valid<result_of_helper, Map> || is_valid<subscript, const Map, Key>;

template <class Map, class Key>
inline constexpr bool has_get = is_valid<result_of_get, Map, Key>&& helper_takes<Map, Key>;

template <class Map, class Key>
constexpr bool can_read()
{
    if constexpr (std::is_member_pointer_v<Map>)
        return false;
    else if constexpr (std::is_invocable_v<Map&, const Key&>)
        return !std::is_void_v<std::invoke_result_t<Map&, const Key&>>;
    else if constexpr (is_container<std::remove_const_t<Map>>())
        return has_get<Map, Key> || has_get<kept_map<Map&>, Key>;
    else
        return has_get<Map, Key>;
}

template <class Map, class Key>
inline constexpr bool is_readable = can_read<Map, Key>();

/// A map may leave out the types that are not used here, and its labels need not be assignable.
template <class Map>
using if_readable_numbers = std::enable_if_t<
    std::conjunction_v<
        std::is_arithmetic<declared_value<Map>>, std::negation<std::is_const<declared_value<Map>>>,
        std::is_convertible<typename property_traits<Map>::category, readable_property_map_tag>>,
    typename property_traits<Map>::reference>;

/// Checks a map that declares its types against BGL's concept. A proxy becomes the value.
template <class Map, class Key>
decltype(auto) get_value(Map& map, const Key& key)
{
    using plain_map = std::remove_const_t<Map>;
    if constexpr (is_valid<declared_value, plain_map>)
    {
        using value = std::remove_cv_t<declared_value<plain_map>>;
        using result = result_of_get<Map, Key>;
        if constexpr (is_valid<if_readable_numbers, plain_map> && has_get<const Map, Key>)
        {
            BOOST_CONCEPT_ASSERT((ReadablePropertyMapConcept<plain_map, Key>));
        }
        constexpr bool is_other_class = std::is_class<std::decay_t<result>>::value
                                        && !std::is_same_v<std::decay_t<result>, value>;
        if constexpr (is_other_class && std::is_convertible_v<result, value>)
        {
            value converted = get(map, key);
            return converted;
        }
        else
            return get(map, key);
    }
    else
        return get(map, key);
}

template <class Map, class Key>
decltype(auto) read_at([[maybe_unused]] Map& map, [[maybe_unused]] const Key& key)
{
    if constexpr (!is_readable<Map, Key>)
    {
        explain<mistake::unreadable_map>();
        return 0;
    }
    else if constexpr (std::is_invocable_v<Map&, const Key&>)
        return map(key);
    else if constexpr (has_get<Map, Key>)
        return detail::get_value(map, key);
    else
        return get(detail::keep_map(map), key);
}

template <class Map, class Key>
using value_at =
    std::decay_t<decltype(detail::read_at(std::declval<Map&>(), std::declval<const Key&>()))>;

template <class Map, class Key, class Value>
constexpr bool can_write()
{
    if constexpr (!is_valid<result_of_put, Map, Key, Value> || !helper_takes<Map, Key>)
        return false;
    else if constexpr (is_valid<result_of_helper, Map>)
        return std::is_assignable_v<subscript<const Map, Key>, const Value&>;
    else if constexpr (std::is_pointer_v<Map>)
        return std::is_assignable_v<std::remove_pointer_t<Map>&, const Value&>;
    else
        return true;
}

template <class Map, class Key, class Value>
inline constexpr bool is_writable = can_write<Map, Key, Value>();

template <class Map, class Key, class Value>
void write_at([[maybe_unused]] Map& map, [[maybe_unused]] const Key& key,
              [[maybe_unused]] const Value& value)
{
    if constexpr (is_writable<Map, Key, Value>)
        put(map, key, value);
    else
        explain<mistake::unwritable_map>();
}

/// Whatever `read_at` reads, as a Readable Property Map.
template <class Map, class Key>
struct reading_map
{
    using key_type = Key;
    using value_type = value_at<Map, Key>;
    using reference = value_type;
    using category = readable_property_map_tag;

    friend value_type get(const reading_map& own, const Key& key)
    {
        return detail::read_at(own.map, key);
    }

    mutable Map map;
};

template <class Key, class Map>
auto as_property_map(Map map)
{
    if constexpr (is_valid<declared_value, Map>)
        return map;
    else
        return reading_map<Map, Key>{std::move(map)};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
