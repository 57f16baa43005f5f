// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/record_reader.hpp"

#include "readers/detection/detection.hpp"
#include "readers/tree/tree_builder.hpp"

#include <utility>

namespace readers
{
record_reader::record_reader(byte_stream bytes, read_options options)
    : m_options(std::move(options)), m_text(std::move(bytes), m_options.encoding),
      m_format(choose_format(m_text, m_options))
{
}

bool record_reader::next(record& found)
{
    if (!m_split)
        m_split = split_records(m_format, m_text, m_options);
    found = {};
    if (m_split(found))
    {
        found.entry = ++m_entries;
        found.share_read = m_text.share_read();
        return true;
    }
    if (m_entries == 0)
        m_text.from().fail_as_treeless(0, "the file holds no tree");
    return false;
}

std::optional<labelled_tree> record_reader::parse(record found, const source& from) const
{
    if (!found.tree)
    {
        tree_builder out(from, m_options);
        m_format.parse_record(found, out);
        for (labelled_tree& tree : out.take_trees())
            found.tree = std::move(tree);
    }
    if (found.tree)
        found.tree->entry = found.entry;
    return std::move(found.tree);
}

void refuse_entry(std::size_t wanted, std::size_t entries, const source& from)
{
    if (wanted > entries)
        from.fail(0, "there is no entry " + std::to_string(wanted) + "; the last is "
                         + std::to_string(entries));
    from.fail(0, wanted == 0 ? "no entry can be read"
                             : "entry " + std::to_string(wanted) + " cannot be read");
}
} // namespace readers
