// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What makes two jobs the same.

#include "mcst/collection/checkpoint.hpp"

#include "mcst/output/output.hpp"
#include "mcst/version.hpp"
#include "store/bytes.hpp"

namespace mcst
{
namespace
{
/// The options of reading need no place here, since they show in the entries.
std::string options_that_matter(const job_options& given, const std::string& own_options)
{
    const match_options& match = given.match;
    store::byte_writer out;
    out.text(version);
    out.text(own_options);
    out.count(static_cast<unsigned>(given.measure));
    out.real(given.least.value_or(-1));
    out.count(given.tile_size);
    out.count(static_cast<unsigned>(match.kind));
    out.count(static_cast<unsigned>(match.roots));
    out.real(match.skip_cost);
    const auto& [any_element, any_bond, no_lone_ring_atoms, all_fragments, time_limit] =
        match.subgraph;
    for (const bool flag : {match.ignore_labels, match.by_length, any_element, any_bond,
                            no_lone_ring_atoms, all_fragments})
        out.count(flag ? 1 : 0);
    out.real(time_limit.value_or(-1));
    return out.bytes;
}

std::string table_bytes(const readers::weight_table& table)
{
    store::byte_writer out;
    for (const readers::label_weights* part : {&table.vertices, &table.edges})
    {
        out.real(part->equal);
        out.real(part->unequal);
        out.count(part->pairs.size());
        for (const auto& [labels, weight] : part->pairs)
        {
            out.text(labels.first);
            out.text(labels.second);
            out.real(weight);
        }
    }
    out.count(table.sets_unequal_edges ? 1 : 0);
    return out.bytes;
}
} // namespace

checkpoint::checkpoint(const job_options& given) : m_given(given)
{
    if (!given.checkpoint.empty())
        m_file.emplace(given.checkpoint);
}

void checkpoint::claim(spool& entries, const std::string& query,
                       const std::optional<readers::weight_table>& weights,
                       const std::string& own_options, std::size_t tiles)
{
    if (!m_file)
        return;
    m_file->claim({options_that_matter(m_given, own_options),
                   entries.digest(query + (weights ? table_bytes(*weights) : ""))});
    std::size_t finished = 0;
    for (std::size_t tile = 0; tile < tiles; ++tile)
        finished += m_file->find(tile) ? 1 : 0;
    if (finished > 0)
        report_error(m_given.checkpoint + ": " + std::to_string(finished) + " of "
                     + std::to_string(tiles) + " tiles are done already");
}

std::optional<std::string> checkpoint::find(std::size_t tile)
{
    return m_file ? m_file->find(tile) : std::nullopt;
}

void checkpoint::keep(std::size_t tile, std::string_view result)
{
    if (m_file)
        m_file->keep(tile, result);
}
} // namespace mcst
