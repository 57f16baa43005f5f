// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What an index holds ready, and how to get the rest.

#include "mcst/input/stored_entries.hpp"

#include "readers/detection/formats.hpp"
#include "readers/text/strings.hpp"
#include "readers/tree/tree_builder.hpp"

#include <utility>
#include <vector>

namespace mcst
{
bool changes_entries(const readers::read_options& options)
{
    return options.leaves_only || options.equate_underscores || options.contract;
}

std::optional<store::view> stored_view_for(const readers::read_options& options)
{
    const store::view view = options.allow_cycles ? store::view::atoms : store::view::trees;
    if (changes_entries(options) || options.largest_fragment != (view == store::view::atoms))
        return std::nullopt;
    return view;
}

readers::labelled_tree restore_tree(store::entry& stored, const readers::read_options& options,
                                    const readers::source& from)
{
    const std::string entry = "entry " + std::to_string(stored.from.entry);
    if (!stored.is_molecule())
    {
        if (stored.tree.has_cycles && !options.allow_cycles)
            from.fail(
                0, entry + " is not a tree: it has a cycle; --match subgraph compares such graphs");
        return readers::adjust(std::move(stored.tree), options, from);
    }
    const readers::format* const format = readers::find_format(stored.format);
    if (format == nullptr || !format->holds_molecules)
        from.fail(0, entry + " has the unknown format " + readers::quote(stored.format));
    readers::record text;
    text.entry = stored.from.entry;
    text.name = stored.tree.name;
    text.text = stored.record;
    readers::tree_builder out(from, options);
    format->parse_record(text, out);
    std::vector<readers::labelled_tree> trees = out.take_trees();
    if (trees.empty())
        from.fail(0, entry + " cannot be read");
    trees[0].entry = text.entry;
    return std::move(trees[0]);
}

readers::labelled_tree tree_in_index(store::index_reader& index, std::size_t number,
                                     const readers::read_options& options,
                                     const readers::source& from)
{
    std::optional<store::entry> found = index.find(number);
    if (number > index.last_number())
        from.fail(0, "there is no entry " + std::to_string(number) + "; the last is "
                         + std::to_string(index.last_number()));
    if (!found)
        from.fail(0, "entry " + std::to_string(number) + " was skipped when the index was made");
    return restore_tree(*found, options, from);
}
} // namespace mcst
