// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst search

#include "mcst/collection/checkpoint.hpp"
#include "mcst/collection/notes.hpp"
#include "mcst/collection/ranks.hpp"
#include "mcst/collection/tile_solver.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/input/stored_entries.hpp"
#include "mcst/kinds/subgraph_comparison.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"

#include <boost/graph/common_subtree/collection/best_hits.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

namespace mcst
{
namespace
{
struct search_options : job_options
{
    std::string query;
    std::size_t entry = 1;
    std::size_t top = 10;
    std::string draw;
};

struct search_hit
{
    std::size_t index;
    double weight;
    double similarity;
    bool is_proven;
    store::origin from;
    std::function<store::entry()> record; // Only for a picture.
};

std::vector<std::string> paths_of(const search_options& given)
{
    std::vector<std::string> paths = given.collection;
    paths.push_back(given.query);
    return paths;
}

std::string hit_text(const search_hit& hit, const search_options& given)
{
    const std::string entry = std::to_string(hit.from.entry);
    const bool shows_proof = given.match.kind == match_kind::subgraph;
    const std::string proven = hit.is_proven ? "true" : "false";
    if (given.json)
        return "\n{\"entry\":" + entry + ",\"name\":" + json_string(hit.from.name) + ",\"weight\":"
               + number_text(hit.weight) + ",\"similarity\":" + number_text(hit.similarity)
               + ",\"file\":" + json_string(hit.from.file)
               + (shows_proof ? ",\"proven\":" + proven : "") + "}";
    return number_text(std::round(hit.similarity * 1e4) / 1e4) + "," + number_text(hit.weight) + ","
           + entry + "," + csv_cell(hit.from.name) + "," + csv_cell(hit.from.file)
           + (shows_proof ? "," + proven : "") + "\n";
}

class collection_search
{
public:
    explicit collection_search(const search_options& given)
        : m_given(given), m_files(given.input, paths_of(given), given.match),
          m_weights(m_files.weights()), m_scores(given.match, m_weights), m_solver(given, m_scores),
          m_notes(given.match, m_scores), m_hits(given.top, given.least)
    {
    }

    /// Searches the blocks as they are read, and keeps none.
    void stream()
    {
        read_the_query();
        tile_side columns;
        std::vector<block> blocks;
        std::size_t rows = 0;
        const auto search_columns = [&] {
            const tile part = tile_of(std::exchange(columns, {}));
            add_streamed_hits(m_solver.search(part, m_given.top), part.columns,
                              std::exchange(blocks, {}));
        };
        const auto add_block = [&](block entries) {
            m_notes.see(entries);
            columns.push_back({std::exchange(entries.shapes, {}), 0, entries.size, rows});
            rows += entries.size;
            blocks.push_back(std::move(entries));
            if (columns.size() == blocks_a_tile)
                search_columns();
        };
        read_blocks(m_files, m_given.collection, m_given.match, add_block,
                    m_given.draw.empty() ? block_contents::shapes : block_contents::with_records);
        m_notes.after_reading();
        if (!columns.empty())
            search_columns();
    }

    /// For a checkpoint or for several ranks, which need all tiles to be known first.
    tile_job make_job(bool leads)
    {
        tile_job job;
        job.solve = [this](const tile& part) {
            return write_pairs(m_solver.search(part, m_given.top));
        };
        if (!leads)
            return job;
        m_checkpoint.emplace(m_given);
        read_the_query();
        m_spool.emplace();
        read_blocks(m_files, m_given.collection, m_given.match, [&](const block& entries) {
            m_notes.see(entries);
            m_spool->add(entries);
        });
        m_notes.after_reading();
        m_starts =
            m_spool->cut(m_given.tile_size,
                         std::clamp<std::size_t>(m_spool->block_count() / 16, 1, blocks_a_tile));
        m_checkpoint->claim(*m_spool, m_query.shapes, m_weights,
                            "search " + std::to_string(m_given.top), m_starts.size() - 1);

        job.next = [this, number = std::size_t(0)]() mutable { return spooled_tile(number++); };
        job.keep = [this](std::size_t number, const std::string& result) {
            m_checkpoint->keep(number, result);
        };
        job.deliver = [this, number = std::size_t(0)](const std::string& result) mutable {
            add_spooled_hits(number++, result);
        };
        return job;
    }

    void print_hits()
    {
        const std::vector<search_hit> hits = m_hits.take();
        if (!m_given.draw.empty())
            draw(hits);
        if (hits.empty() && !m_given.least)
            m_notes.explain_no_result();
        const bool shows_proof = m_given.match.kind == match_kind::subgraph;
        print(m_given.json  ? "{\"hits\":["
              : shows_proof ? "similarity,weight,entry,name,file,proven\n"
                            : "similarity,weight,entry,name,file\n");
        for (const search_hit& hit : hits)
        {
            print(m_given.json && &hit != hits.data() ? "," : "");
            print(hit_text(hit, m_given));
            m_notes.see({0, hit.index, hit.weight, hit.similarity, hit.is_proven});
        }
        print(m_given.json ? "]}\n" : "");
        m_notes.after_printing();
    }

private:
    static constexpr std::size_t blocks_a_tile = 32;

    void read_the_query()
    {
        const std::vector query{read_query(m_files, m_given.query, m_given.entry, m_given.match)};
        m_query_tree = query[0].tree;
        if (!m_given.draw.empty() && m_query_tree.molecule.empty())
            throw std::runtime_error("--draw shows molecules, and the query is none");
        m_query = to_block(query);
        m_notes.see(m_query);
    }

