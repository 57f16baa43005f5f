// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the user's matrices and lines, of any type and layout, as entries of the type of totals.

#ifndef BOOST_GRAPH_ASSIGNMENT_ENTRY_READER_HPP
#define BOOST_GRAPH_ASSIGNMENT_ENTRY_READER_HPP

#include <boost/graph/assignment/dense/assignment_problem.hpp>
#include <boost/graph/assignment/entry_checks.hpp>

#include <Eigen/Core>

#include <cstddef>
#include <iterator>
#include <stdexcept>
#include <type_traits>
#include <vector>

// These functions are built with the caller's flags, also where the engine is compiled.
namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// By overload, since a segment derives from the `DenseBase` of another type than its own.
template <class Derived>
std::true_type is_eigen_dense(const Eigen::DenseBase<Derived>*);
std::false_type is_eigen_dense(const void*);

/// Points to the entries of one row or column, which it copies to `buffer` unless they serve as
/// they are.
template <class Total, class Entry>
BOOST_GRAPH_PER_FLAGS const Total* widen_line(const Entry* entries, std::ptrdiff_t count,
                                              std::ptrdiff_t stride, bool is_cost, matrix_axis axis,
                                              std::ptrdiff_t line, Total* buffer)
{
    if constexpr (std::is_same_v<Entry, Total>)
        if (stride == 1)
            return entries;
    for (std::ptrdiff_t i = 0; i < count; ++i)
        buffer[i] = widen_entry<Total>(entries[i * stride], is_cost,
                                       [=] { return describe_entry(axis, line, i); });
    return buffer;
}

/// Returns `use(lines)`.
template <class Total, class Matrix, class Use>
BOOST_GRAPH_PER_FLAGS bool with_entry_lines(const Eigen::DenseBase<Matrix>& matrix, bool is_cost,
                                            Use use)
{
    constexpr bool by_rows = Matrix::IsRowMajor;
    if constexpr ((Matrix::Flags & Eigen::DirectAccessBit) != 0)
    {
        constexpr matrix_axis axis = by_rows ? matrix_axis::rows : matrix_axis::columns;
        const Matrix& own = matrix.derived();
        const std::ptrdiff_t length = by_rows ? own.cols() : own.rows();
        const auto read = [&](std::ptrdiff_t line, Total* buffer) {
            return detail::widen_line(own.data() + line * own.outerStride(), length,
                                      own.innerStride(), is_cost, axis, line, buffer);
        };
        const bool is_in_place =
            std::is_same_v<typename Matrix::Scalar, Total> && own.innerStride() == 1;
        return use(entry_lines<Total>{axis, by_rows ? own.rows() : own.cols(), length, read,
                                      is_in_place ? own.outerStride() : 0});
    }
    else
    {
        // Eigen's own storage is avoided, since the way to allocate it depends on the flags.
        using entry = std::conditional_t<std::is_same_v<typename Matrix::Scalar, bool>,
                                         unsigned char, typename Matrix::Scalar>;
        using plain = Eigen::Matrix<entry, Eigen::Dynamic, Eigen::Dynamic,
                                    by_rows ? Eigen::RowMajor : Eigen::ColMajor>;
        check_line_count(std::max<std::ptrdiff_t>(matrix.rows(), matrix.cols()));
        line_vector<entry> storage(std::size_t(matrix.rows()) * matrix.cols());
        Eigen::Map<plain> evaluated(storage.data(), matrix.rows(), matrix.cols());
        evaluated = matrix.derived().template cast<entry>();
        return detail::with_entry_lines<Total>(evaluated, is_cost, use);
    }
}

template <class Total, class Entry, class Use>
BOOST_GRAPH_PER_FLAGS bool with_entry_lines(const std::vector<std::vector<Entry>>& rows,
                                            bool is_cost, Use use)
{
    const auto length = static_cast<std::ptrdiff_t>(rows.empty() ? 0 : rows.front().size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        if (rows[row].size() != rows.front().size())
            throw_message<std::invalid_argument>(
                {"row ", row, " has ", rows[row].size(), " entries, but row 0 has ", length});
    const auto read = [&](std::ptrdiff_t row, Total* buffer) {
        return detail::widen_line(rows[row].data(), length, 1, is_cost, matrix_axis::rows, row,
                                  buffer);
    };
    return use(entry_lines<Total>{matrix_axis::rows, static_cast<std::ptrdiff_t>(rows.size()),
                                  length, read});
}

template <class Entry>
struct computed_matrix
{
    static_assert(std::is_invocable_v<Entry&, std::ptrdiff_t, std::ptrdiff_t>,
                  "the third argument of solve takes a row and a column, and returns their entry");

    std::ptrdiff_t rows;
    std::ptrdiff_t columns;
    Entry& entry;
};

template <class Total, class Entry, class Use>
BOOST_GRAPH_PER_FLAGS bool with_entry_lines(const computed_matrix<Entry>& matrix, bool is_cost,
                                            Use use)
{
    if (matrix.rows < 0 || matrix.columns < 0)
        throw_message<std::invalid_argument>(
            {"a matrix cannot be ", matrix.rows, " x ", matrix.columns});
    const auto read = [&](std::ptrdiff_t row, Total* buffer) -> const Total* {
        for (std::ptrdiff_t column = 0; column < matrix.columns; ++column)
            buffer[column] = widen_entry<Total>(matrix.entry(row, column), is_cost,
                                                [=] { return describe_entry(row, column); });
        return buffer;
    };
    return use(entry_lines<Total>{matrix_axis::rows, matrix.rows, matrix.columns, read});
}

/// The entries of an edit. It allocates only until the problem's buffer is long enough.
template <class Total, class Line>
BOOST_GRAPH_PER_FLAGS array_view<Total> line_entries(const Line& entries, matrix_axis axis,
                                                     std::ptrdiff_t line,
                                                     assignment_problem<Total>& problem)
{
    const auto count = static_cast<std::ptrdiff_t>(entries.size());
    const bool is_cost = problem.is_cost();
    Total* const buffer = problem.line_buffer(count);
    if constexpr (decltype(detail::is_eigen_dense(&entries))::value)
    {
        if (entries.rows() > 1 && entries.cols() > 1)
            throw_message<std::invalid_argument>({"a row or column must be a vector, but this is ",
                                                  entries.rows(), " x ", entries.cols()});
        // Eigen evaluates a vector in order, so counting gives the place for a message.
        std::ptrdiff_t next = 0;
        const auto widen = [&](typename Line::Scalar entry) {
            const std::ptrdiff_t place = next++;
            return widen_entry<Total>(entry, is_cost,
                                      [&] { return describe_entry(axis, line, place); });
        };
        using plain = Eigen::Matrix<Total, Eigen::Dynamic, Eigen::Dynamic,
                                    Line::IsRowMajor ? Eigen::RowMajor : Eigen::ColMajor>;
        Eigen::Map<plain>(buffer, entries.rows(), entries.cols()) =
            entries.derived().unaryExpr(widen);
        return {buffer, count};
    }
    else
        return {detail::widen_line(std::data(entries), count, 1, is_cost, axis, line, buffer),
                count};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
