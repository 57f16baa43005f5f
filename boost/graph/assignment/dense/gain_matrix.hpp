// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A matrix in the form that `dense_matching` reads, which can gain and lose lines.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_GAIN_MATRIX_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_GAIN_MATRIX_HPP

#include <boost/graph/assignment/assignment_poll.hpp>
#include <boost/graph/assignment/sides.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Rows are padded with zeros to whole cache lines.
template <class Score>
class gain_matrix
{
public:
    gain_matrix() = default;

    /// The entries are left uninitialised.
    gain_matrix(int rows, int columns) : gain_matrix(rows, columns, columns) {}

    /// Rows have room for `room` columns.
    BOOST_GRAPH_NOINLINE gain_matrix(int rows, int columns, int room)
        : m_size{rows, columns}, m_stride(stride_for(room)), m_scores(rows * m_stride + 1)
    {
        assert(rows >= 0 && columns >= 0 && columns <= room);
        const std::ptrdiff_t stride = m_stride;
        // Loops of a fixed length become a few wide stores.
        for (std::ptrdiff_t j = columns - columns % line_size<Score>; j < stride;
             j += line_size<Score>)
            for (int row = 0; row < rows; ++row)
            {
                std::fill_n(m_scores.data() + row * stride + j, line_size<Score>, Score(0));
                if (row % 64 == 63) // The system provides the memory as it is first written.
                    note_work(64 * stride);
            }
        m_scores.back() = 0;
    }

    int size(int side) const { return m_scores.empty() ? 0 : m_size[side]; }
    int padded_columns() const { return round_up(m_size[column_side], line_size<Score>); }

    std::ptrdiff_t stride() const { return m_stride; }

    const Score* operator()(int row) const { return m_scores.data() + row * m_stride; }
    /// For filling a new matrix. Later changes go through `set`.
    Score* operator()(int row) { return m_scores.data() + row * m_stride; }

    void set(int side, int line, int other, Score gain)
    {
        assert(line >= 0 && line < size(side) && other >= 0 && other < size(opposite(side)));
        const auto [row, column] =
            side == row_side ? std::pair(line, other) : std::pair(other, line);
        (*this)(row)[column] = gain;
        if (is_mirrored())
            m_mirror[column * stride_for(m_size[row_side]) + row] = gain;
    }

    bool is_mirrored() const { return !m_mirror.empty(); }

    /// A column laid out like a row, or null unless the matrix is mirrored.
    const Score* column(int line) const
    {
        return is_mirrored() ? m_mirror.data() + line * stride_for(m_size[row_side]) : nullptr;
    }

    /// Keeps a transposed copy until the shape changes.
    BOOST_GRAPH_NOINLINE void mirror()
    {
        const std::ptrdiff_t stride = stride_for(m_size[row_side]);
        m_mirror.assign(m_size[column_side] * stride, Score(0));
        for (int first = 0; first < m_size[row_side]; first += line_size<Score>)
            for (int j = 0; j < m_size[column_side]; ++j)
                for (int i = first; i < std::min(first + line_size<Score>, m_size[row_side]); ++i)
                    m_mirror[j * stride + i] = (*this)(i)[j];
    }

    /// Of a square without a mirror. It goes tile by tile, which stay in the cache.
    void transpose()
    {
        constexpr int tile = 32;
        const int lines = m_size[row_side];
        assert(lines == m_size[column_side] && !is_mirrored());
        for (int top = 0; top < lines; top += tile)
            for (int left = top; left < lines; left += tile)
                for (int i = top; i < std::min(top + tile, lines); ++i)
                    for (int j = std::max(left, i + 1); j < std::min(left + tile, lines); ++j)
                        std::swap((*this)(i)[j], (*this)(j)[i]);
    }

    /// Appends a line of zeros, or throws and changes nothing.
    void append(int side)
    {
        if (m_scores.empty() || (side == column_side && m_size[column_side] == m_stride))
        {
            gain_matrix wider(size(row_side), size(column_side),
                              size(column_side) + size(column_side) / 4 + 1);
            for (int row = 0; row < size(row_side); ++row)
                std::copy_n((*this)(row), size(column_side), wider(row));
            *this = std::move(wider);
        }
        if (side == row_side)
        {
            m_scores.resize(m_scores.size() + m_stride);
            std::fill_n((*this)(m_size[row_side]), m_stride, Score(0));
        }
        ++m_size[side];
        m_mirror.clear();
    }

    /// Later lines shift down.
    void erase(int side, int line)
    {
        assert(line >= 0 && line < size(side));
        --m_size[side];
        m_mirror.clear();
        if (side == row_side)
        {
            std::copy((*this)(line + 1), (*this)(m_size[row_side] + 1), (*this)(line));
            m_scores.resize(m_scores.size() - m_stride);
            return;
        }
        for (int row = 0; row < m_size[row_side]; ++row)
            *std::copy((*this)(row) + line + 1, (*this)(row) + m_size[column_side] + 1,
                       (*this)(row) + line) = 0;
    }

private:
    /// An odd number of cache lines a row spreads a column over the whole cache.
    static std::ptrdiff_t stride_for(int length)
    {
        return round_up(length, line_size<Score>) | line_size<Score>;
    }

    std::array<int, 2> m_size{0, 0};
    std::ptrdiff_t m_stride = 0;
    line_vector<Score> m_scores; // Empty at first, and after a move.
    line_vector<Score> m_mirror;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
