// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst pairs

#include "mcst/collection/pair_details.hpp"
#include "mcst/collection/reading.hpp"
#include "mcst/collection/tiled_command.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/output/output.hpp"

#include <algorithm>
#include <utility>

namespace mcst
{
namespace
{
class pair_printer
{
public:
    explicit pair_printer(const job_options& given) : m_given(given) {}

    void add_names(const batch& entries)
    {
        for (store::origin& from : checked_origins(entries.origins, entries.size))
            m_names.push_back(m_given.json ? std::move(from.name) : csv_cell(from.name));
    }

    void begin()
    {
        if (m_given.json)
            m_json.begin_object().key("pairs").begin_array();
        else
            print(std::string("first,second,name1,name2,weight,similarity")
                  + (m_given.shows_proof() ? ",proven" : "") + pair_details::csv_heading(m_given)
                  + "\n");
    }

    void add(const found_pair& pair, const std::optional<pair_details>& details)
    {
        if (m_given.json)
            return add_json(pair, details);
        std::string line = std::to_string(pair.first + 1) + "," + std::to_string(pair.second + 1)
                           + "," + m_names[pair.first] + "," + m_names[pair.second] + ","
                           + number_text(pair.weight) + "," + rounded_text(pair.similarity, 1e6);
        if (m_given.shows_proof())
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
        if (m_given.json)
            m_json.end_array().end_object();
        flush();
    }

private:
    void add_json(const found_pair& pair, const std::optional<pair_details>& details)
    {
        m_json.new_line().begin_object();
        m_json.member("first", pair.first + 1).member("second", pair.second + 1);
        m_json.key("names").pair(m_names[pair.first], m_names[pair.second]);
        m_json.member("weight", pair.weight).member("similarity", pair.similarity);
        if (m_given.shows_proof())
            m_json.member("proven", pair.is_proven);
        if (details)
            details->write_members(m_json);
        m_json.end_object();
    }

    const job_options& m_given;
    json_writer m_json;
    std::vector<std::string> m_names; // By row. For CSV they are quoted already.
};

class similar_pairs : tiled_command
{
public:
    explicit similar_pairs(const job_options& given)
        : tiled_command(given, given.collection), m_given(given), m_printer(given)
    {
    }

    void run()
    {
        tile_job job = spooled_job();
        job.min_similarity = *m_given.least;
        job.cut = [this](const run_adder& add) { read_and_cut(add); };
        job.solve = [this](const tile& part) {
            found_pairs found;
            solver().find_pairs(part, own_pairs::above_diagonal,
                                [&](const found_pair& pair) { found.push_back(pair); });
            return found;
        };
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
    std::optional<pair_details> details_of(const found_pair& pair)
    {
        if (!m_given.shows_details())
            return std::nullopt;
        if (std::exchange(m_row_of_first_tree, pair.first) != pair.first)
            m_trees[0] = restore_record(m_spool->record(pair.first), m_files.options());
        m_trees[1] = restore_record(m_spool->record(pair.second), m_files.options());
        return pair_details(m_trees, pair.weight, m_given, new_scores());
    }

    void read_and_cut(const run_adder& add)
    {
        solver();
        m_checkpoint.open(m_given.checkpoint);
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
    pair_printer m_printer;
    std::optional<progress_bar> m_bar;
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
