// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst pairs

#include "mcst/collection/checkpoint.hpp"
#include "mcst/collection/notes.hpp"
#include "mcst/collection/ranks.hpp"
#include "mcst/collection/tile_solver.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mcst
{
namespace
{
using boost::graph::detail::pair_sorter;
using boost::graph::detail::triangle_walk;

class pair_printer
{
public:
    pair_printer(spool& entries, const job_options& given)
        : m_json(given.json), m_shows_proof(given.match.kind == match_kind::subgraph)
    {
        const std::vector<std::size_t> starts = entries.cut(0, 1);
        for (std::size_t i = 0; i + 1 < starts.size(); ++i)
            for (const store::origin& from : entries.origins(starts[i], starts[i + 1]))
                m_names.push_back(m_json ? json_string(from.name) : csv_cell(from.name));
        print(m_json ? "{\"pairs\":[" : "first,second,name1,name2,weight,similarity");
        print(m_json ? "" : m_shows_proof ? ",proven\n" : "\n");
    }

    void operator()(const found_pair& pair)
    {
        const std::string first = std::to_string(pair.first + 1);
        const std::string second = std::to_string(pair.second + 1);
        const std::string names = m_names.at(pair.first) + "," + m_names.at(pair.second);
        const std::string proven = pair.is_proven ? "true" : "false";
        if (m_json)
            print((std::exchange(m_is_first, false) ? "\n{\"first\":" : ",\n{\"first\":") + first
                  + ",\"second\":" + second + ",\"names\":[" + names + "],\"weight\":"
                  + number_text(pair.weight) + ",\"similarity\":" + number_text(pair.similarity)
                  + (m_shows_proof ? ",\"proven\":" + proven : "") + "}");
        else
            print(first + "," + second + "," + names + "," + number_text(pair.weight) + ","
                  + number_text(std::round(pair.similarity * 1e6) / 1e6)
                  + (m_shows_proof ? "," + proven : "") + "\n");
    }

    void finish() const { print(m_json ? "]}\n" : ""); }

private:
    bool m_json;
    bool m_shows_proof;
    bool m_is_first = true;
    std::vector<std::string> m_names; // By row, ready to print.
};

spool read_into_spool(inputs& files, const job_options& given, collection_notes& notes)
{
    spool entries;
    read_blocks(files, given.collection, given.match, [&](const block& read) {
        notes.see(read);
        entries.add(read);
    });
    notes.after_reading();
    return entries;
}

/// The part of the job that one rank does alone: reading, handing out tiles, and printing.
class pairs_leader
{
public:
    pairs_leader(const job_options& given, inputs& files,
                 const std::optional<readers::weight_table>& weights)
        : m_given(given), m_checkpoint(given), m_notes(given.match, {given.match, weights}),
          m_spool(read_into_spool(files, given, m_notes)),
          m_starts(m_spool.cut(given.tile_size, blocks_a_side(m_spool.block_count()))),
          m_walk(m_starts.size() - 1), m_sorter(m_starts.size() - 1), m_bar(/*beside_output=*/true)
    {
        m_checkpoint.claim(m_spool, {}, weights, "pairs", m_walk.tile_count());
        m_printer.emplace(m_spool, given);
    }

    std::optional<tile_job::tile> next()
    {
        if (m_walk.is_done())
            return std::nullopt;
        tile_job::tile made{{{}, {}, *m_given.least, true}, m_checkpoint.find(m_handed_out++)};
        if (!made.known)
            made.task.rows = side(m_walk.row());
        if (!made.known && m_walk.column() != m_walk.row())
            made.task.columns = side(m_walk.column());
        m_walk.step();
        return made;
    }

    void keep(std::size_t number, const std::string& result) { m_checkpoint.keep(number, result); }

    void deliver(const std::string& result)
    {
        m_sorter.add_tile(read_pairs(result), [this](const found_pair& pair) {
            (*m_printer)(pair);
            m_notes.see(pair);
        });
        m_bar(static_cast<double>(++m_delivered) / static_cast<double>(m_walk.tile_count()));
        if (m_delivered == m_walk.tile_count())
        {
            m_printer->finish();
            m_notes.after_printing();
        }
        flush_output();
    }

private:
    /// Enough tiles to keep many ranks busy, and each large enough to outweigh unpacking it.
    static std::size_t blocks_a_side(std::size_t blocks)
    {
        return std::clamp<std::size_t>(blocks / 8, 1, 16);
    }

    tile_side side(std::size_t number)
    {
        return m_spool.side(m_starts[number], m_starts[number + 1]);
    }

    const job_options& m_given;
    checkpoint m_checkpoint;
    collection_notes m_notes;
    spool m_spool;
    std::vector<std::size_t> m_starts; // Of the tiles' sides.
    triangle_walk m_walk;
    pair_sorter<found_pair> m_sorter;
    progress_bar m_bar;
    std::optional<pair_printer> m_printer;
    std::size_t m_handed_out = 0;
    std::size_t m_delivered = 0;
};

void pairs(const job_options& given)
{
    inputs files(given.input, given.collection, given.match);
    std::optional<tile_solver> solver;
    std::optional<pairs_leader> leader;
    run_on_ranks([&](bool leads) {
        const std::optional<readers::weight_table> weights = files.weights();
        solver.emplace(given, scoring(given.match, weights));
        if (leads)
            leader.emplace(given, files, weights);
        tile_job job;
        job.next = [&] { return leader->next(); };
        job.solve = [&](const tile& part) {
            std::vector<found_pair> found;
            solver->find_pairs(part, own_pairs::above_diagonal,
                               [&](const found_pair& pair) { found.push_back(pair); });
            return write_pairs(found);
        };
        job.keep = [&](std::size_t number, const std::string& result) {
            leader->keep(number, result);
        };
        job.deliver = [&](const std::string& result) { leader->deliver(result); };
        return job;
    });
}
} // namespace

void declare_pairs(command_line& line)
{
    auto& given = line.make<job_options>();
    line.number("--min-similarity", given.least, "List the pairs that are at least this similar", 0,
                1)
        .required();
    declare_job_options(line, given);
    line.footer("Example: mcst pairs drugs.smi --match subgraph --min-similarity 0.8");
    line.then([&] { pairs(given); });
}
} // namespace mcst
