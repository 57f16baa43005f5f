// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Takes hold of the arrays of weights, and lists the allowed pairs where they are few.

#include "python/trees/scores.hpp"

#include "python/trees/graph.hpp"

namespace python::trees
{
scores::scores(nb::handle given, double equal) : m_equal(equal)
{
    if (given.is_none())
        return;
    const auto hold = [&](int place) -> const nb::ndarray<nb::ro>& {
        return m_arrays.emplace_back(nb::cast<nb::ndarray<nb::ro>>(item_of(given, place)));
    };
    m_is_by_place = nb::cast<bool>(item_of(given, 0));
    if (!item_of(given, 2).is_none())
    {
        m_form = form::sparse;
        m_values = hold(1).data();
        m_listed = static_cast<const std::int64_t*>(hold(3).data());
        m_row_begin = static_cast<const std::int64_t*>(hold(2).data());
        m_rows = static_cast<std::ptrdiff_t>(m_arrays.back().size()) - 1;
        m_columns = PTRDIFF_MAX;
        return;
    }
    const nb::ndarray<nb::ro>& matrix = hold(1);
    m_form = matrix.dtype() == nb::dtype<double>()         ? form::float64
             : matrix.dtype() == nb::dtype<float>()        ? form::float32
             : matrix.dtype() == nb::dtype<std::int64_t>() ? form::int64
                                                           : form::int32;
    m_values = matrix.data();
    m_rows = static_cast<std::ptrdiff_t>(matrix.shape(0));
    m_columns = static_cast<std::ptrdiff_t>(matrix.shape(1));
    m_row_step = matrix.stride(0);
    m_column_step = matrix.stride(1);
}

std::optional<partner_lists> partner_lists::find(const scores& weights,
                                                 const std::vector<int>& first,
                                                 const std::vector<int>& second)
{
    // The library finds the allowed pairs of a few labels by itself.
    constexpr int few_numbers = 256;
    constexpr std::uint64_t least_saving = 64;
    if (!weights.lists_partners() || first.empty() || second.empty())
        return std::nullopt;
    const int first_count = *std::max_element(first.begin(), first.end()) + 1;
    const int second_count = *std::max_element(second.begin(), second.end()) + 1;
    if (std::max(first_count, second_count) <= few_numbers)
        return std::nullopt;

    std::vector<std::vector<int>> members(second_count);
    for (int v = 0; v < static_cast<int>(second.size()); ++v)
        members[second[v]].push_back(v);
    std::vector<std::uint64_t> uses(first_count);
    for (const int number : first)
        ++uses[number];

    const std::uint64_t most = std::uint64_t(first.size()) * second.size() / least_saving;
    std::uint64_t allowed = 0;
    partner_lists found;
    found.m_first = &first;
    found.m_lists.resize(first_count);
    for (int a = 0; a < first_count; ++a)
    {
        std::vector<int>& list = found.m_lists[a];
        weights.for_each_partner(a, [&](std::int64_t b) {
            if (b < second_count)
                list.insert(list.end(), members[b].begin(), members[b].end());
        });
        allowed += uses[a] * list.size();
        if (allowed > most)
            return std::nullopt;
    }
    return found;
}
} // namespace python::trees
