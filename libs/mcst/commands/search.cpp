// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst search

#include "mcst/collection/pair_details.hpp"
#include "mcst/collection/reading.hpp"
#include "mcst/collection/tiled_command.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/input/output_paths.hpp"
#include "mcst/kinds/subgraph_comparison.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/files.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/output/output.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <utility>

namespace mcst
{
namespace
{
struct search_options : job_options
{
    std::string query;
    std::size_t entry = 1;
    bool all_queries = false;
    std::size_t top = 10;
    std::string draw;

    /// A checkpoint and several ranks need all tiles to be known first.
    bool streams() const { return checkpoint.empty() && tile_size == 0 && !was_started_as_rank(); }
};

/// What the output needs of an entry that is a hit.
struct hit_entry
{
    store::origin from;
    std::string record; // Only for a picture or for details.
};

/// By row of the collection.
using hit_entries = std::unordered_map<std::size_t, hit_entry>;

/// Notes the entries of those hits that lie in a batch.
void note_entries(const found_pairs& by_row, const batch& entries, std::size_t first_row,
                  hit_entries& noted)
{
    auto hit = std::partition_point(by_row.begin(), by_row.end(), [&](const found_pair& each) {
        return each.second < first_row;
    });
    std::vector<store::origin> origins;
    for (; hit != by_row.end() && hit->second < first_row + entries.size; ++hit)
    {
        if (noted.count(hit->second) > 0) // It is a hit of another query too.
            continue;
        if (origins.empty())
            origins = checked_origins(entries.origins, entries.size);
        const std::size_t place = hit->second - first_row;
        hit_entry& found = noted[hit->second];
        found.from = std::move(origins[place]);
        if (entries.record_at)
            found.record = entries.record_at(place);
    }
}

found_pairs sorted_by_row(found_pairs hits)
{
    std::sort(hits.begin(), hits.end(),
              [](const found_pair& a, const found_pair& b) { return a.second < b.second; });
    return hits;
}

class collection_search : tiled_command
{
public:
    explicit collection_search(const search_options& given)
        : tiled_command(given, given.paths_with(given.query)), m_given(given)
    {
    }

    void run()
    {
        tile_job job = m_given.streams() ? streamed_search() : spooled_search();
        job.cut = [this, &job, cut = std::move(job.cut)](const run_adder& add) {
            m_checkpoint.open(m_given.checkpoint);
            read_queries();
            job.query_count = m_query_entries.size();
            cut(add);
        };
        job.kind = boost::graph::job_kind::search;
        job.min_similarity = m_given.least.value_or(any_similarity);
        job.top_k = m_given.top;
        job.solve = [this](const tile& part) { return solver().search(part, m_given.top); };
        job.report = [this](const found_pair& hit) { m_hits.push_back(hit); };
        if (!run_on_ranks(job))
            return;
        if (m_spool)
            note_spooled_entries();
        if (!m_given.draw.empty())
            draw();
        if (m_hits.empty() && !m_given.least)
            m_notes->explain_no_result();
        if (m_given.json)
            print_json();
        else
            print_csv();
        for (const found_pair& hit : m_hits)
            m_notes->see(hit);
        m_notes->after_printing();
    }

private:
    static constexpr std::size_t most_batches_a_run = 32;

    void read_queries()
    {
        solver();
        if (m_given.all_queries)
            return read_all_queries();
        const std::vector query{read_query(m_files, m_given.query, m_given.entry, m_given.match)};
        m_trees[0] = query[0].tree;
        if (!m_given.draw.empty() && m_trees[0].molecule.empty())
            throw std::runtime_error("--draw shows molecules, and the query is none");
        m_query_entries.push_back({query[0].from, {}});
        m_notes->see_query(query[0]);
        m_notes->see(m_queries.emplace_back(to_batch(query)));
    }

    void read_all_queries()
    {
        collection_options of_queries = m_given;
        of_queries.collection = {m_given.query};
        const auto add = [&](batch some) {
            std::vector<store::origin> origins = checked_origins(some.origins, some.size);
            for (std::size_t place = 0; place < some.size; ++place)
                m_query_entries.push_back(
                    {std::move(origins[place]), some.record_at ? some.record_at(place) : ""});
            some.record_at = {};
            m_queries.push_back(std::move(some));
        };
        read_batches(m_files, of_queries, *m_notes, add, {m_given.shows_details()});
    }