    void draw(const std::vector<search_hit>& hits)
    {
        if (hits.size() > max_drawn_hits)
            warn("the picture shows only the best " + std::to_string(max_drawn_hits) + " hits");
        std::vector<captioned_molecule> shown;
        for (std::size_t i = 0; i < std::min(hits.size(), max_drawn_hits); ++i)
        {
            const search_hit& hit = hits[i];
            const readers::source from{hit.from.file, {}};
            store::entry stored = hit.record();
            if (!stored.is_molecule())
                from.fail(0, "--draw shows molecules, and entry " + std::to_string(hit.from.entry)
                                 + " is none");
            shown.push_back(
                {restore_tree(stored, m_files.options(), from),
                 {hit.from.name, "similarity " + number_text(std::round(hit.similarity * 100) / 100)
                                     + (hit.is_proven ? "" : ", not proven")}});
        }
        const std::string name = m_query_tree.name.empty() ? m_given.query : m_query_tree.name;
        replace_file(m_given.draw,
                     draw_hits({m_query_tree, {name, "query"}}, shown, m_scores, m_given.match));
    }

    /// The hits so far spare a later tile all that cannot beat them.
    tile tile_of(tile_side columns) const
    {
        const std::optional<double> floor = m_hits.floor();
        return {
            {{m_query.shapes, 0, 1, 0}}, std::move(columns), floor.value_or(0), floor.has_value()};
    }

    void add_hit(const found_pair& found, const store::origin& from,
                 std::function<store::entry()> record = {})
    {
        m_hits.add({found.second, found.weight, found.similarity, found.is_proven, from,
                    std::move(record)});
    }

    void add_streamed_hits(std::vector<found_pair> found, const tile_side& columns,
                           const std::vector<block>& blocks)
    {
        std::sort(found.begin(), found.end(),
                  [](const found_pair& a, const found_pair& b) { return a.second < b.second; });
        auto hit = found.begin();
        for (std::size_t i = 0; i < columns.size(); ++i)
        {
            std::vector<store::origin> of_block;
            for (; hit != found.end() && hit->second < columns[i].first_row + columns[i].size;
                 ++hit)
            {
                if (of_block.empty())
                    of_block = store::read_origins(blocks[i].origins);
                const std::size_t place = hit->second - columns[i].first_row;
                if (blocks[i].record_at)
                    add_hit(*hit, of_block.at(place),
                            [find = blocks[i].record_at, place] { return find(place); });
                else
                    add_hit(*hit, of_block.at(place));
            }
        }
    }

    std::optional<tile_job::tile> spooled_tile(std::size_t number)
    {
        if (number + 1 == m_starts.size())
            return std::nullopt;
        if (auto known = m_checkpoint->find(number))
            return {{{}, std::move(known)}};
        return {{tile_of(m_spool->side(m_starts[number], m_starts[number + 1])), {}}};
    }

    void add_spooled_hits(std::size_t number, const std::string& result)
    {
        if (result.empty())
            return;
        const std::vector<store::origin> origins =
            m_spool->origins(m_starts[number], m_starts[number + 1]);
        for (const found_pair& found : read_pairs(result))
            add_hit(found, origins.at(found.second - m_starts[number]));
    }

    const search_options& m_given;
    inputs m_files;
    std::optional<readers::weight_table> m_weights;
    scoring m_scores;
    tile_solver m_solver;
    collection_notes m_notes;
    boost::graph::detail::best_hits<search_hit> m_hits;
    readers::labelled_tree m_query_tree;
    block m_query;

    std::optional<checkpoint> m_checkpoint;
    std::optional<spool> m_spool;
    std::vector<std::size_t> m_starts; // Of the tiles.
};

void search(const search_options& given)
{
    const bool streams = given.checkpoint.empty() && given.tile_size == 0 && !was_started_as_rank();
    if (!given.draw.empty() && (!streams || given.match.kind != match_kind::subgraph))
        throw usage_error("--draw needs --match subgraph, and is not offered with --checkpoint, "
                          "--tile-size or mpirun");
    if (!given.draw.empty())
        check_writable(given.draw);
    std::optional<collection_search> work;
    if (streams)
        work.emplace(given).stream();
    else if (!run_on_ranks([&](bool leads) { return work.emplace(given).make_job(leads); }))
        return;
    work->print_hits();
}
} // namespace

void declare_search(command_line& line)
{
    auto& given = line.make<search_options>();
    line.argument("QUERY", given.query, "A file of trees or molecules");
    line.count("--entry1", given.entry, "Which tree of QUERY, counting from 1");
    line.count("--top", given.top, "Show the best N (default: 10, or all with --min-similarity)");
    line.number("--min-similarity", given.least, "Show only hits that are at least this similar", 0,
                1);
    line.text("--draw", "FILE.svg", given.draw,
              "Draw a molecule and its hits, with --match subgraph")
        .check([](const std::string& path) {
            return readers::ends_with(readers::lower_case(path), ".svg")
                       ? ""
                       : "the name must end in .svg";
        });
    declare_job_options(line, given);
    line.then([&] {
        if (given.least && !line.was_given("--top"))
            given.top = SIZE_MAX;
        search(given);
    });
}
} // namespace mcst
