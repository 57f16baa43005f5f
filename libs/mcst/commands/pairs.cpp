// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst pairs

#include "mcst/collection/checkpoint.hpp"
#include "mcst/collection/pair_details.hpp"
#include "mcst/collection/ranks.hpp"
#include "mcst/collection/reading.hpp"
#include "mcst/collection/tile_solver.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/output/output.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mcst
{
namespace
{
class pair_printer
{
public:
    explicit pair_printer(const job_options& given)
        : m_given(given), m_is_json(given.json),
          m_shows_proof(given.match.kind == match_kind::subgraph)
    {
    }

    void add_names(const batch& entries)
    {
        for (store::origin& from : checked_origins(entries.origins, entries.size))
            m_names.push_back(m_is_json ? std::move(from.name) : csv_cell(from.name));
    }

    void begin()
    {
        if (m_is_json)
            m_json.begin_object().key("pairs").begin_array();
        else
            print(std::string("first,second,name1,name2,weight,similarity")
                  + (m_shows_proof ? ",proven" : "") + pair_details::csv_heading(m_given) + "\n");
    }

    void add(const found_pair& pair, const std::optional<pair_details>& details)
    {
        if (m_is_json)
            return add_json(pair, details);
        std::string line = std::to_string(pair.first + 1) + "," + std::to_string(pair.second + 1)
                           + "," + m_names[pair.first] + "," + m_names[pair.second] + ","
                           + number_text(pair.weight) + ","
                           + number_text(std::round(pair.similarity * 1e6) / 1e6);
        if (m_shows_proof)
            line += pair.is_proven ? ",true" : ",false";
        if (details)
            line += details->csv_cells();
        print(line += '\n');
    }

    void flush()
    {
        m_json.flush();
        flush_output();
    }

    void finish()
    {
        if (m_is_json)
            m_json.end_array().end_object();
        flush();
    }

private:
    void add_json(const found_pair& pair, const std::optional<pair_details>& details)
    {
        m_json.new_line()
            .begin_object()
            .member("first", pair.first + 1)
            .member("second", pair.second + 1);
        m_json.key("names")
            .begin_array()
            .value(m_names[pair.first])
            .value(m_names[pair.second])
            .end_array();
        m_json.member("weight", pair.weight).member("similarity", pair.similarity);
        if (m_shows_proof)
            m_json.member("proven", pair.is_proven);
        if (details)
            details->write_members(m_json);
        m_json.end_object();
    }

    const job_options& m_given;
    bool m_is_json;
    bool m_shows_proof;
    json_writer m_json;
    std::vector<std::string> m_names; // By row. For CSV they are quoted already.
};

class similar_pairs
{
public:
    explicit similar_pairs(const job_options& given)
        : m_given(given), m_files(given.input, given.collection, given.match), m_printer(given)
    {
    }

    void run()
    {
        tile_job job;
        job.min_similarity = *m_given.least;
        job.cut = [this](const run_adder& add) { read_and_cut(add); };
        job.load = [this](std::size_t first, std::size_t end) {
            return entry_run{m_spool->slices(first, end)};
        };
        job.solve = [this](const tile& part) {
            found_pairs found;
            solver().find_pairs(part, own_pairs::above_diagonal,
                                [&](const found_pair& pair) { found.push_back(pair); });
            return found;
        };
        job.keep = [this](std::size_t number, const found_pairs& found) {
            m_checkpoint.keep(number, found);
        };
        job.recall = [this](std::size_t number) { return m_checkpoint.recall(number); };
        job.report = [this](const found_pair& pair) {
            m_printer.add(pair, details_of(pair));
            m_notes->see(pair);
        };
        job.progress = [this](std::size_t done, std::size_t tiles) {
            (*m_bar)(static_cast<double>(done) / static_cast<double>(tiles));
            m_printer.flush();
        };
        if (!run_on_ranks(job))
            return;
        m_printer.finish();
        m_notes->after_printing();
    }

private:
    /// Each rank reads the weights, and does so within the job, which passes an error on.
    const tile_solver& solver()
    {
        if (!m_solver)
        {
            m_weights = m_files.weights();
            m_solver.emplace(m_given, scoring(m_given.match, m_weights));
        }
        return *m_solver;
    }

    std::optional<pair_details> details_of(const found_pair& pair)
    {
        if (!m_given.shows_details())
            return std::nullopt;
        if (std::exchange(m_first_row, pair.first) != pair.first)
            m_trees[0] = restore_record(m_spool->record(pair.first), m_files.options());
        m_trees[1] = restore_record(m_spool->record(pair.second), m_files.options());
        return pair_details(m_trees, pair.weight, m_given, scoring(m_given.match, m_weights));
    }

    void read_and_cut(const run_adder& add)
    {
        solver();
        m_checkpoint.open(m_given.checkpoint);
        m_notes.emplace(m_given.match, scoring(m_given.match, m_weights));
        m_spool.emplace();
        read_batches(m_files, m_given, *m_notes,
                     [&](const batch& entries) {
                         m_spool->add(entries);
                         m_printer.add_names(entries);
                     },
                     {m_given.shows_details()});
        m_notes->after_reading();

        // Enough tiles to keep many ranks busy, and each large enough to outweigh unpacking it.
        // Checkpoints depend on this rule.
        const std::size_t batches_a_run =
            std::clamp<std::size_t>(m_spool->batch_count() / 8, 1, 16);
        const std::vector<std::size_t> runs = m_spool->cut(m_given.tile_size, batches_a_run);
        m_checkpoint.claim({m_given, "pairs", *m_spool, runs, {}, m_weights},
                           runs.size() * (runs.size() + 1) / 2);
        m_printer.begin();
        m_bar.emplace(/*beside_output=*/true);
        std::for_each(runs.begin(), runs.end(), add);
    }

    const job_options& m_given;
    inputs m_files;
    std::optional<readers::weight_table> m_weights;
    std::optional<tile_solver> m_solver;

    // Only rank 0 uses these.
    checkpoint m_checkpoint;
    std::optional<collection_notes> m_notes;
    std::optional<spool> m_spool;
    pair_printer m_printer;
    std::optional<progress_bar> m_bar;
    tree_pair m_trees; // Of the last pair with details.
    std::optional<std::size_t> m_first_row;
};
} // namespace

void declare_pairs(command_line& line)
{
    auto& given = line.make<job_options>();
    line.number("--min-similarity", given.least, "List the pairs that are at least this similar", 0,
                1)
        .required();
    declare_job_options(line, given);
    line.footer("Example: mcst pairs drugs.smi --match subgraph --min-similarity 0.8");
    line.then([&] { similar_pairs(given).run(); });
}
} // namespace mcst
