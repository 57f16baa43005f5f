// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Unpacks slices, and numbers their labels.

#include "mcst/collection/flat_tile.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>

namespace mcst
{
namespace
{
using boost::graph::detail::none;

std::optional<double> decimal_scale(const match_options& match, const scoring& scores)
{
    constexpr int most_scale = 1000000;
    constexpr double most_weight = 1e7; // So that 2^29 of them add up without rounding.
    if (match.by_length)
        return std::nullopt;
    std::vector<double> weights{match.skip_cost};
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

/// The numbers of the labels at some places in a block's list. `numbers` remembers them.
template <class Number>
void append_numbers(const std::vector<int>& places, std::vector<int>& numbers, Number number_of,
                    boost::graph::detail::flat_labels& out)
{
    const std::size_t first = out.of_item.size();
    out.of_item.resize(first + places.size());
    std::transform(places.begin(), places.end(), out.of_item.data() + first, [&](int place) {
        if (numbers[place] == none)
        {
            numbers[place] = number_of(place);
            out.count = std::max(out.count, numbers[place] + 1);
        }
        return numbers[place];
    });
}

double heaviest_of(const label_score& table)
{
    double most = std::max({0.0, table.equal, table.unequal});
    for (const auto& listed : table.pairs)
        most = std::max(most, listed.second);
    return most;
}
} // namespace

flat_tile::flat_tile(const match_options& match, scoring scores,
                     const std::vector<const slice*>& rows,
                     const std::vector<const slice*>& columns)
    : m_match(match), m_scores(std::move(scores)), m_scale(decimal_scale(match, m_scores)),
      m_no_taxon(match.kind == match_kind::agreement ? m_scores.number_of("") : none)
{
    constexpr std::size_t least_bytes_a_vertex = 3; // Its label, and the ends of one edge.
    std::size_t bytes = 0;
    for (const std::vector<const slice*>* side : {&rows, &columns})
        for (const slice* entries : *side)
            bytes += entries->shapes.size();
    m_all.vertex_labels.of_item.reserve(bytes / least_bytes_a_vertex);
    m_all.edge_labels.of_item.reserve(bytes / least_bytes_a_vertex);
    m_all.edges.reserve(bytes / least_bytes_a_vertex);

    for (const slice* entries : rows)
        add(*entries);
    m_all.close_rows(/*columns_follow=*/!columns.empty());
    for (const slice* entries : columns)
        add(*entries);
}

void flat_tile::add(const slice& entries)
{
    store::shape_reader shapes(entries.shapes);
    const std::vector<std::string_view>& texts = shapes.labels();
    std::vector<int> vertex_numbers(texts.size(), none);
    std::vector<int> edge_numbers(texts.size(), none);
    for (std::size_t i = 0; i < entries.skipped; ++i)
        shapes.next();
    for (std::size_t i = 0; i < entries.size; ++i)
    {
        const store::shape& entry = shapes.next();
        if (entry.has_cycles && m_match.kind != match_kind::subgraph)
            throw std::runtime_error("entry " + std::to_string(entries.first_row + i + 1)
                                     + " of the collection is not a tree: it has a cycle; --match "
                                       "subgraph compares such graphs");
        append_numbers(
            entry.labels, vertex_numbers,
            [&](int place) { return m_scores.number_of(texts[place]); }, m_all.vertex_labels);
        add_edge_labels(entry, texts, edge_numbers);
        const std::size_t first = m_all.edges.size();
        m_all.edges.resize(first + entry.edges.size());
        std::transform(entry.edges.begin(), entry.edges.end(), m_all.edges.data() + first,
                       [](const auto& e) {
                           return boost::graph::detail::flat_edge{e.source, e.target};
                       });
        m_all.close_member(m_match.roots == rooting::none ? none : entry.root);
    }
}

void flat_tile::add_edge_labels(const store::shape& entry,
                                const std::vector<std::string_view>& texts,
                                std::vector<int>& numbers)
{
    if (!m_match.by_length)
        return append_numbers(
            entry.edge_labels, numbers,
            [&](int place) { return m_scores.number_of_edge(texts[place], 0); }, m_all.edge_labels);
    for (std::size_t e = 0; e < entry.edges.size(); ++e)
        m_all.edge_labels.of_item.push_back(number_of_piece(
            texts[entry.edge_labels[e]], entry.lengths.empty() ? 0 : entry.lengths[e]));
    m_all.edge_labels.count = std::max(1, static_cast<int>(m_pieces.size()));
}

/// Equal edges share a number, so that equal entries are found.
int flat_tile::number_of_piece(std::string_view label, double length)
{
    const auto [known, is_new] =
        m_pieces.try_emplace({m_scores.number_of(label), length > 0 ? length : 0});
    if (is_new)
        known->second = m_scores.number_of_edge(label, length);
    return known->second;
}

double flat_tile::scaled(double weight) const
{
    return m_scale ? std::round(weight * *m_scale) : weight;
}

template <class Total>
flat_tile::rules<Total> flat_tile::shared_rules() const
{
    rules<Total> made;
    made.kind = m_match.kind;
    made.roots = m_match.roots;
    made.edges.plain_weight = 0;
    made.rings = m_match.subgraph.for_library();
    made.no_taxon = m_no_taxon;
    if (m_match.kind == match_kind::embedding)
        made.skip_costs.assign(m_all.vertex_labels.count,
                               static_cast<Total>(scaled(m_match.skip_cost)));
    return made;
}

std::optional<flat_tile::rules<std::int64_t>> flat_tile::integer_rules() const
{
    if (m_scores.has_table() || m_scale != 1.0)
        return std::nullopt;
    return shared_rules<std::int64_t>();
}

flat_tile::rules<double> flat_tile::real_rules() const
{
    using boost::graph::detail::make_label_scores;
    rules<double> made = shared_rules<double>();
    made.sums_are_exact = m_scale.has_value();
    made.vertices.plain_weight = static_cast<int>(scale());
    if (!m_scores.has_table())
        return made;
    made.vertices = make_label_scores<double>(
        [this](int a, int b) { return scaled(m_scores.vertices()(a, b)); });
    made.edges =
        make_label_scores<double>([this](int a, int b) { return scaled(m_scores.edges()(a, b)); });
    const double heaviest_labels = heaviest_of(m_scores.edges().labels);
    for (const edge_score::piece& edge : m_scores.edges().pieces)
        made.edges.heaviest.push_back(heaviest_labels + edge.length);
    return made;
}
} // namespace mcst