    /// The spelling of a ring matters only if a query or the weights may name it.
    store::spelling_filter compared_rings() const
    {
        store::spelling_filter rings;
        for (const batch& some : m_queries)
        {
            const store::shape_reader shapes(some.shapes);
            for (const std::string_view label : shapes.labels())
                rings.add(label);
        }
        if (m_weights)
            for (const auto& [labels, weight] : m_weights->vertices.pairs)
            {
                rings.add(labels.first);
                rings.add(labels.second);
            }
        return rings;
    }

    void read_collection(const std::function<void(batch)>& visit)
    {
        batch_contents contents{m_given.shows_details() || !m_given.draw.empty()};
        if (m_given.checkpoint.empty()) // Its digest tells which of all rings are equal.
            contents.compared_rings = compared_rings();
        read_batches(m_files, m_given, *m_notes, visit, contents);
        m_notes->after_reading();
    }

    /// Searches the batches as they are read. Of a run it keeps only the entries of its hits.
    tile_job streamed_search()
    {
        tile_job job;
        job.cut = [this](const run_adder& add) {
            std::size_t size = 0;
            const auto end_run = [&] {
                add(size);
                m_first_row += std::exchange(size, 0);
                m_run.clear();
            };
            const auto add_batch = [&](batch entries) {
                size += entries.size;
                m_run.push_back(std::move(entries));
                if (m_run.size() == most_batches_a_run)
                    end_run();
            };
            read_collection(add_batch);
            if (size > 0)
                end_run();
        };
        job.load = [this](std::size_t row, std::size_t) {
            entry_run run{{}, query_slices()};
            for (batch& entries : m_run)
                run.slices.push_back({std::move(entries.shapes), 0, entries.size,
                                      std::exchange(row, row + entries.size)});
            return run;
        };
        job.keep = [this](std::size_t, const found_pairs& hits) {
            const found_pairs by_row = sorted_by_row(hits);
            std::size_t row = m_first_row;
            for (const batch& entries : m_run)
                note_entries(by_row, entries, std::exchange(row, row + entries.size), m_entries);
        };
        return job;
    }

    tile_job spooled_search()
    {
        tile_job job = spooled_job();
        job.cut = [this](const run_adder& add) {
            m_spool.emplace();
            read_collection([&](const batch& entries) { m_spool->add(entries); });

            // Checkpoints depend on this rule.
            const std::size_t batches_a_run =
                std::clamp<std::size_t>(m_spool->batch_count() / 16, 1, most_batches_a_run);
            const std::vector<std::size_t> runs = m_spool->cut(m_given.tile_size, batches_a_run);
            m_checkpoint.claim({m_given, "search " + std::to_string(m_given.top), *m_spool, runs,
                                m_queries, m_weights},
                               runs.size());
            m_tiles = runs.size();
            std::for_each(runs.begin(), runs.end(), add);
        };
        job.progress = [this](std::size_t done, std::size_t) {
            m_bar(static_cast<double>(done) / static_cast<double>(m_tiles));
        };
        return job;
    }

    void note_spooled_entries()
    {
        const found_pairs by_row = sorted_by_row(m_hits);
        for (const found_pair& hit : by_row)
            if (m_entries.count(hit.second) == 0)
            {
                const std::size_t number = m_spool->batch_of(hit.second);
                const std::size_t first_row = m_spool->first_row(number);
                batch entries{
                    m_spool->first_row(number + 1) - first_row, m_spool->origins(number), {}};
                if (m_given.shows_details())
                    entries.record_at = [&](std::size_t place) {
                        return m_spool->record(first_row + place);
                    };
                note_entries(by_row, entries, first_row, m_entries);
            }
    }

    pair_details details_of(const found_pair& hit)
    {
        if (m_given.all_queries && std::exchange(m_row_of_first_tree, hit.first) != hit.first)
            m_trees[0] = restore_record(m_query_entries[hit.first].record, m_files.options());
        m_trees[1] = restore_record(m_entries.at(hit.second).record, m_files.options());
        return {m_trees, hit.weight, m_given, new_scores()};
    }

