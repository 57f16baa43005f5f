// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The one place where the tool instantiates the comparison of collections.

#include "mcst/collection/tile_solver.hpp"

#include "mcst/collection/entry_numbers.hpp"
#include "mcst/collection/threads.hpp"

#include <algorithm>
#include <utility>

namespace mcst
{
tile_solver::tile_solver(const collection_options& given, scoring scores)
    : m_given(given), m_scores(std::move(scores)), m_scale(decimal_scale(given.match, m_scores))
{
}

/// Calls `action` with the library's keywords. The weights are small integers if they can be.
template <class Action>
void tile_solver::with_keywords(const scoring& scores, std::size_t threads, double least,
                                Action action) const
{
    const match_options& match = m_given.match;
    const auto shared = boost::graph::match_by(match.kind)
                            .root_by(match.hangs_all_trees() ? rooting::none : match.roots)
                            .keep_direction(match.hangs_all_trees())
                            .keep_order(match.ordered)
                            .lone_ring_vertices(!match.subgraph.no_lone_ring_atoms)
                            .search_budget(match.subgraph.search_budget())
                            .rank_by(m_given.measure)
                            .min_similarity(least)
                            .threads(threads)
                            .memory_limit(match.memory_mebibytes << 20);
    // The search for pieces breaks ties otherwise with integers, and `compare` gives it reals.
    if (!scores.has_table() && m_scale == 1.0 && !match.pieces)
        return action(shared.skip_cost(static_cast<int>(match.skip_cost)));

    const auto real = shared.skip_cost(scaled(match.skip_cost, m_scale))
                          .piece_cost(match.pieces ? std::optional(match.piece_cost) : std::nullopt)
                          .exact_sums(m_scale.has_value());
    if (!scores.has_table())
        return action(real.vertex_score(static_cast<int>(m_scale.value_or(1))));
    const auto by_table = real.vertex_score(scaled_score{&scores.vertices(), m_scale});
    if (match.by_length)
        return action(by_table.edge_score(length_score(scores.edges())));
    action(by_table.edge_score(scaled_score{&scores.edges().labels, m_scale}));
}

void tile_solver::find_pairs(const tile& part, own_pairs which,
                             const std::function<void(const found_pair&)>& report,
                             const std::function<bool(double)>& progress) const
{
    entry_numbering numbering(m_given.match, m_scores);
    const auto rows =
        part.rows ? numbering.number(*part.rows) : boost::graph::numbered_collection();
    const auto columns = numbering.number(part.columns);
    const auto unscale = [&, scale = m_scale.value_or(1)](const auto& pair) {
        report({pair.first, pair.second, pair.weight / scale, pair.similarity, pair.is_proven});
    };
    with_keywords(
        numbering.scores(), thread_count(m_given.match.threads), part.min_similarity,
        [&](const auto& keywords) {
            if (part.rows || which == own_pairs::all)
                boost::graph::all_pairs_common_subtrees(part.rows ? rows : columns, columns,
                                                        unscale, keywords.progress(progress));
            else
                boost::graph::all_pairs_common_subtrees(
                    columns, unscale,
                    keywords.progress(progress).skip_diagonal(which == own_pairs::above_diagonal));
        });
}

/// The columns are unpacked once. Where there are enough queries, each thread takes whole ones.
found_pairs tile_solver::search_slices(const std::vector<slice>& queries, const slice* first,
                                       const slice* end, std::size_t threads, double least,
                                       std::size_t most) const
{
    entry_numbering numbering(m_given.match, m_scores);
    const auto rows = numbering.number_each(queries);
    const auto columns = numbering.number(first, end);
    const bool shares_queries = rows.size() >= threads;
    std::vector<found_pairs> by_query(rows.size());
    for_each_in_parallel(rows.size(), shares_queries ? threads : 1, [&](std::size_t row) {
        const auto search = [&](const auto& keywords) {
            for (const auto& hit :
                 boost::graph::search_common_subtrees(rows[row], columns, keywords.top_k(most)))
                by_query[row].push_back({row, hit.index, hit.weight / m_scale.value_or(1),
                                         hit.similarity, hit.is_proven});
        };
        with_keywords(numbering.scores(), shares_queries ? 1 : threads, least, search);
    });
    found_pairs hits;
    for (const found_pairs& own : by_query)
        hits.insert(hits.end(), own.begin(), own.end());
    return hits;
}

/// Most of the work for one query on small entries is unpacking and bounding them. So where there
/// are enough slices, they are the tiles of a smaller job, and each thread takes whole ones.
found_pairs tile_solver::search(const tile& part, std::size_t most) const
{
    const std::vector<slice>& slices = part.columns.slices;
    const std::vector<slice>& queries = part.columns.queries;
    const std::size_t threads = thread_count(m_given.match.threads);
    if (queries.size() > 1 || queries[0].size > 1 || slices.size() == 1 || slices.size() < threads)
        return search_slices(queries, slices.data(), slices.data() + slices.size(), threads,
                             part.min_similarity, most);

    found_pairs hits;
    tile_job job;
    job.kind = boost::graph::job_kind::search;
    job.min_similarity = part.min_similarity;
    job.top_k = most;
    job.threads = threads;
    job.cut = [&](const run_adder& add) {
        for (const slice& entries : slices)
            add(entries.size);
    };
    // A run only says where its slice begins, which spares a copy of the shapes.
    job.load = [&](std::size_t first, std::size_t end) {
        return entry_run{{slice{{}, 0, end - first, slices.front().first_row + first}}};
    };
    job.solve = [&](const tile& one) {
        const slice* const whole =
            &*std::partition_point(slices.begin(), slices.end(), [&](const slice& entries) {
                return entries.first_row < one.columns.slices[0].first_row;
            });
        return search_slices(queries, whole, whole + 1, /*threads=*/1, one.min_similarity, most);
    };
    job.report = [&](const found_pair& hit) { hits.push_back(hit); };
    boost::graph::run_tiled_job(job);
    return hits;
}
} // namespace mcst
