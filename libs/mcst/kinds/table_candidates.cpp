// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Groups the second tree by label.

#include "mcst/kinds/table_candidates.hpp"

#include <cmath>
#include <cstdint>
#include <numeric>

namespace mcst
{
table_candidates::table_candidates(const scoring& scores, const std::vector<int>& first,
                                   const std::vector<int>& second)
    : m_first(&first), m_partners(scores.vertices().listed), m_begin(scores.label_count() + 1),
      m_vertices(second.size())
{
    for (const auto& [key, weight] : scores.vertices().pairs)
    {
        const auto a = static_cast<int>(key >> 32);
        const auto b = static_cast<int>(key & 0xffffffff);
        if (a == b || std::isinf(weight))
            continue;
        m_partners[a].push_back(b);
        m_partners[b].push_back(a);
    }
    for (const int label : second)
        ++m_begin[label];
    std::partial_sum(m_begin.begin(), m_begin.end(), m_begin.begin());
    for (int v = static_cast<int>(second.size()) - 1; v >= 0; --v)
        m_vertices[--m_begin[second[v]]] = v;
}

template <class Visit>
void table_candidates::for_each_partner(int label, Visit visit) const
{
    visit(label);
    if (label < static_cast<int>(m_partners.size()))
        for (const int other : m_partners[label])
            visit(other);
}

std::optional<table_candidates> table_candidates::find(const scoring& scores,
                                                       const std::vector<int>& first,
                                                       const std::vector<int>& second)
{
    constexpr int few_labels = 256;
    constexpr std::uint64_t least_saving = 64;
    if (scores.label_count() <= few_labels || !std::isinf(scores.vertices().unequal))
        return std::nullopt;
    table_candidates candidates(scores, first, second);
    std::uint64_t allowed = 0;
    for (const int label : first)
        candidates.for_each_partner(label, [&](int other) {
            allowed += candidates.m_begin[other + 1] - candidates.m_begin[other];
        });
    if (allowed > std::uint64_t(first.size()) * second.size() / least_saving)
        return std::nullopt;
    return candidates;
}

const std::vector<int>& table_candidates::operator()(int vertex) const
{
    thread_local std::vector<int> found;
    found.clear();
    for_each_partner((*m_first)[vertex], [&](int other) {
        found.insert(found.end(), m_vertices.begin() + m_begin[other],
                     m_vertices.begin() + m_begin[other + 1]);
    });
    return found;
}
} // namespace mcst