    void print_json()
    {
        json_writer out;
        out.begin_object().key("hits").begin_array();
        for (const found_pair& hit : m_hits)
        {
            const store::origin& from = m_entries.at(hit.second).from;
            out.new_line().begin_object().member("entry", from.entry).member("name", from.name);
            out.member("weight", hit.weight).member("similarity", hit.similarity);
            out.member("file", from.file);
            if (m_given.shows_proof())
                out.member("proven", hit.is_proven);
            if (const store::origin& query = m_query_entries[hit.first].from; m_given.all_queries)
                out.member("query", query.entry).member("query_name", query.name);
            if (m_given.shows_details())
                details_of(hit).write_members(out);
            out.end_object();
        }
        out.end_array().end_object();
    }

    void print_csv()
    {
        print(std::string("similarity,weight,entry,name,file")
              + (m_given.shows_proof() ? ",proven" : "")
              + (m_given.all_queries ? ",query,query_name" : "")
              + pair_details::csv_heading(m_given) + "\n");
        for (const found_pair& hit : m_hits)
        {
            const store::origin& from = m_entries.at(hit.second).from;
            std::string line = rounded_text(hit.similarity, 1e4) + "," + number_text(hit.weight)
                               + "," + std::to_string(from.entry) + "," + csv_cell(from.name) + ","
                               + csv_cell(from.file);
            if (m_given.shows_proof())
                line += hit.is_proven ? ",true" : ",false";
            if (const store::origin& query = m_query_entries[hit.first].from; m_given.all_queries)
                line += "," + std::to_string(query.entry) + "," + csv_cell(query.name);
            if (m_given.shows_details())
                line += details_of(hit).csv_cells();
            print(line += '\n');
        }
    }

    void draw()
    {
        if (m_hits.size() > max_drawn_hits)
            warn("the picture shows only the best " + std::to_string(max_drawn_hits) + " hits");
        std::vector<captioned_molecule> shown;
        for (std::size_t i = 0; i < std::min(m_hits.size(), max_drawn_hits); ++i)
        {
            const found_pair& hit = m_hits[i];
            const hit_entry& found = m_entries.at(hit.second);
            const readers::source from{found.from.file, {}};
            readers::labelled_tree atoms = restore_record(found.record, m_files.options());
            if (atoms.molecule.empty())
                from.fail(0, "--draw shows molecules, and entry " + std::to_string(found.from.entry)
                                 + " is none");
            shown.push_back({std::move(atoms),
                             {found.from.name, "similarity " + rounded_text(hit.similarity, 100)
                                                   + (hit.is_proven ? "" : ", not proven")}});
        }
        const std::string name = m_trees[0].name.empty() ? m_given.query : m_trees[0].name;
        scoring scores = new_scores();
        replace_file(m_given.draw,
                     draw_hits({m_trees[0], {name, "query"}}, shown, scores, m_given.match));
    }

    const search_options& m_given;
    std::vector<hit_entry> m_query_entries;
    found_pairs m_hits; // Query by query, the best first.
    hit_entries m_entries;

    // Of a streamed job: the run that is being read or searched.
    std::vector<batch> m_run;
    std::size_t m_first_row = 0;

    // Of a spooled job.
    std::size_t m_tiles = 0;
    progress_bar m_bar;
};

void search(const search_options& given)
{
    if (!given.draw.empty() && (!given.streams() || given.match.kind != match_kind::subgraph))
        throw usage_error("--draw needs --match subgraph, and is not offered with --checkpoint, "
                          "--tile-size or mpirun");
    std::vector<std::string> named = given.paths_with(given.query);
    named.push_back(given.match.weights);
    check_outputs({{"--draw", given.draw}}, named);
    collection_search(given).run();
}
} // namespace

void declare_search(command_line& line)
{
    auto& given = line.make<search_options>();
    line.argument("QUERY", given.query, "A file of trees or molecules");
    line.count("--entry1", given.entry, "Which tree of QUERY, counting from 1");
    line.flag("--all-queries", given.all_queries, "Search for each tree of QUERY, in one pass")
        .excludes("--entry1");
    line.count("--top", given.top, "Show the best N (default: 10, or all with --min-similarity)");
    line.number("--min-similarity", given.least, "Show only hits that are at least this similar", 0,
                1);
    line.text("--draw", "FILE.svg", given.draw,
              "Draw a molecule and its hits, with --match subgraph")
        .ends_in(".svg")
        .excludes("--all-queries");
    declare_job_options(line, given);
    line.then([&] {
        if (given.least && !line.was_given("--top"))
            given.top = SIZE_MAX;
        search(given);
    });
}
} // namespace mcst
