// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Turns labels into small integers.

#ifndef BOOST_GRAPH_SUPPORT_LABEL_NUMBERING_HPP
#define BOOST_GRAPH_SUPPORT_LABEL_NUMBERING_HPP

#include <boost/config.hpp>
#include <boost/graph/support/labels.hpp>
#include <boost/graph/support/plain_vector.hpp>
#include <boost/graph/support/spread_hash.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Equal labels get equal numbers if they can be hashed. Otherwise every label gets a new one.
/// Labels are copied, so the text of a C string or a view must outlive the numbering.
/// The table is flat, since a node for each label would cost more than comparing small trees does.
template <class Label>
class label_numbering
{
public:
    /// Integers from 0 to below `direct_limit` are looked up in an array, without hashing.
    explicit label_numbering(std::size_t direct_limit = 0) : m_direct_limit(direct_limit) {}

    int operator()([[maybe_unused]] const Label& label)
    {
        if constexpr (std::is_integral_v<Label>)
            if (const auto place = static_cast<std::uint64_t>(+label);
                sizeof(Label) <= 8 && place < m_direct_limit)
                return number_directly(static_cast<std::size_t>(place));
        if constexpr (is_hashable<Label>)
        {
            if (4 * m_known.size() >= m_table.size())
                grow();
            int& entry = find(label);
            if (entry != 0)
                return m_known[entry - 1].number;
            // NaN equals nothing, and each would lengthen the same run of the table.
            if (detail::same_label(label, label))
            {
                m_known.push_back({label, m_count});
                entry = static_cast<int>(m_known.size());
            }
        }
        return m_count++;
    }

    /// Equal labels get equal numbers even if they cannot be hashed, at the price of a scan.
    int number_exactly(const Label& label)
    {
        if constexpr (is_hashable<Label>)
            return (*this)(label);
        else
        {
            for (const known& other : m_known)
                if (detail::same_label(other.label, label))
                    return other.number;
            m_known.push_back({label, m_count});
            return m_count++;
        }
    }

    int count() const { return m_count; }

private:
    struct known
    {
        Label label;
        int number;
    };

    int number_directly(std::size_t place)
    {
        if (place >= m_direct.size())
            m_direct.resize(std::min(2 * place + 16, m_direct_limit), -1);
        int& number = m_direct[place];
        if (number < 0)
            number = m_count++;
        return number;
    }

    int& find(const Label& label)
    {
        std::size_t at = spread_hash(detail::hash_label(label), m_bits);
        while (m_table[at] != 0 && !detail::same_label(m_known[m_table[at] - 1].label, label))
            at = (at + 1) & (m_table.size() - 1);
        return m_table[at];
    }

    BOOST_NOINLINE void grow()
    {
        m_bits += 2;
        m_table.assign(std::size_t(1) << m_bits, 0);
        m_known.reserve(m_table.size() / 4);
        for (std::size_t i = 0; i < m_known.size(); ++i)
            find(m_known[i].label) = static_cast<int>(i) + 1;
    }

    std::size_t m_direct_limit;
    plain_vector<int> m_direct;
    any_vector<known> m_known;
    plain_vector<int> m_table; // Places in `m_known`, from 1.
    int m_bits = 4;
    int m_count = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
