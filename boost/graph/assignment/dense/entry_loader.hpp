// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From the entries of a user's matrix to the gains of an `incremental_assignment`.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ENTRY_LOADER_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ENTRY_LOADER_HPP

#include <boost/graph/assignment/assignment_poll.hpp>
#include <boost/graph/assignment/dense/assignment_problem.hpp>
#include <boost/graph/assignment/entry_checks.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The largest magnitude of an entry such that `pairs` of them can be summed in `Total`.
template <class Total>
constexpr Total entry_limit(std::ptrdiff_t pairs)
{
    const auto terms = static_cast<Total>(std::max<std::ptrdiff_t>(pairs, 1));
    return is_exact<Total> ? highest_score<Total>() / terms : highest_score<Total>() / 256 / terms;
}

/// The entries are those of a line from `first` on.
template <class Total>
void check_entries(const objective<Total>& aim, array_view<Total> entries, std::ptrdiff_t pairs,
                   matrix_axis axis, std::ptrdiff_t line, std::ptrdiff_t first = 0)
{
    const Total limit = entry_limit<Total>(pairs);
    for (std::ptrdiff_t i = 0; i < entries.size; ++i)
        if (!is_within(entries.data[i], limit) && !aim.excludes(entries.data[i]))
            refuse_entry(entries.data[i], aim.is_cost(), describe_entry(axis, line, first + i));
}

template <class Total, class State>
class entry_loader
{
    using score = typename State::score_type;

public:
    struct loaded_matrix
    {
        gain_matrix<score> gains;
        magnitude_range<score> range;
    };

    explicit entry_loader(const objective<Total>& aim) : m_aim(aim) {}

    /// The largest gain that a state can hold. A dual is a sum along a path through all pairs.
    static score gain_limit(std::ptrdiff_t pairs)
    {
        const auto user_limit = static_cast<score>(entry_limit<Total>(pairs));
        if constexpr (is_exact<score>)
            return user_limit;
        else
            return std::min(user_limit,
                            State::capacity / 4
                                / static_cast<score>(std::max<std::ptrdiff_t>(pairs, 1)));
    }

    /// Whether a free row's dual can be as high as a negative limit asks.
    bool holds_limit() const
    {
        const auto limit = static_cast<score>(m_aim.cost_limit.value_or(0));
        return !is_exact<Total> || limit >= -State::capacity / 2;
    }

    /// A limit beyond the capacity decides nothing: no gain that the state can hold comes near it.
    score cost_limit() const
    {
        const score most = State::capacity / 2;
        return m_aim.cost_limit ? std::clamp(static_cast<score>(*m_aim.cost_limit), -most, most)
                                : most;
    }

    /// Returns the range of the allowed gains, which reaches infinity if one is NaN.
    magnitude_range<score> convert(const strided_lines<const Total>& entries, score* gains,
                                   std::ptrdiff_t stride) const
    {
        if constexpr (is_exact<Total>)
        {
            const objective<Total> aim = m_aim;
            score largest = 0;
            for (std::ptrdiff_t line = 0; line < entries.count; ++line, gains += stride)
            {
                const Total* const own = entries[line];
                for (std::ptrdiff_t i = 0, length = entries.length; i < length; ++i)
                {
                    const bool is_allowed = !aim.excludes(own[i]);
                    const score gain = aim.oriented(static_cast<score>(is_allowed ? own[i] : 0));
                    largest = std::max(largest, std::max<score>(gain, -gain));
                    gains[i] = is_allowed ? gain : State::matching_type::forbidden;
                }
            }
            return {0, largest};
        }
        else
            return m_kernels.to_gains(entries, m_aim.oriented(score(1)),
                                      -m_aim.cost_limit.value_or(highest_score<Total>()), gains,
                                      stride);
    }

    /// Throws for a bad entry. Returns nothing if an entry or the limit needs a wider state.
    std::optional<loaded_matrix> load(const entry_lines<Total>& matrix, bool lines_are_rows) const
    {
        if (!holds_limit())
            return std::nullopt;
        const auto count = static_cast<int>(matrix.count);
        const auto length = static_cast<int>(matrix.length);
        const int pairs = std::min(count, length);
        gain_matrix<score> gains(lines_are_rows ? count : length, lines_are_rows ? length : count);
        magnitude_range<score> range;
        line_vector<Total> buffer;
        if (matrix.stride == 0)
            buffer.resize(length);
        line_vector<score> band;
        if (!lines_are_rows)
            band.resize(std::size_t(band_lines) * length);

        const int together = matrix.stride == 0 ? 1 : lines_are_rows ? batch_lines : band_lines;
        const score limit = gain_limit(pairs);
        for (int line = 0; line < count && length > 0; line += together)
        {
            const strided_lines<const Total> entries{matrix.read(line, buffer.data()),
                                                     matrix.stride,
                                                     std::min(together, count - line), length};
            const std::ptrdiff_t in_band = line % band_lines;
            range.include(lines_are_rows
                              ? convert(entries, gains(line), gains.stride())
                              : convert(entries, band.data() + in_band * length, length));
            if (range.largest > limit)
            {
                for (std::ptrdiff_t i = 0; i < entries.count; ++i)
                    check_entries(m_aim, {entries[i], length}, pairs, matrix.axis, line + i);
                return std::nullopt;
            }
            if (const std::ptrdiff_t filled = in_band + entries.count;
                !lines_are_rows && (filled == band_lines || line + entries.count == count))
                for (int row = 0; row < length; ++row)
                    for (std::ptrdiff_t i = 0; i < filled; ++i)
                        gains(row)[line - in_band + i] = band[i * length + row];
            note_work(entries.count * length);
        }
        return loaded_matrix{std::move(gains), range};
    }

    State empty_state() const { return State({}, {}, m_aim.kind(), cost_limit()); }

private:
    /// Lines that are transposed together, so that each cache line is written once.
    static constexpr int band_lines = 8;
    static constexpr int batch_lines = 64; // Converted together where none are transposed.

    const objective<Total>& m_aim;
    solver_kernels<score> m_kernels;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
