// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/collection/pair_details.hpp"

#include "mcst/input/stored_entries.hpp"
#include "mcst/kinds/optimum_printer.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"

#include <algorithm>
#include <cmath>

namespace mcst
{
namespace
{
/// In a cell, `=` joins the ids of a pair and `;` the pairs.
void append_escaped_id(std::string& cell, std::string_view id)
{
    for (const char each : id)
    {
        if (each == '=' || each == ';' || each == '\\')
            cell += '\\';
        cell += each;
    }
}
} // namespace

readers::labelled_tree restore_record(std::string_view record, const readers::read_options& options)
{
    store::entry stored = store::unpack_entry(record);
    return restore_tree(stored, options, {stored.from.file, {}});
}

pair_details::pair_details(const tree_pair& trees, double weight, const job_options& given,
                           scoring scores)
    : m_trees(trees), m_given(given)
{
    const auto problem = make_comparison({trees, trees[0], scores, given.match});
    m_best = problem->find();
    constexpr double rounding = 1e-9;
    if (std::abs(m_best.weight.value_or(0) - weight) > rounding * std::max(std::abs(weight), 1.0))
        warn("a mapping weighs other than is printed beside it, since its search is not exact");

    if (m_best.weight && problem->can_write(".smarts"))
    {
        const std::string line = problem->write(m_best, ".smarts");
        m_smarts = line.substr(0, line.find('\n'));
    }
}

std::string pair_details::csv_heading(const job_options& given)
{
    if (!given.mapping)
        return {};
    return std::string(",mapping") + (given.match.kind == match_kind::subgraph ? ",smarts" : "")
           + (given.match.pieces ? ",pieces" : "");
}

std::string pair_details::csv_cells() const
{
    mapping sorted = m_best.pairs;
    std::sort(sorted.begin(), sorted.end());
    std::string pairs;
    for (const auto& [u, v] : sorted)
    {
        append_escaped_id(pairs += pairs.empty() ? "" : ";", m_trees[0].ids[u]);
        append_escaped_id(pairs += '=', m_trees[1].ids[v]);
    }
    std::string cells = "," + csv_cell(pairs);
    if (m_given.match.kind == match_kind::subgraph)
        cells += "," + csv_cell(m_smarts.value_or(""));
    if (m_given.match.pieces)
        cells += "," + std::to_string(count_pieces(m_best.piece_of));
    return cells;
}

void pair_details::write_members(json_writer& out) const
{
    if (m_given.match.pieces)
        out.member("pieces", count_pieces(m_best.piece_of));
    if (!m_given.mapping)
        return;
    if (m_given.match.kind == match_kind::subgraph)
        out.member("smarts", m_smarts);
    write_mapping(m_trees, m_best.pairs, out.key("mapping"));
    if (m_given.match.pieces)
        write_pieces(m_trees, m_best, out.key("piece_of"));
}
} // namespace mcst
