// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/collection/pair_details.hpp"

#include "mcst/input/stored_entries.hpp"
#include "mcst/kinds/comparison.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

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
    : m_given(given)
{
    const auto problem = make_comparison({trees, trees[0], scores, given.match});
    const optimum best = problem->find();
    constexpr double rounding = 1e-9;
    if (std::abs(best.weight.value_or(0) - weight) > rounding * std::max(std::abs(weight), 1.0))
        warn("a mapping weighs other than is printed beside it, since its search is not exact");

    std::vector<std::size_t> places(best.pairs.size());
    std::iota(places.begin(), places.end(), 0);
    std::sort(places.begin(), places.end(),
              [&](std::size_t a, std::size_t b) { return best.pairs[a] < best.pairs[b]; });
    for (const std::size_t place : places)
    {
        const auto [u, v] = best.pairs[place];
        m_mapping.push_back({{std::string(trees[0].ids[u]), std::string(trees[1].ids[v])},
                             best.piece_of.empty() ? 1 : best.piece_of[place] + 1});
    }
    m_pieces = count_pieces(best.piece_of);
    if (best.weight && problem->can_write(".smarts"))
    {
        const std::string line = problem->write(best, ".smarts");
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
    std::string pairs;
    for (const mapped_ids& pair : m_mapping)
    {
        append_escaped_id(pairs += pairs.empty() ? "" : ";", pair.ids[0]);
        append_escaped_id(pairs += '=', pair.ids[1]);
    }
    std::string cells = "," + csv_cell(pairs);
    if (m_given.match.kind == match_kind::subgraph)
        cells += "," + csv_cell(m_smarts.value_or(""));
    if (m_given.match.pieces)
        cells += "," + std::to_string(m_pieces);
    return cells;
}

void pair_details::write_members(json_writer& out) const
{
    if (m_given.match.pieces)
        out.member("pieces", m_pieces);
    if (!m_given.mapping)
        return;
    if (m_given.match.kind == match_kind::subgraph)
        out.member("smarts", m_smarts);
    out.key("mapping").begin_array();
    for (const mapped_ids& pair : m_mapping)
        out.array(pair.ids);
    out.end_array();
    if (!m_given.match.pieces)
        return;
    out.key("piece_of").begin_array();
    for (const mapped_ids& pair : m_mapping)
        out.value(pair.piece);
    out.end_array();
}
} // namespace mcst
