// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lets a standard container stand for a property map.

#ifndef BOOST_GRAPH_SUPPORT_CONTAINER_MAP_HPP
#define BOOST_GRAPH_SUPPORT_CONTAINER_MAP_HPP

#include <boost/graph/support/message.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost::graph::detail
{
/// Whether `Expression<Arguments...>` is well formed.
template <class Void, template <class...> class Expression, class... Arguments>
inline constexpr bool is_valid_if_void = false;
template <template <class...> class Expression, class... Arguments>
inline constexpr bool
    is_valid_if_void<std::void_t<Expression<Arguments...>>, Expression, Arguments...> = true;
template <template <class...> class Expression, class... Arguments>
inline constexpr bool is_valid = is_valid_if_void<void, Expression, Arguments...>;

template <class Map>
using declared_value = typename property_traits<Map>::value_type;
template <class Container>
using mapped_type_of = typename Container::mapped_type;
template <class Container>
using sized_type = decltype(std::declval<typename Container::const_reference>(),
                            std::declval<const Container&>().size());
template <class Map, class Key>
using subscript = decltype(std::declval<Map&>()[std::declval<const Key&>()]);

struct any_argument
{
    template <class T>
    operator T() const;
};

template <class Map>
using own_get = decltype(get(std::declval<Map&>(), any_argument()));

/// A class that is also a property map or a callable, as Eigen's vectors are, counts as that.
template <class T>
constexpr bool is_container()
{
    if constexpr (!is_valid<sized_type, T> || is_valid<declared_value, T>)
        return false;
    else
    {
        constexpr bool is_keyed = is_valid<mapped_type_of, T>;
        constexpr bool is_indexed = is_valid<subscript, T, std::size_t>;
        constexpr bool takes_one = std::is_invocable_v<T&, any_argument>;
        constexpr bool takes_two = std::is_invocable_v<T&, any_argument, any_argument>;
        return (is_keyed || is_indexed) && !takes_one && !takes_two && !is_valid<own_get, T>;
    }
}

template <class Container, bool IsAssociative = is_valid<mapped_type_of, Container>>
struct container_traits
{
    using key_type = std::size_t;
    using value_type = typename Container::value_type;

    template <class Same>
    static decltype(auto) element(Same& container, std::size_t key)
    {
        if (key >= container.size())
            throw_message<std::out_of_range>({"a container that is given as a map has the size ",
                                              container.size(), ", and so no element ", key});
        return container[key];
    }
};

template <class Container>
struct container_traits<Container, true>
{
    using key_type = typename Container::key_type;
    using value_type = typename Container::mapped_type;

    static const value_type& element(const Container& container, const key_type& key)
    {
        const auto found = container.find(key);
        if (found == container.end())
            throw_message<std::out_of_range>(
                {"a container that is given as a map lacks one of the keys"});
        return found->second;
    }
};

/// `Pointer` is a plain pointer to the caller's container, or owns a temporary one.
template <class Pointer>
struct container_map
{
    using container_type = std::remove_reference_t<decltype(*std::declval<Pointer>())>;
    using traits = container_traits<std::remove_const_t<container_type>>;
    using key_type = typename traits::key_type;
    using value_type = typename traits::value_type;
    using reference = decltype(traits::element(std::declval<const container_type&>(),
                                               std::declval<const key_type&>()));
    static constexpr bool is_const = std::is_const_v<container_type>;
    using category =
        std::conditional_t<is_const, readable_property_map_tag, read_write_property_map_tag>;

    friend reference get(const container_map& map, const key_type& key)
    {
        return traits::element(std::as_const(*map.container), key);
    }

    template <class Value>
    friend std::enable_if_t<!is_const && std::is_convertible_v<const Value&, value_type>>
    put(const container_map& map, const key_type& key, const Value& value)
    {
        if constexpr (is_valid<mapped_type_of, container_type>)
            (*map.container)[key] = static_cast<value_type>(value);
        else
            traits::element(*map.container, key) = static_cast<value_type>(value);
    }

    Pointer container;
};

template <class Pointer>
auto& container_of(const container_map<Pointer>& map)
{
    return *map.container;
}

/// Refers to a named container and owns a temporary one. Anything else is passed on.
template <class Given>
auto keep_map(Given&& given)
{
    using type = std::decay_t<Given>;
    if constexpr (!is_container<type>())
        return std::forward<Given>(given);
    else if constexpr (std::is_lvalue_reference_v<Given>)
        return container_map<std::remove_reference_t<Given>*>{&given};
    else
        return container_map<std::shared_ptr<const type>>{
            std::make_shared<const type>(std::forward<Given>(given))};
}

template <class Container, class = std::enable_if_t<is_container<std::remove_const_t<Container>>()>>
auto keep_map(std::reference_wrapper<Container> given)
{
    return detail::keep_map(given.get());
}

template <class Given>
using kept_map = decltype(detail::keep_map(std::declval<Given>()));

template <class Given>
using if_container = std::enable_if_t<is_container<std::remove_const_t<Given>>()>;
} // namespace boost::graph::detail

#endif
