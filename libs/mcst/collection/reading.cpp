// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Records are found in order, parsed in parallel, and cut into blocks in order again.

#include "mcst/collection/reading.hpp"

#include "mcst/advice.hpp"
#include "mcst/collection/stored_entries.hpp"
#include "mcst/collection/threads.hpp"
#include "mcst/output.hpp"
#include "mcst/scoring.hpp"
#include "readers/molecule.hpp"
#include "readers/read_trees.hpp"
#include "readers/tree_builder.hpp"
#include "store/shapes.hpp"

#include <algorithm>
#include <exception>
#include <iterator>
#include <memory>
#include <optional>
#include <utility>

namespace mcst
{
namespace
{
using entry_list = std::vector<store::entry>;
using shared_index = std::shared_ptr<store::index_reader>;

/// Fills in an entry, on any thread. Returns false for one that is skipped with a warning.
using entry_parser = std::function<bool(store::entry&, const readers::source&)>;

/// Warnings, errors and blocks come out the same for any number of threads.
class block_parser
{
public:
    block_parser(std::size_t threads, std::function<void(const entry_list&)> visit)
        : m_control(make_work_control(threads)), m_visit(std::move(visit))
    {
    }

    /// `bytes` is about what the entry holds until it is parsed.
    void add(store::entry found, entry_parser parse, std::size_t bytes, bool begins_file)
    {
        m_jobs.push_back({std::move(found), std::move(parse), begins_file, false, {}, {}});
        m_job_bytes += bytes;
        const auto threads = static_cast<std::size_t>(m_control.threads());
        if (m_jobs.size() >= jobs_a_thread * threads
            || (m_job_bytes >= batch_bytes && m_jobs.size() >= threads))
            parse_jobs();
    }

    void flush()
    {
        parse_jobs();
        check_last_file();
        close_block();
    }

private:
    static constexpr std::size_t jobs_a_thread = 512;
    static constexpr std::size_t batch_bytes = 4 << 20;
    static constexpr std::size_t block_entries = 1024;
    static constexpr std::size_t block_vertices = 1 << 16;

    struct job
    {
        store::entry found;
        entry_parser parse;
        bool begins_file;
        bool is_kept;
        std::vector<std::string> warnings;
        std::exception_ptr failure;
    };

    static void run(job& work)
    {
        readers::source from = inputs::source_of(work.found.from.file);
        from.on_warning = [&](const std::string& text) { work.warnings.push_back(text); };
        try
        {
            work.is_kept = work.parse(work.found, from);
        }
        catch (...)
        {
            work.failure = std::current_exception();
        }
    }

    void parse_jobs()
    {
        run_tasks(m_control, m_jobs.size(), [&](std::size_t i, int) { run(m_jobs[i]); });
        for (job& work : m_jobs)
        {
            if (work.begins_file)
            {
                check_last_file();
                m_barren = work.found.from.file;
            }
            std::for_each(work.warnings.begin(), work.warnings.end(), warn);
            if (work.failure)
                std::rethrow_exception(work.failure);
            if (work.is_kept)
                keep(std::move(work.found));
        }
        m_jobs.clear();
        m_job_bytes = 0;
    }

    void keep(store::entry found)
    {
        m_barren.reset();
        m_vertices += (found.atoms ? *found.atoms : found.tree).order();
        m_block.push_back(std::move(found));
        if (m_block.size() == block_entries || m_vertices >= block_vertices)
            close_block();
    }

    void close_block()
    {
        if (!m_block.empty())
            m_visit(m_block);
        m_block.clear();
        m_vertices = 0;
    }

    void check_last_file() const
    {
        if (m_barren)
            readers::refuse_entry(0, 0, inputs::source_of(*m_barren));
    }

