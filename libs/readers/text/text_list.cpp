// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/text_list.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <stdexcept>
#include <utility>

namespace readers
{
namespace
{
std::uint32_t hash_of(std::string_view text)
{
    return static_cast<std::uint32_t>(std::hash<std::string_view>()(text));
}
} // namespace

void text_list::replace(char from, char to)
{
    std::replace(m_letters.begin(), m_letters.end(), from, to);
}

text_list::span text_list::store(std::string_view text)
{
    const std::size_t start = m_letters.size();
    if (text.size() > std::numeric_limits<std::uint32_t>::max() - start)
        throw std::length_error("the names of one tree take more than 4 GiB");
    m_letters += text;
    return {static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(text.size())};
}

void text_index::reserve(std::size_t count)
{
    if (2 * count <= m_slots.size())
        return;
    std::size_t size = 16;
    while (size < 2 * count)
        size *= 2;
    for (const slot& old : std::exchange(m_slots, std::vector<slot>(size)))
    {
        if (old.place == absent)
            continue;
        std::size_t at = old.hash & (size - 1);
        while (m_slots[at].place != absent)
            at = (at + 1) & (size - 1);
        m_slots[at] = old;
    }
}

void text_index::expect([[maybe_unused]] std::string_view text) const
{
#ifdef __GNUC__
    if (!m_slots.empty())
        __builtin_prefetch(&m_slots[hash_of(text) & (m_slots.size() - 1)]);
#endif
}

int text_index::find(const text_list& list, std::string_view text) const
{
    return m_slots.empty() ? absent : m_slots[locate(list, text, hash_of(text))].place;
}

int text_index::insert(const text_list& list, std::string_view text, int place)
{
    reserve(m_used + 1);
    const std::uint32_t hash = hash_of(text);
    slot& found = m_slots[locate(list, text, hash)];
    if (found.place == absent)
    {
        found = {hash, place};
        ++m_used;
    }
    return found.place;
}

std::size_t text_index::locate(const text_list& list, std::string_view text,
                               std::uint32_t hash) const
{
    const std::size_t mask = m_slots.size() - 1;
    std::size_t at = hash & mask;
    while (m_slots[at].place != absent
           && (m_slots[at].hash != hash || list[m_slots[at].place] != text))
        at = (at + 1) & mask;
    return at;
}
} // namespace readers
