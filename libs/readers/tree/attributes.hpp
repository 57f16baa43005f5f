// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Chooses labels and lengths among the named values of a file's vertices and edges.

#ifndef COMMON_SUBTREE_READERS_TREE_ATTRIBUTES_HPP
#define COMMON_SUBTREE_READERS_TREE_ATTRIBUTES_HPP

#include "readers/text/strings.hpp"
#include "readers/tree/tree_builder.hpp"

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace readers
{
/// The names in `read_options::label`, in lower case and best first. The whole text is one of them,
/// and so is each name between commas.
std::vector<std::string> wanted_keys(const read_options& options);

/// The place of a key, in any letter case, among such names, or `nowhere`.
std::size_t rank_among(const std::vector<std::string>& names, std::string_view key);

/// Labels the vertices of one tree by the key that the user wants, or else by the usual ones.
class vertex_labels
{
public:
    /// `usual` is in lower case, best first. `noun` is what the format calls a key.
    vertex_labels(tree_builder& out, std::vector<std::string> usual, std::string noun);

    bool wants(std::string_view key) const { return rank_among(m_keys, key) != nowhere; }
    void offer(int vertex, std::string_view key, std::string_view value);

    /// For the vertices that get no value of their own.
    void offer_default(std::string_view key, std::string_view value);

    /// Fails if only other keys than the wanted one were offered. Warns if no usual key was, but
    /// others that may be meant.
    void finish();

private:
    std::size_t rank_of(std::string_view key, std::string_view value);

    tree_builder& m_out;
    bool m_is_chosen;
    std::vector<std::string> m_keys;
    std::string m_noun;
    std::vector<std::size_t> m_ranks;
    std::string m_default;
    std::size_t m_default_rank = nowhere;
    bool m_has_met_key = false;
    std::set<std::string, std::less<>> m_others;
    std::set<std::string, std::less<>> m_likely; // Those that hold more than looks and measures.
};

/// Whether a key or heading stands for an edge's length, as "branch_length" and "weight" do.
bool names_length(std::string_view key);

class edge_attributes
{
public:
    void offer(std::string_view key, std::string_view value);
    void complete_with(const edge_attributes& defaults);
    void add_edge(int source, int target, std::size_t line, tree_builder& out) const;

    /// As it is written. Empty if there is none.
    std::string_view length() const { return m_length; }

private:
    std::optional<std::string> m_label;
    std::string m_length;
};
} // namespace readers

#endif