    work_control m_control;
    std::function<void(const entry_list&)> m_visit;
    std::vector<job> m_jobs;
    std::size_t m_job_bytes = 0;
    std::optional<std::string> m_barren; // The file being read, until it yields an entry.
    entry_list m_block;
    std::size_t m_vertices = 0;
};

/// A molecule is left to `complete` as its record. Any other entry has its tree by then.
void parse_text(inputs& files, const std::vector<std::string>& paths, block_parser& parser,
                const entry_parser& complete)
{
    constexpr std::size_t bytes_a_vertex = 32;
    files.for_each_record(paths, [&](pending_member pending) {
        const std::size_t bytes =
            pending.text.text.size()
            + (pending.text.tree ? pending.text.tree->order() * bytes_a_vertex : 0);
        const bool begins_file = pending.who.entry == 1;
        store::entry found;
        found.from = {std::move(pending.who.file), pending.who.entry, std::move(pending.who.name)};
        auto parse = [&complete, pending = std::move(pending)](
                         store::entry& own, const readers::source& from) mutable {
            const readers::format& format = pending.reader->file_format();
            own.format = format.name;
            if (format.holds_molecules)
                own.record = pending.text.text;
            std::optional<readers::labelled_tree> tree = pending.parse(from);
            if (tree)
                own.tree = std::move(*tree);
            return tree && complete(own, from);
        };
        parser.add(std::move(found), std::move(parse), bytes, begins_file);
    });
}

void parse_index(store::index_reader& index, const readers::read_options& options,
                 block_parser& parser, const entry_parser& complete)
{
    const auto parse = [&](store::entry& own, const readers::source& from) {
        own.tree = restore_tree(own, options, from);
        return complete(own, from);
    };
    for (std::size_t number = 0; number < index.block_count(); ++number)
    {
        for (store::entry& found : index.entries(number))
            parser.add(std::move(found), parse, 0, /*begins_file=*/false);
        parser.flush();
    }
}

/// Calls one function for each run of files and folders, and the other for each index.
void for_each_source(const std::vector<std::string>& collection,
                     const std::function<void(const std::vector<std::string>&)>& on_text,
                     const std::function<void(const shared_index&)>& on_index)
{
    for (auto first = collection.begin(); first != collection.end();)
    {
        const auto end = std::find_if(first, collection.end(), store::is_index);
        if (first != end)
            on_text({first, end});
        if (end == collection.end())
            break;
        on_index(std::make_shared<store::index_reader>(*end));
        first = std::next(end);
    }
}

/// What a kind of match asks of a tree beyond the options of reading.
class entry_fitter
{
public:
    explicit entry_fitter(const match_options& match)
        : m_match(match), m_scores(match, std::nullopt)
    {
    }

    bool has_work() const { return m_match.kind == match_kind::agreement || m_match.by_length; }

    bool operator()(store::entry& own, const readers::source& from) const
    {
        m_scores.check_lengths(own.tree, from);
        readers::read_options taxa;
        taxa.leaves_only = true;
        if (m_match.kind == match_kind::agreement)
            own.tree = readers::adjust(std::move(own.tree), taxa, from);
        return true;
    }

private:
    const match_options& m_match;
    scoring m_scores;
};

std::function<store::entry(std::size_t)> records_of(const entry_list& entries)
{
    const auto records = std::make_shared<entry_list>();
    for (const store::entry& found : entries)
        records->push_back({found.from, {}, {}, found.format, found.record});
    return [records](std::size_t place) { return records->at(place); };
}
} // namespace

block to_block(const entry_list& entries)
{
    std::vector<store::origin> origins;
    store::shape_writer shapes;
    for (const store::entry& found : entries)
    {
        origins.push_back(found.from);
        shapes.add(found.tree, found.is_molecule());
    }
    return {entries.size(), store::write_origins(origins), shapes.bytes()};
}

void read_blocks(inputs& files, const std::vector<std::string>& collection,
                 const match_options& match, const std::function<void(block)>& visit,
                 block_contents contents)
{
    bool is_first = true;
    block_parser parser(match.threads, [&](const entry_list& entries) {
        if (std::exchange(is_first, false))
            advise(entries[0].tree, match);
        block made = to_block(entries);
        if (contents == block_contents::with_records)
            made.record_at = records_of(entries);
        visit(std::move(made));
    });
    const entry_fitter fitter(match);
    const entry_parser complete = std::cref(fitter);
    const auto on_text = [&](const std::vector<std::string>& paths) {
        parse_text(files, paths, parser, complete);
        parser.flush();
    };
    const auto on_index = [&](const shared_index& index) {
        const std::optional<store::view> view = stored_view_for(files.options());
        if (!view || fitter.has_work())
            return parse_index(*index, files.options(), parser, complete);
        if (std::exchange(is_first, false) && match.is_default_kind)
        {
            store::entry first = std::move(index->entries(0).at(0));
            advise(restore_tree(first, files.options(), {first.from.file, {}}), match);
        }
        for (std::size_t number = 0; number < index->block_count(); ++number)
        {
            block stored{index->block_size(number), index->origins(number),
                         index->shapes(number, *view)};
            if (contents == block_contents::with_records)
                stored.record_at = [index, number](std::size_t place) {
                    return index->entries(number).at(place);
                };
            visit(std::move(stored));
        }
    };
    for_each_source(collection, on_text, on_index);
}

store::entry read_query(inputs& files, const std::string& path, std::size_t entry,
                        const match_options& match)
{
    store::entry query;
    query.from = {path, entry, {}};
    query.tree = files.tree(path, entry);
    const entry_fitter fit(match);
    fit(query, inputs::source_of(path));
    return query;
}

void read_for_index(inputs& files, const std::vector<std::string>& collection, std::size_t threads,
                    const std::function<void(const std::vector<store::entry>&)>& visit)
{
    block_parser parser(threads, visit);
    const entry_parser complete = [](store::entry& own, const readers::source&) {
        if (own.is_molecule())
        {
            own.atoms = readers::largest_fragment(own.tree);
            own.tree = readers::block_tree(own.tree);
        }
        return true;
    };
    const auto on_text = [&](const std::vector<std::string>& paths) {
        parse_text(files, paths, parser, complete);
        parser.flush();
    };
    for_each_source(collection, on_text, [&](const shared_index& index) {
        parse_index(*index, files.options(), parser, complete);
    });
}
} // namespace mcst
