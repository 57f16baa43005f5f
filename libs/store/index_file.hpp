// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A prepared collection in one file. doc/index_format.md describes it.

#ifndef COMMON_SUBTREE_STORE_INDEX_FILE_HPP
#define COMMON_SUBTREE_STORE_INDEX_FILE_HPP

#include "readers/tree/labelled_tree.hpp"
#include "store/record_file.hpp"
#include "store/shapes.hpp"
#include "store/unfinished_file.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace store
{
/// Where an entry came from, and what the output calls it.
struct origin
{
    std::string file;
    std::size_t entry = 0;
    std::string name;
};

std::string write_origins(const std::vector<origin>& origins);
std::vector<origin> read_origins(std::string_view bytes);

struct entry
{
    origin from;
    readers::labelled_tree tree;                 // A molecule's is its tree of blocks.
    std::optional<readers::labelled_tree> atoms; // Molecules only.
    std::string format;                          // Of the file that it came from.
    std::string record;                          // Molecules only: the text as it stood there.

    bool is_molecule() const { return !record.empty(); }
};

/// One entry as bytes of its own. A molecule comes back as its record, with an empty tree.
std::string pack_entry(const entry& stored);
entry unpack_entry(std::string_view bytes);

struct disconnected_entry
{
    origin from;
    bool is_molecule;
};

/// Which of its two graphs a molecule is wanted as. Other entries have only one.
enum class view
{
    trees,
    atoms
};

/// Entries are stored in batches. Each has a number from 1 that rises through the file: its entry
/// in its own file, plus the last number of the files before that.
class index_writer
{
public:
    /// Writes beside `path`, and only `finish` gives the file that name.
    explicit index_writer(const std::string& path);

    const std::string& unfinished_path() const { return m_unfinished.path(); }

    void add_batch(const std::vector<entry>& entries);
    void finish();

private:
    unfinished_file m_unfinished;
    std::optional<record_file> m_file;
    std::size_t m_batches = 0;
    std::string m_contents;
    origin m_last;
    std::size_t m_last_number = 0;
    std::size_t m_connected_batches = 0; // Those before the first entry of several parts.
};

/// Throws `input_error` for a file that is foreign, newer or damaged. Damage to a batch is
/// found when it is read.
class index_reader
{
public:
    explicit index_reader(const std::string& path);

    std::size_t batch_count() const { return m_batches.size(); }
    std::size_t batch_size(std::size_t batch) const { return m_batches[batch].size; }
    std::size_t last_number() const { return m_batches.back().last_number; }

    bool has_molecules(std::size_t batch) const { return m_batches[batch].has_molecules; }
    bool has_molecules() const;

    /// Called for each batch in turn, it returns the index's first entry that has several parts, be
    /// it a forest or a salt.
    std::optional<disconnected_entry> find_disconnected(std::size_t batch);

    /// From now on, only these rings are sure to be labelled as this build labels them.
    void limit_respelling(std::optional<spelling_filter> rings) { m_respelt = std::move(rings); }

    /// For `read_origins` and for a `shape_reader`. Rings are labelled as this build labels them.
    std::string origins(std::size_t batch);
    std::string shapes(std::size_t batch, view wanted);

    /// A molecule comes as its record, with an empty tree.
    std::vector<entry> entries(std::size_t batch);
    std::optional<entry> find(std::size_t number);

private:
    struct batch_summary
    {
        std::size_t size;
        std::size_t last_number;
        bool has_molecules;
    };

    std::string take_trees(std::size_t batch);
    std::vector<entry> read_entries(std::size_t batch, std::vector<std::size_t>& numbers);

    record_file m_file;
    std::vector<batch_summary> m_batches;
    bool m_has_own_spelling = false;
    std::optional<spelling_filter> m_respelt;
    std::optional<std::pair<std::size_t, std::string>> m_surveyed; // A batch and its trees.
    std::size_t m_connected_batches = 0; // So many need no look for an entry of several parts.
};

/// By its ending, .mcst, or because it is an SQLite file, which no reader of text can use.
bool is_index(const std::string& path);
} // namespace store

#endif
