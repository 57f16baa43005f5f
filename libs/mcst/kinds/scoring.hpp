// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Numbers the labels of all trees alike, and says what pairs of those numbers weigh.

#ifndef COMMON_SUBTREE_MCST_KINDS_SCORING_HPP
#define COMMON_SUBTREE_MCST_KINDS_SCORING_HPP

#include "mcst/input/match.hpp"
#include "readers/tables/weight_table.hpp"
#include "readers/text/source.hpp"
#include "readers/tree/labelled_tree.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace mcst
{
/// What two numbered labels weigh, in either order.
struct label_score
{
    double equal = 0;
    double unequal = 0;
    int listed = 0; // No label from this number on is in `pairs`.
    std::unordered_map<std::uint64_t, double> pairs;

    static std::uint64_t key(int a, int b)
    {
        return static_cast<std::uint64_t>(std::min(a, b)) << 32
               | static_cast<std::uint64_t>(std::max(a, b));
    }

    static std::pair<int, int> labels_of(std::uint64_t key)
    {
        return {static_cast<int>(key >> 32), static_cast<int>(key & UINT32_MAX)};
    }

    double operator()(int a, int b) const
    {
        if (std::max(a, b) < listed)
            if (const auto found = pairs.find(key(a, b)); found != pairs.end())
                return found->second;
        return a == b ? equal : unequal;
    }
};

/// What two numbered edges weigh. With `--lengths` a number stands for a label and a length.
struct edge_score
{
    struct measured_edge
    {
        int label;
        double length;
    };

    label_score labels;
    std::vector<measured_edge> measured; // By number. Empty without `--lengths`.

    double operator()(int a, int b) const
    {
        if (measured.empty())
            return labels(a, b);
        return labels(measured[a].label, measured[b].label)
               + std::min(measured[a].length, measured[b].length);
    }
};

class scoring
{
public:
    scoring(const match_options& given, const std::optional<readers::weight_table>& table);

    int number_of(std::string_view label);
    std::vector<int> numbers_of(const readers::text_list& labels);

    /// A length that is negative or NaN counts as zero.
    int number_of_edge(std::string_view label, double length);

    /// How many labels have a number.
    int label_count() const { return m_label_count; }

    /// Frees the labels' text. No label may be numbered after this.
    void forget_text();

    /// True also with `--lengths` or `--unequal`. Otherwise the library's plain label map gives the
    /// same weights faster.
    bool has_table() const { return m_has_table; }
    /// False if all edges get one number. Without a table, only bond types get numbers of their
    /// own, and edges must have equal numbers.
    bool weighs_edges() const { return m_has_table || m_compares_bonds; }
    /// Whether the library is given a map of edge labels.
    bool numbers_edges() const
    {
        return m_has_table || m_given.kind == match_kind::subgraph || m_given.nearest;
    }

    const label_score& vertices() const { return m_vertices; }
    const edge_score& edges() const { return m_edges; }

    /// Warns of a table whose labels occur nowhere, which is most likely a misspelling.
    void check_table_was_used() const;

    /// Says why nothing matched.
    void explain_no_result() const;

private:
    label_score to_score(const readers::label_weights& weights);
    void forbid_unequal_bonds();
    int enter(std::string_view label);

    const match_options& m_given;
    bool m_has_table;
    bool m_compares_bonds;
    readers::text_list m_labels; // By number.
    readers::text_index m_index;
    int m_label_count = 0;
    int m_last = -1; // The number given last.
    label_score m_vertices;
    edge_score m_edges;
    int m_listed_labels = 0; // Those of the table.
    bool m_met_listed_label = false;
};

/// With `--lengths`, refuses a tree that has none, and warns of one that lacks some.
void check_lengths(const readers::labelled_tree& tree, const readers::source& from,
                   const match_options& match);
} // namespace mcst

#endif
