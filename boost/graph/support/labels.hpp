// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Compares and hashes labels. C strings count by their text.

#ifndef BOOST_GRAPH_SUPPORT_LABELS_HPP
#define BOOST_GRAPH_SUPPORT_LABELS_HPP

#include <boost/graph/support/config.hpp>

#include <cstddef>
#include <functional>
#include <string_view>
#include <type_traits>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Letter>
inline constexpr bool is_letter =
    std::disjunction_v<std::is_same<Letter, char>, std::is_same<Letter, wchar_t>,
                       std::is_same<Letter, char16_t>, std::is_same<Letter, char32_t>>;

template <class Label>
using letter_of = std::remove_cv_t<std::remove_pointer_t<std::decay_t<Label>>>;

template <class Label>
inline constexpr bool is_c_string =
    std::is_pointer_v<std::decay_t<Label>>&& is_letter<letter_of<Label>>;

template <class Label1, class Label2, class = void>
inline constexpr bool are_comparable = false;
template <class Label1, class Label2>
inline constexpr bool
    are_comparable<Label1, Label2,
                   std::void_t<decltype(static_cast<bool>(
                       std::declval<const Label1&>() == std::declval<const Label2&>()))>> = true;

template <class Label, class = void>
inline constexpr bool is_hashable = false;
template <class Label>
inline constexpr bool
    is_hashable<Label, std::void_t<decltype(std::hash<Label>()(std::declval<const Label&>()))>> =
        are_comparable<Label, Label>;

/// A null pointer equals no text, not even an empty one.
template <class Letter, class Other>
bool has_text(const Letter* text, const Other& other)
{
    if constexpr (is_c_string<Other>)
    {
        const Letter* const second = other;
        return text == second
               || (text != nullptr && second != nullptr
                   && std::basic_string_view<Letter>(text) == second);
    }
    else
        return text != nullptr && static_cast<bool>(text == other);
}

template <class Label1, class Label2>
bool same_label(const Label1& a, const Label2& b)
{
    if constexpr (is_c_string<Label1>)
        return detail::has_text<letter_of<Label1>>(a, b);
    else if constexpr (is_c_string<Label2>)
        return detail::has_text<letter_of<Label2>>(b, a);
    else if constexpr (std::is_integral_v<Label1> && std::is_integral_v<Label2>)
    {
        // By value, whichever of them is signed.
        using common = std::common_type_t<Label1, Label2>;
        return static_cast<common>(+a) == static_cast<common>(+b)
               && (a > Label1()) == (b > Label2());
    }
    else
        return static_cast<bool>(a == b);
}

template <class Label>
std::size_t hash_label(const Label& label)
{
    if constexpr (is_c_string<Label>)
        return label == nullptr ? 0 : std::hash<std::basic_string_view<letter_of<Label>>>()(label);
    else
        return std::hash<Label>()(label);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
