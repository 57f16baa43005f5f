// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Turns labels into small integers.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LABEL_NUMBERING_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LABEL_NUMBERING_HPP

#include <functional>
#include <type_traits>
#include <unordered_map>
#include <utility>

namespace boost::graph::detail
{
template <class Label, class = void>
inline constexpr bool is_hashable = false;
template <class Label>
inline constexpr bool is_hashable<
    Label, std::void_t<decltype(std::hash<Label>()(std::declval<const Label&>())),
                       decltype(std::declval<const Label&>() == std::declval<const Label&>())>> =
    true;

/// Equal labels get equal numbers if they can be hashed. Otherwise every label gets a new one.
template <class Label>
class label_numbering
{
public:
    int operator()([[maybe_unused]] const Label& label)
    {
        if constexpr (is_hashable<Label>)
        {
            // NaN equals nothing, and each would lengthen the same bucket.
            if (m_numbers.key_eq()(label, label))
            {
                const auto [entry, is_new] = m_numbers.try_emplace(label, m_count);
                m_count += is_new;
                return entry->second;
            }
        }
        return m_count++;
    }

    int count() const { return m_count; }

private:
    std::conditional_t<is_hashable<Label>, std::unordered_map<Label, int>, bool> m_numbers{};
    int m_count = 0;
};
} // namespace boost::graph::detail

#endif
