// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Takes each file of a collection the quickest way that the options allow.

#include "mcst/collection/reading.hpp"

#include "mcst/collection/batch_parser.hpp"
#include "mcst/input/stored_entries.hpp"
#include "mcst/kinds/advice.hpp"
#include "mcst/kinds/scoring.hpp"
#include "readers/molecules/molecule.hpp"
#include "readers/read_trees.hpp"
#include "readers/tree/tree_builder.hpp"
#include "store/shapes.hpp"

#include <algorithm>
#include <filesystem>
#include <memory>
#include <optional>
#include <utility>

namespace mcst
{
namespace
{
using shared_index = std::shared_ptr<store::index_reader>;

/// A bar for all files of a collection, each of which counts by its size.
class reading_progress
{
public:
    explicit reading_progress(const std::vector<listed_file>& files)
    {
        for (const listed_file& file : files)
        {
            std::error_code is_unknown;
            const auto size =
                static_cast<double>(std::filesystem::file_size(file.path, is_unknown));
            m_starts.push_back(m_starts.back() + (is_unknown ? 0 : size));
        }
    }

    void begin_file() { ++m_begun; }

    /// `share` is of the file that was begun last.
    void show(double share)
    {
        constexpr double nearly_all = 0.99; // Entries are still parsed when the last byte is read.
        const double start = m_starts.at(m_begun - 1);
        const double done = start + share * (m_starts.at(m_begun) - start);
        if (m_starts.back() > 0)
            m_bar(std::min(done / m_starts.back(), nearly_all));
    }

