// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads a collection batch by batch, from text on all cores or from an index.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_READING_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_READING_HPP

#include "mcst/collection/batch.hpp"
#include "mcst/collection/notes.hpp"
#include "mcst/collection/options.hpp"
#include "mcst/input/inputs.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace mcst
{
struct batch_contents
{
    bool has_records = false;

    /// If set, other rings may keep the labels that an older index has for them.
    std::optional<store::spelling_filter> compared_rings = {};
};

/// The entries as the match needs them. Holds only a few batches at a time, shows its progress, and
/// lets `notes` see all.
void read_batches(inputs& files, const collection_options& given, collection_notes& notes,
                  const std::function<void(batch)>& visit, const batch_contents& contents = {});

/// The query of a search, which `--entry1` chooses.
store::entry read_query(inputs& files, const std::string& path, std::size_t entry,
                        const match_options& match);

batch to_batch(const std::vector<store::entry>& entries);

/// Throws unless there is one for each of the `size` entries.
std::vector<store::origin> checked_origins(const std::string& bytes, std::size_t size);

/// Changes an entry after it is parsed, on any thread.
using entry_finisher = std::function<void(store::entry&, const readers::source&)>;

/// The entries whole, each with its tree as `files` reads it.
void read_entries(inputs& files, const collection_options& given,
                  const std::function<void(const std::vector<store::entry>&)>& visit,
                  const entry_finisher& finish = {});
} // namespace mcst

#endif
