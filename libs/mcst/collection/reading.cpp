// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Takes each file of a collection the quickest way that the options allow.

#include "mcst/collection/reading.hpp"

#include "mcst/collection/batch_parser.hpp"
#include "mcst/input/parts.hpp"
#include "mcst/input/stored_entries.hpp"
#include "mcst/kinds/advice.hpp"
#include "mcst/kinds/scoring.hpp"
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

/// Parses the files of a collection, and hands their entries on in batches.
class collection_reader
{
public:
    collection_reader(inputs& files, const collection_options& given,
                      const std::function<void(const entry_list&)>& visit, entry_finisher finish)
        : m_files(files), m_listed(files.list(given.collection)), m_progress(m_listed),
          m_parser(given.match.threads, visit), m_finish(std::move(finish))
    {
    }

    /// With `take_stored`, an index is not parsed, but given to that.
    void run(const std::function<void(const shared_index&, reading_progress&)>& take_stored = {})
    {
        for (const listed_file& file : m_listed)
        {
            m_progress.begin_file();
            if (!store::is_index(file.path))
            {
                m_files.for_each_record(file,
                                        [this](pending_entry found) { add(std::move(found)); });
                continue;
            }
            m_parser.flush();
            const auto index = std::make_shared<store::index_reader>(file.path);
            if (take_stored)
                take_stored(index, m_progress);
            else
                parse(*index);
        }
        m_parser.flush();
    }

private:
    void add(pending_entry pending)
    {
        constexpr std::size_t bytes_a_vertex = 32;
        const std::size_t bytes =
            pending.text.text.size()
            + (pending.text.tree ? pending.text.tree->order() * bytes_a_vertex : 0);
        const bool begins_file = pending.from.entry == 1;
        m_progress.show(pending.text.share_read);
        store::entry found;
        found.from = std::move(pending.from);
        auto parse = [this, text = std::move(pending.text), reader = std::move(pending.reader)](
                         store::entry& own, const readers::source& from) mutable {
            own.format = reader->file_format().name;
            if (reader->file_format().holds_molecules)
                own.record = text.text;
            std::optional<readers::labelled_tree> tree = reader->parse(std::move(text), from);
            if (!tree)
                return false;
            own.tree = std::move(*tree);
            if (m_finish)
                m_finish(own, from);
            return true;
        };
        m_parser.add(std::move(found), std::move(parse), bytes, begins_file);
    }

    void parse(store::index_reader& index)
    {
        readers::read_options options = m_files.options();
        options.warns_of_dropped_fragments = false; // A collection gets one note for all.
        const auto restore = [&](store::entry& own, const readers::source& from) {
            own.tree = restore_tree(own, options, from);
            if (m_finish)
                m_finish(own, from);
            return true;
        };
        for (std::size_t number = 0; number < index.batch_count(); ++number)
        {
            m_progress.show(number, index);
            for (store::entry& found : index.entries(number))
                m_parser.add(std::move(found), restore, 0, /*begins_file=*/false);
            m_parser.flush();
        }
    }

    inputs& m_files;
    std::vector<listed_file> m_listed;
    reading_progress m_progress;
    batch_parser m_parser;
    entry_finisher m_finish;
};

/// What a kind of match asks of a tree beyond the options of reading. Empty if that is nothing.
entry_finisher fitter_for(const match_options& match)
{
    if (match.kind != match_kind::agreement && !match.by_length)
        return {};
    return [&match](store::entry& own, const readers::source& from) {
        check_lengths(own.tree, from, match);
        readers::read_options taxa;
        taxa.leaves_only = true;
        if (match.kind == match_kind::agreement)
            own.tree = readers::adjust(std::move(own.tree), taxa, from);
    };
}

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
    bool is_first = true;
    const auto take_parsed = [&](const entry_list& entries) {
        if (std::exchange(is_first, false))
            advise(entries[0].tree, match);
        batch made = to_batch(entries);
        if (contents.has_records)
            made.record_at = records_of(entries);
        notes.see(entries, files.options());
        notes.see(made);
        visit(std::move(made));
    };
    const entry_finisher fit = fitter_for(match);
    collection_reader reader(files, given, take_parsed, fit);
    const std::optional<store::view> view = stored_view_for(files.options());
    if (!view || fit)
        return reader.run();
    reader.run([&](const shared_index& index, reading_progress& progress) {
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
    });
}

store::entry read_query(inputs& files, const std::string& path, std::size_t entry,
                        const match_options& match)
{
    store::entry query;
    query.from = {path, entry, {}};
    query.tree = files.chosen_tree(path, entry, "--entry1");
    warn_of_other_parts(query.tree, std::nullopt, inputs::source_of(path), match);
    if (const entry_finisher fit = fitter_for(match))
        fit(query, inputs::source_of(path));
    return query;
}

void read_entries(inputs& files, const collection_options& given,
                  const std::function<void(const entry_list&)>& visit, const entry_finisher& finish)
{
    collection_reader(files, given, visit, finish).run();
}
} // namespace mcst
