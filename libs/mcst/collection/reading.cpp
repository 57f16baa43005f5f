// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Takes each file of a collection the quickest way that the options allow.

#include "mcst/collection/reading.hpp"

#include "mcst/collection/block_parser.hpp"
#include "mcst/input/stored_entries.hpp"
#include "mcst/kinds/advice.hpp"
#include "mcst/kinds/scoring.hpp"
#include "readers/molecules/molecule.hpp"
#include "readers/read_trees.hpp"
#include "readers/tree/tree_builder.hpp"
#include "store/shapes.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

namespace mcst
{
namespace
{
using shared_index = std::shared_ptr<store::index_reader>;

/// A molecule is left to `complete` as its record. Any other entry has its tree by then.
void parse_text(inputs& files, const std::vector<listed_file>& paths, block_parser& parser,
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

/// Calls one function for each run of other files, and the other for each index.
void for_each_source(const std::vector<listed_file>& files,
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
        on_index(std::make_shared<store::index_reader>(end->path));
        first = end + 1;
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
    const auto on_text = [&](const std::vector<listed_file>& paths) {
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
    for_each_source(files.list(collection), on_text, on_index);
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
    const auto on_text = [&](const std::vector<listed_file>& paths) {
        parse_text(files, paths, parser, complete);
        parser.flush();
    };
    for_each_source(files.list(collection), on_text, [&](const shared_index& index) {
        parse_index(*index, files.options(), parser, complete);
    });
}
} // namespace mcst
