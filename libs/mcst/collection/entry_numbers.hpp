// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Entries and their weights as the library takes them: with numbers in place of labels.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_ENTRY_NUMBERS_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_ENTRY_NUMBERS_HPP

#include "mcst/collection/batch.hpp"
#include "mcst/input/match.hpp"
#include "mcst/kinds/scoring.hpp"
#include "mcst/output/common_part.hpp"
#include "store/shapes.hpp"

#include <boost/graph/common_subtree_collection.hpp>

#include <algorithm>
#include <climits>
#include <cmath>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mcst
{
/// Numbers the labels of the entries of one tile alike.
class entry_numbering
{
public:
    entry_numbering(const match_options& match, scoring scores)
        : m_match(match), m_scores(std::move(scores))
    {
    }

    const scoring& scores() const { return m_scores; }

    boost::graph::numbered_collection number(const slice* first, const slice* end)
    {
        constexpr std::size_t least_bytes_a_vertex = 3; // Its label, and the ends of one edge.
        std::size_t most = 0;
        for (const slice* entries = first; entries != end; ++entries)
            most += entries->shapes.size() / least_bytes_a_vertex;
        boost::graph::numbered_collection members;
        members.reserve(most, most);
        for (; first != end; ++first)
            add(
                *first, [&]() -> auto& { return members; });
        return members;
    }

    boost::graph::numbered_collection number(const entry_run& run)
    {
        return number(run.slices.data(), run.slices.data() + run.slices.size());
    }

    /// Each entry as a collection of its own.
    std::vector<boost::graph::numbered_collection> number_each(const std::vector<slice>& slices)
    {
        std::vector<boost::graph::numbered_collection> all;
        for (const slice& entries : slices)
            add(
                entries, [&]() -> auto& { return all.emplace_back(); });
        return all;
    }

private:
    static constexpr int unnumbered = INT_MIN;

    /// From places in a batch's list of labels to numbers. `known` remembers them.
    template <class NumberOf>
    static void translate(const std::vector<int>& places, std::vector<int>& known,
                          NumberOf number_of, std::vector<int>& numbers)
    {
        numbers.resize(places.size());
        std::transform(places.begin(), places.end(), numbers.begin(), [&](int place) {
            if (known[place] == unnumbered)
                known[place] = number_of(place);
            return known[place];
        });
    }

    /// Adds each entry to the collection that `destination` returns.
    template <class Destination>
    void add(const slice& entries, Destination destination)
    {
        store::shape_reader shapes(entries.shapes);
        const std::vector<std::string_view>& texts = shapes.labels();
        std::vector<int> of_vertices(texts.size(), unnumbered);
        std::vector<int> of_edges(texts.size(), unnumbered);
        for (std::size_t i = 0; i < entries.skipped; ++i)
            shapes.next();
        for (std::size_t i = 0; i < entries.size; ++i)
        {
            const store::shape& entry = shapes.next();
            if (entry.has_cycles && m_match.kind != match_kind::subgraph)
                throw std::runtime_error(
                    "entry " + std::to_string(entries.first_row + i + 1)
                    + " of the collection is not a tree: it has a cycle; --match "
                      "subgraph compares such graphs");
            translate(
                entry.labels, of_vertices,
                [&](int place) { return number_of_vertex(texts[place]); }, m_vertex_labels);
            if (m_match.by_length)
                number_lengths(entry, texts);
            else if (m_scores.weighs_edges())
                translate(
                    entry.edge_labels, of_edges,
                    [&](int place) { return m_scores.number_of_edge(texts[place], 0); },
                    m_edge_labels);
            if (m_match.hangs_all_trees())
                destination().add(m_vertex_labels, edges_from_roots(shapes.tree_of(entry)),
                                  m_edge_labels);
            else
                destination().add(m_vertex_labels, entry.edges, m_edge_labels,
                                  m_match.roots == rooting::none ? std::nullopt
                                                                 : std::optional(entry.root));
        }
    }

    int number_of_vertex(std::string_view label)
    {
        if (m_match.kind == match_kind::agreement && label.empty())
            return boost::graph::numbered_collection::no_taxon;
        return m_scores.number_of(label);
    }

    /// Edges of equal label and length share a number, so that equal entries are found.
    void number_lengths(const store::shape& entry, const std::vector<std::string_view>& texts)
    {
        m_edge_labels.clear();
        for (std::size_t e = 0; e < entry.edges.size(); ++e)
        {
            const std::string_view label = texts[entry.edge_labels[e]];
            const double length =
                !entry.lengths.empty() && entry.lengths[e] > 0 ? entry.lengths[e] : 0;
            const auto [known, is_new] =
                m_edge_numbers.try_emplace({m_scores.number_of(label), length});
            if (is_new)
                known->second = m_scores.number_of_edge(label, length);
            m_edge_labels.push_back(known->second);
        }
    }

    const match_options& m_match;
    scoring m_scores;
    std::map<std::pair<int, double>, int> m_edge_numbers; // With --lengths.
    std::vector<int> m_vertex_labels;                     // Of the entry at hand.
    std::vector<int> m_edge_labels;
};

/// The power of ten that makes all weights and costs whole, so that sums are exact. Pieces are
/// not scaled, since their search would then break ties otherwise than in `compare`.
inline std::optional<double> decimal_scale(const match_options& match, const scoring& scores)
{
    const int most_scale = match.pieces ? 1 : 1000000;
    constexpr double most_weight = 1e7; // So that 2^29 of them add up without rounding.
    if (match.by_length)
        return std::nullopt;
    std::vector<double> weights{match.skip_cost, match.piece_cost};
    for (const label_score* table : {&scores.vertices(), &scores.edges().labels})
    {
        weights.insert(weights.end(), {table->equal, table->unequal});
        for (const auto& listed : table->pairs)
            weights.push_back(listed.second);
    }
    for (int scale = 1; scale <= most_scale; scale *= 10)
    {
        const auto becomes_whole = [scale](double weight) {
            return std::isinf(weight)
                   || (std::round(weight * scale) / scale == weight
                       && std::abs(weight * scale) <= most_weight);
        };
        if (std::all_of(weights.begin(), weights.end(), becomes_whole))
            return scale;
    }
    return std::nullopt;
}

inline double scaled(double weight, std::optional<double> scale)
{
    return scale ? std::round(weight * *scale) : weight;
}

/// Whether no label weighs more with another than with itself.
inline bool is_best_for_equal_labels(const label_score& table)
{
    for (int label = 0; label < table.listed; ++label)
        if (table(label, label) < table.unequal)
            return false;
    return table.unequal <= table.equal
           && std::all_of(table.pairs.begin(), table.pairs.end(), [&](const auto& listed) {
                  const auto [a, b] = label_score::labels_of(listed.first);
                  return listed.second <= std::min(table(a, a), table(b, b));
              });
}

struct scaled_score
{
    const label_score* table;
    std::optional<double> scale;

    double operator()(int a, int b) const { return scaled((*table)(a, b), scale); }
    bool favours_equal_labels() const { return is_best_for_equal_labels(*table); }
};

/// With `--lengths` nearly every edge has a label of its own, too many to try all their pairs.
class length_score
{
public:
    explicit length_score(const edge_score& edges)
        : m_edges(&edges),
          m_heaviest_labels(std::max({0.0, edges.labels.equal, edges.labels.unequal}))
    {
        for (const auto& listed : edges.labels.pairs)
            m_heaviest_labels = std::max(m_heaviest_labels, listed.second);
    }

    double operator()(int a, int b) const { return (*m_edges)(a, b); }
    bool favours_equal_labels() const { return is_best_for_equal_labels(m_edges->labels); }
    double upper_bound(int edge) const
    {
        return m_heaviest_labels + m_edges->measured[edge].length;
    }

private:
    const edge_score* m_edges;
    double m_heaviest_labels;
};
} // namespace mcst

#endif
