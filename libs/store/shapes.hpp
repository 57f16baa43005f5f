// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// All that a comparison needs of some trees or graphs, as bytes that are quick to read.

#ifndef COMMON_SUBTREE_STORE_SHAPES_HPP
#define COMMON_SUBTREE_STORE_SHAPES_HPP

#include "readers/tree/labelled_tree.hpp"
#include "store/bytes.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace store
{
/// A `labelled_tree` without its ids and points. Labels are places in a list of texts.
struct shape
{
    std::vector<int> labels;
    std::vector<readers::labelled_tree::edge> edges;
    std::vector<int> edge_labels; // Place 0 is the empty text.
    std::vector<double> lengths;  // May be empty.
    int root = 0;
    bool has_one_root = false;
    bool marked_unrooted = false;
    bool has_cycles = false;
    bool is_molecule = false;
};

class shape_writer
{
public:
    shape_writer() { m_labels.insert(""); }

    void add(const readers::labelled_tree& tree, bool is_molecule);
    std::string bytes() const;

private:
    readers::text_set m_labels;
    byte_writer m_shapes;
};

/// The bytes must outlive the reader. Throws `malformed_bytes`.
class shape_reader
{
public:
    explicit shape_reader(std::string_view bytes);

    const std::vector<std::string_view>& labels() const { return m_labels; }

    /// The bytes of the shapes that are not read yet.
    std::string_view rest() const { return m_in.rest(); }

    /// Valid until the next call.
    const shape& next();

    /// Passes over the next shape if it is one tree, which is quicker than reading it.
    bool skip_tree();

    /// Lacks the entry, the name, the ids and the points.
    readers::labelled_tree tree_of(const shape& read) const;

private:
    byte_reader m_in;
    std::vector<std::string_view> m_labels;
    shape m_shape;
};

/// Whether a graph with these vertices and edges is not connected.
bool has_several_parts(std::size_t order, const std::vector<readers::labelled_tree::edge>& edges,
                       bool has_cycles);

/// Tells which labels may be other spellings of some given ones, by their letters.
class spelling_filter
{
public:
    void add(std::string_view label) { m_letters.insert(letters_of(label)); }
    bool admits(std::string_view label) const { return m_letters.count(letters_of(label)) > 0; }

private:
    static std::uint64_t letters_of(std::string_view label);

    std::unordered_set<std::uint64_t> m_letters;
};

/// The same shapes, with the labels of molecules as this build's RDKit spells them. That is slow,
/// so a filter may limit it to the labels that matter.
std::string respell_molecules(std::string bytes, const std::optional<spelling_filter>& filter);
} // namespace store

#endif
