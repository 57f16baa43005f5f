// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The one place where the tool instantiates the comparison of collections.

#include "mcst/collection/tile_solver.hpp"

#include "mcst/collection/flat_tile.hpp"
#include "mcst/collection/threads.hpp"

#include <boost/graph/common_subtree/collection/collection_comparer.hpp>

#include <cstdint>
#include <mutex>
#include <optional>
#include <utility>

namespace mcst
{
namespace
{
namespace engine = boost::graph::detail;

/// Calls `action` with a comparer whose weights are small integers, if they can be.
template <class Action>
void with_comparer(const flat_tile& entries, work_control& control, Action action)
{
    using kind = match_kind;
    if (const auto rules = entries.integer_rules())
        return action(
            engine::collection_comparer<int, true, kind::subtree, kind::agreement, kind::subgraph>(
                entries.all(), *rules, control));
    const auto rules = entries.real_rules();
    action(engine::collection_comparer<double, false, kind::subtree, kind::subgraph>(
        entries.all(), rules, control));
}

std::vector<const slice*> listed(const tile_side& side)
{
    std::vector<const slice*> slices;
    slices.reserve(side.size());
    for (const slice& entries : side)
        slices.push_back(&entries);
    return slices;
}

std::optional<double> least_of(const tile& part)
{
    return part.has_least ? std::optional(part.least) : std::nullopt;
}
} // namespace

void tile_solver::find_pairs(const tile& part, own_pairs which,
                             const std::function<void(const found_pair&)>& report,
                             std::function<bool(double)> progress) const
{
    const bool is_square = part.columns.empty();
    const flat_tile entries(m_given.match, m_scores, listed(part.rows), listed(part.columns));
    const std::size_t first_row = part.rows.front().first_row;
    const std::size_t first_column = is_square ? first_row : part.columns.front().first_row;
    const engine::pair_part asked = !is_square || which == own_pairs::all ? engine::pair_part::all
                                    : which == own_pairs::from_diagonal
                                        ? engine::pair_part::from_diagonal
                                        : engine::pair_part::above_diagonal;

    work_control control = make_work_control(m_given.match.threads, m_given.match.memory_mebibytes,
                                             std::move(progress));
    with_comparer(entries, control, [&](auto comparer) {
        comparer.find_pairs(asked, {m_given.measure, least_of(part)}, [&](const auto& pair) {
            report({first_row + pair.first, first_column + pair.second,
                    pair.weight / entries.scale(), pair.similarity, pair.is_proven});
        });
    });
}

/// Most of the work on small entries is unpacking and bounding them, so threads take whole slices
/// where there are enough.
std::vector<found_pair> tile_solver::search(const tile& part, std::size_t most) const
{
    const match_options& match = m_given.match;
    work_control all_threads = make_work_control(match.threads);
    const bool splits = part.columns.size() >= static_cast<std::size_t>(all_threads.threads());
    std::mutex mutex;
    engine::best_hits<boost::graph::common_subgraph_hit<double>> hits(most, least_of(part));
    const auto floor = [&] {
        const std::lock_guard<std::mutex> lock(mutex);
        return hits.floor();
    };
    const auto search_slices = [&](std::size_t first, int) {
        const flat_tile entries(match, m_scores, listed(part.rows),
                                splits ? std::vector{&part.columns[first]} : listed(part.columns));
        work_control control =
            make_work_control(splits ? 1 : match.threads, match.memory_mebibytes);
        with_comparer(entries, control, [&](auto comparer) {
            const auto found = comparer.search({m_given.measure, floor()}, most);
            const std::lock_guard<std::mutex> lock(mutex);
            for (const auto& hit : found)
                hits.add({part.columns[first].first_row + hit.index, hit.weight / entries.scale(),
                          hit.similarity, hit.is_proven});
        });
    };
    run_tasks(all_threads, splits ? part.columns.size() : 1, search_slices);

    std::vector<found_pair> pairs;
    for (const auto& hit : hits.take())
        pairs.push_back({0, hit.index, hit.weight, hit.similarity, hit.is_proven});
    return pairs;
}
} // namespace mcst
