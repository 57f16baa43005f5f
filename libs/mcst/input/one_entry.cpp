// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/input/one_entry.hpp"

#include "mcst/input/stored_entries.hpp"

#include <optional>
#include <utility>

namespace mcst
{
namespace
{
std::string several_entries(std::size_t count)
{
    return count > 1 ? std::to_string(count) + " entries" : "";
}

/// A fault in any tree casts doubt on the whole file, so all are parsed.
entry_of_file read_tree(readers::record_reader& reader, std::size_t entry,
                        const readers::source& from)
{
    std::optional<readers::labelled_tree> wanted;
    std::size_t last = 0;
    for (readers::record found; reader.next(found);)
    {
        last = found.entry;
        if (last == entry)
            wanted = reader.parse(std::exchange(found, {}), from);
        else
            reader.parse(std::exchange(found, {}), {from.name, {}});
    }
    if (!wanted)
        readers::refuse_entry(entry, last, from);
    return {std::move(*wanted), several_entries(last)};
}

/// Molecules are independent, so the file is read only as far as is needed.
entry_of_file read_molecule(readers::record_reader& reader, std::size_t entry,
                            const readers::source& from)
{
    readers::record found;
    std::size_t last = 0;
    while (last < entry && reader.next(found))
        last = found.entry;
    std::optional<readers::labelled_tree> wanted;
    if (last == entry)
        wanted = reader.parse(std::exchange(found, {}), from);
    if (!wanted)
        readers::refuse_entry(entry, last, from);
    bool has_more = true;
    try
    {
        has_more = entry > 1 || reader.next(found);
    }
    catch (const readers::input_error&) // A broken entry is an entry too.
    {
        has_more = true;
    }
    return {std::move(*wanted), has_more ? "several molecules" : ""};
}
} // namespace

entry_of_file read_entry(readers::record_reader& reader, std::size_t entry,
                         const readers::source& from)
{
    return reader.file_format().holds_molecules ? read_molecule(reader, entry, from)
                                                : read_tree(reader, entry, from);
}

entry_of_file read_entry_of_index(const std::string& path, std::size_t entry,
                                  const readers::read_options& options, const readers::source& from)
{
    store::index_reader index(path);
    return {tree_in_index(index, entry, options, from), several_entries(index.last_number())};
}
} // namespace mcst
