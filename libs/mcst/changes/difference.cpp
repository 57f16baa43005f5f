// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/changes/difference.hpp"

#include "mcst/changes/document_pairs.hpp"
#include "mcst/kinds/tree_graph.hpp"
#include "readers/text/strings.hpp"

#include <boost/graph/tree_difference.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace mcst
{
namespace
{
std::vector<int> role_numbers(const tree_version& version)
{
    std::vector<int> roles(version.tree.order());
    for (int v = 0; v < static_cast<int>(roles.size()); ++v)
        roles[v] = static_cast<int>(version.role_at(v));
    return roles;
}

void search_for_pairs(tree_version& before, tree_version& after, const match_options& match)
{
    scoring labels(match, std::nullopt);
    const std::vector<int> labels1 = labels.numbers_of(before.tree.labels);
    const std::vector<int> labels2 = labels.numbers_of(after.tree.labels);
    labels.forget_text();
    const auto solve = [&](const auto& keywords) {
        return boost::graph::tree_difference(
            downward_graph{before.tree.order(), &before.tree.edges},
            downward_graph{after.tree.order(), &after.tree.edges}, labels1.data(), labels2.data(),
            keywords);
    };
    progress_bar bar;
    const auto rooted = control_parameters(match, bar).keep_direction().keep_order(match.ordered);
    const bool is_document = before.type != document_type::none;
    const std::vector<int> roles1 = is_document ? role_numbers(before) : std::vector<int>();
    const std::vector<int> roles2 = is_document ? role_numbers(after) : std::vector<int>();
    const auto equal_roles = boost::graph::make_label_weight_map(roles1.data(), roles2.data());
    const auto found = is_document ? solve(rooted.vertex_weight_map(equal_roles)) : solve(rooted);
    for (const auto& [u, x] : found.mapping)
    {
        before.partner[u] = x;
        after.partner[x] = u;
    }
    if (!is_document)
        for (const auto& [u, x] : found.reordered)
            before.is_reordered[u] = after.is_reordered[x] = true;
}

bool differ(double a, double b)
{
    return a != b && !(std::isnan(a) && std::isnan(b));
}

bool has_other_order(const tree_version& before, const tree_version& after)
{
    std::vector<int> last_place(before.tree.order()); // By parent: of its last child's partner.
    return std::any_of(before.hung.order.begin(), before.hung.order.end(), [&](int u) {
        if (before.parent(u) == no_vertex || !before.stays(u, after)
            || before.role_at(u) == role::name)
            return false;
        const int place = after.place[before.partner[u]];
        return std::exchange(last_place[before.parent(u)], place) > place;
    });
}
} // namespace

difference::difference(tree_version old_version, tree_version new_version,
                       const match_options& match)
    : before(std::move(old_version)), after(std::move(new_version)), is_ordered(match.ordered)
{
    if (is_ordered)
    {
        sort_names(before.tree, before.type);
        sort_names(after.tree, after.type);
    }
    search_for_pairs(before, after, match);
    if (before.type != document_type::none)
        revise_document_pairs(before, after, is_ordered);

    for (const int u : before.hung.order)
    {
        if (!before.stays(u, after))
            (before.is_paired(u) ? moved : removed).push_back(u);
        if (before.is_relabelled(u, after))
            relabelled.push_back(u);
        if (before.is_reordered[u])
            reordered.push_back(u);
    }
    for (const int x : after.hung.order)
        if (!after.is_paired(x))
            inserted.push_back(x);
}

std::string difference::summary() const
{
    std::string text;
    for (const auto& [list, word] :
         {std::pair(&removed, " removed"), std::pair(&inserted, " inserted"),
          std::pair(&moved, " moved"), std::pair(&relabelled, " relabelled"),
          std::pair(&reordered, " reordered")})
        if (!list->empty())
            text.append(text.empty() ? "" : ", ").append(std::to_string(list->size())).append(word);
    return text.empty() ? "none" : text;
}

void difference::warn_of_other_differences() const
{
    const readers::labelled_tree& a = before.tree;
    const readers::labelled_tree& b = after.tree;
    const bool has_lengths = !a.lengths.empty() && !b.lengths.empty();
    const bool has_edge_labels = !a.edge_labels.empty() || !b.edge_labels.empty();
    const bool has_points = !a.points.empty() && !b.points.empty();
    std::size_t lengths = 0;
    std::size_t edge_labels = 0;
    std::size_t points = 0;
    for (int u = 0; u < static_cast<int>(a.order()); ++u)
    {
        const int x = before.partner[u];
        if (x == no_vertex)
            continue;
        if (has_points
            && (differ(a.points[u].x, b.points[x].x) || differ(a.points[u].y, b.points[x].y)
                || differ(a.points[u].z, b.points[x].z)
                || differ(a.points[u].radius, b.points[x].radius)))
            ++points;
        if (!(has_lengths || has_edge_labels) || before.parent(u) == no_vertex
            || !before.stays(u, after))
            continue;
        const int e = before.hung.edge[u];
        const int f = after.hung.edge[x];
        lengths += has_lengths && differ(a.lengths[e], b.lengths[f]) ? 1 : 0;
        edge_labels += a.edge_label(e) != b.edge_label(f) ? 1 : 0;
    }
    const auto tell = [](std::size_t count, const std::string& what) {
        if (count > 0)
            warn(what + " are not compared, and they differ for "
                 + readers::counted(count, "pair"));
    };
    tell(points, "positions and radii");
    tell(has_points ? 0 : lengths, "the lengths of edges");
    tell(edge_labels, "the labels of edges");

    if (!is_ordered && (before.type != document_type::none || summary() == "none")
        && has_other_order(before, after))
        report_error("hint: some children come in another order; to list that, give --ordered");
}
} // namespace mcst
