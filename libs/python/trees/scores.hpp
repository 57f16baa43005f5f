// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What pairs weigh, read in place from NumPy's arrays.

#ifndef COMMON_SUBTREE_PYTHON_TREES_SCORES_HPP
#define COMMON_SUBTREE_PYTHON_TREES_SCORES_HPP

#include "python/module.hpp"

#include <nanobind/ndarray.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace python::trees
{
/// Weighs two numbers: those of labels or, if `is_by_place`, the places of vertices or edges.
class scores
{
public:
    static constexpr double forbidden = -std::numeric_limits<double>::infinity();

    /// `given` is None for "equal numbers weigh `equal`", or else Python's `Scores`.
    scores(nb::handle given, double equal);

    bool asks_equality() const { return m_form == form::equality; }
    bool is_by_place() const { return m_is_by_place; }

    /// Null unless the weights are by place, and each row is a plain array of doubles.
    const double* plain_rows() const
    {
        const bool is_plain = m_is_by_place && m_form == form::float64 && m_column_step == 1;
        return is_plain ? static_cast<const double*>(m_values) : nullptr;
    }
    std::ptrdiff_t row_step() const { return m_row_step; }

    double operator()(int a, int b) const
    {
        if (m_form == form::equality)
            return a == b ? m_equal : forbidden;
        if (a >= m_rows || b >= m_columns)
            return forbidden;
        const std::ptrdiff_t at = a * m_row_step + b * m_column_step;
        switch (m_form)
        {
        case form::float64:
            return value_at<double>(at);
        case form::float32:
            return value_at<float>(at);
        case form::int64:
            return value_at<std::int64_t>(at);
        case form::int32:
            return value_at<std::int32_t>(at);
        default:
            return find_listed(a, b);
        }
    }

    /// Calls `visit(b)` for each b that may be paired with `a`. Needs `lists_partners`.
    template <class Visit>
    void for_each_partner(int a, Visit visit) const
    {
        if (m_form == form::equality)
            visit(a);
        else if (a < m_rows)
            std::for_each(m_listed + m_row_begin[a], m_listed + m_row_begin[a + 1], visit);
    }
    bool lists_partners() const { return m_form == form::equality || m_form == form::sparse; }

private:
    enum class form
    {
        equality,
        sparse,
        float64,
        float32,
        int64,
        int32
    };

    template <class Value>
    double value_at(std::ptrdiff_t at) const
    {
        return static_cast<double>(static_cast<const Value*>(m_values)[at]);
    }

    double find_listed(int a, int b) const
    {
        const std::int64_t* const end = m_listed + m_row_begin[a + 1];
        const std::int64_t* const found = std::lower_bound(m_listed + m_row_begin[a], end, b);
        return found != end && *found == b ? value_at<double>(found - m_listed) : forbidden;
    }

    form m_form = form::equality;
    bool m_is_by_place = false;
    double m_equal;
    std::ptrdiff_t m_rows = 0;
    std::ptrdiff_t m_columns = 0;
    std::ptrdiff_t m_row_step = 0;
    std::ptrdiff_t m_column_step = 0;
    const void* m_values = nullptr;
    const std::int64_t* m_row_begin = nullptr; // These two hold compressed sparse rows.
    const std::int64_t* m_listed = nullptr;
    std::vector<nb::ndarray<nb::ro>> m_arrays; // Own what the pointers lead to.
};

/// The value for the keyword `candidates`.
class partner_lists
{
public:
    /// Nothing unless the lists would save much. The vectors hold the number of each vertex, and
    /// `first` must outlive the lists.
    static std::optional<partner_lists> find(const scores& weights, const std::vector<int>& first,
                                             const std::vector<int>& second);

    const std::vector<int>& operator()(int vertex) const { return m_lists[(*m_first)[vertex]]; }

private:
    const std::vector<int>* m_first = nullptr;
    std::vector<std::vector<int>> m_lists; // By number.
};
} // namespace python::trees

#endif
