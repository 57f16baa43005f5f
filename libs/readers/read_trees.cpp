// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/read_trees.hpp"

#include "readers/record_reader.hpp"

#include <utility>

namespace readers
{
std::vector<labelled_tree> read_trees(byte_stream bytes, const read_options& options)
{
    bytes.check_size(bytes.stored_size());
    const source from = bytes.from();
    record_reader reader(std::move(bytes), options);
    const bool are_independent = reader.file_format().holds_molecules;
    const std::size_t only = options.only_entry;
    std::vector<labelled_tree> trees;
    std::size_t last = 0;
    // A fault in any tree casts doubt on the whole file, but one in another molecule does not.
    for (record found; !(are_independent && only > 0 && last == only) && reader.next(found);)
    {
        last = found.entry;
        const bool is_wanted = only == 0 || only == last;
        if (!is_wanted && are_independent)
            continue;
        std::optional<labelled_tree> tree =
            reader.parse(std::exchange(found, {}), is_wanted ? from : source{from.name, {}});
        if (tree && is_wanted)
            trees.push_back(std::move(*tree));
    }
    if (trees.empty())
        refuse_entry(only, last, from);
    return trees;
}
} // namespace readers