    void show(std::size_t batch, const store::index_reader& index)
    {
        show(static_cast<double>(batch) / static_cast<double>(index.batch_count()));
    }

private:
    std::vector<double> m_starts{0}; // In bytes: of each file, and the end of the last.
    std::size_t m_begun = 0;
    progress_bar m_bar;
};

/// A molecule is left to `complete` as its record. Any other entry has its tree by then.
void parse_text(inputs& files, const std::vector<listed_file>& paths, batch_parser& parser,
                const entry_parser& complete, reading_progress& progress)
{
    constexpr std::size_t bytes_a_vertex = 32;
    files.for_each_record(paths, [&](pending_member pending) {
        const std::size_t bytes =
            pending.text.text.size()
            + (pending.text.tree ? pending.text.tree->order() * bytes_a_vertex : 0);
        const bool begins_file = pending.who.entry == 1;
        if (begins_file)
            progress.begin_file();
        progress.show(pending.text.share_read);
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
    parser.flush();
}

void parse_index(store::index_reader& index, readers::read_options options, batch_parser& parser,
                 const entry_parser& complete, reading_progress& progress)
{
    options.warns_of_dropped_fragments = false; // A collection gets one note for all.
    const auto parse = [&](store::entry& own, const readers::source& from) {
        own.tree = restore_tree(own, options, from);
        return complete(own, from);
    };
    for (std::size_t number = 0; number < index.batch_count(); ++number)
    {
        progress.show(number, index);
        for (store::entry& found : index.entries(number))
            parser.add(std::move(found), parse, 0, /*begins_file=*/false);
        parser.flush();
    }
}

/// Calls one function for each run of other files, and the other for each index.
void for_each_source(const std::vector<listed_file>& files, reading_progress& progress,
                     const std::function<void(const std::vector<listed_file>&)>& on_text,
                     const std::function<void(const shared_index&)>& on_index)
{
    for (auto first = files.begin(); first != files.end();)
    {
        const auto end = std::find_if(
            first, files.end(), [](const listed_file& file) { return store::is_index(file.path); });
        if (first != end)
            on_text({first, end});
        if (end == files.end())
            break;
        progress.begin_file();
        on_index(std::make_shared<store::index_reader>(end->path));
        first = end + 1;
    }
}

void parse_all(inputs& files, const std::vector<std::string>& collection, std::size_t threads,
               const std::function<void(const entry_list&)>& visit, const entry_parser& complete)
{
    const std::vector<listed_file> listed = files.list(collection);
    reading_progress progress(listed);
    batch_parser parser(threads, visit);
    const auto on_text = [&](const std::vector<listed_file>& paths) {
        parse_text(files, paths, parser, complete, progress);
    };
    for_each_source(listed, progress, on_text, [&](const shared_index& index) {
        parse_index(*index, files.options(), parser, complete, progress);
    });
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

std::function<std::string(std::size_t)> records_of(const entry_list& entries)
{
    const auto records = std::make_shared<std::vector<std::string>>(entries.size());
    std::transform(entries.begin(), entries.end(), records->begin(), store::pack_entry);
    return [records](std::size_t place) { return records->at(place); };
}

/// Reads a batch's details only when they are asked for, and keeps those of the last batch.
class stored_records
{
public:
    explicit stored_records(shared_index index) : m_index(std::move(index)) {}

    std::string at(std::size_t batch, std::size_t place)
    {
        if (m_batch != batch)
            m_entries = m_index->entries(batch);
        m_batch = batch;
        return store::pack_entry(m_entries.at(place));
    }

private:
    shared_index m_index;
    std::optional<std::size_t> m_batch;
    entry_list m_entries;
};
} // namespace

batch to_batch(const entry_list& entries)
{
    std::vector<store::origin> origins;
    store::shape_writer shapes;
    bool has_ring_labels = false;
    for (const store::entry& found : entries)
    {
        origins.push_back(found.from);
        shapes.add(found.tree, found.is_molecule());
        has_ring_labels = has_ring_labels || found.tree.is_block_tree;
    }
    return {entries.size(), store::write_origins(origins), shapes.bytes(), has_ring_labels};
}

std::vector<store::origin> checked_origins(const std::string& bytes, std::size_t size)
{
    std::vector<store::origin> origins = store::read_origins(bytes);
    if (origins.size() != size)
        throw store::malformed_bytes();
    return origins;
}

void read_batches(inputs& files, const collection_options& given, collection_notes& notes,
                  const std::function<void(batch)>& visit, const batch_contents& contents)
{
    const match_options& match = given.match;
    const std::vector<listed_file> listed = files.list(given.collection);
    reading_progress progress(listed);
    bool is_first = true;
    batch_parser parser(match.threads, [&](const entry_list& entries) {
        if (std::exchange(is_first, false))
            advise(entries[0].tree, match);
        batch made = to_batch(entries);
        if (contents.has_records)
            made.record_at = records_of(entries);
        notes.see(entries, files.options());
        notes.see(made);
        visit(std::move(made));
    });
    const entry_fitter fitter(match);
    const entry_parser complete = std::cref(fitter);
    const auto on_text = [&](const std::vector<listed_file>& paths) {
        parse_text(files, paths, parser, complete, progress);
    };
    const auto on_index = [&](const shared_index& index) {
        const std::optional<store::view> view = stored_view_for(files.options());
        if (!view || fitter.has_work())
            return parse_index(*index, files.options(), parser, complete, progress);
        if (std::exchange(is_first, false) && match.is_default_kind)
        {
            store::entry first = std::move(index->entries(0).at(0));
            advise(restore_tree(first, files.options(), {first.from.file, {}}), match);
        }
        index->limit_respelling(contents.compared_rings);
        const auto records = std::make_shared<stored_records>(index);
        for (std::size_t number = 0; number < index->batch_count(); ++number)
        {
            progress.show(number, *index);
            notes.see(*index, number, files.options());
            batch stored{index->batch_size(number), index->origins(number),
                         index->shapes(number, *view),
                         index->has_molecules(number) && view == store::view::trees};
            if (contents.has_records)
                stored.record_at = [records, number](std::size_t place) {
                    return records->at(number, place);
                };
            notes.see(stored);
            visit(std::move(stored));
        }
    };
    for_each_source(listed, progress, on_text, on_index);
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

void read_entries(inputs& files, const std::vector<std::string>& collection, std::size_t threads,
                  const std::function<void(const std::vector<store::entry>&)>& visit)
{
    parse_all(files, collection, threads, visit,
              [](store::entry&, const readers::source&) { return true; });
}

void read_for_index(inputs& files, const std::vector<std::string>& collection, std::size_t threads,
                    const std::function<void(const std::vector<store::entry>&)>& visit)
{
    parse_all(files, collection, threads, visit, [](store::entry& own, const readers::source&) {
        if (own.is_molecule())
        {
            own.atoms = readers::largest_fragment(own.tree);
            own.tree = readers::block_tree(own.tree);
        }
        return true;
    });
}
} // namespace mcst
