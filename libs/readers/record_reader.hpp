// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads a file entry by entry.

#ifndef COMMON_SUBTREE_READERS_RECORD_READER_HPP
#define COMMON_SUBTREE_READERS_RECORD_READER_HPP

#include "readers/detection/formats.hpp"
#include "readers/text/text_stream.hpp"
#include "readers/tree/read_options.hpp"
#include "readers/tree/record.hpp"

#include <cstddef>
#include <optional>

namespace readers
{
/// Splitting a file is cheap and done in order; parsing may run on many threads. Files of SMILES,
/// SD records, Newick and NEXUS are held one record at a time, and may have any size. Other formats
/// are parsed whole by the first call of `next`.
class record_reader
{
public:
    /// Tells the format. The name of the bytes' source stands for the path.
    record_reader(byte_stream bytes, read_options options);

    record_reader(const record_reader&) = delete;
    record_reader& operator=(const record_reader&) = delete;

    const format& file_format() const { return m_format; }

    /// False at the end. Throws `input_error` for a file without entries.
    bool next(record& found);

    /// May be called from many threads, also during `next`. Warnings go to `from`. Returns nothing
    /// for a molecule that is skipped with a warning, and throws `input_error` for a broken tree.
    std::optional<labelled_tree> parse(record found, const source& from) const;

private:
    read_options m_options;
    text_stream m_text;
    const format& m_format;
    splitter m_split;
    std::size_t m_entries = 0;
};

/// Says why the entry `wanted` was not read, or why none was if that is zero.
[[noreturn]] void refuse_entry(std::size_t wanted, std::size_t entries, const source& from);
} // namespace readers

#endif
