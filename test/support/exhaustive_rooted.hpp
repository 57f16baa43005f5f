// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Rooted problems with and without order, by trying every one-to-one mapping of two tiny forests.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_ROOTED_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_ROOTED_HPP

#include "support/tree_case.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace support
{
/// The edges of a `tree_case`, from the lower vertex to the higher one, in the order of their
/// numbers.
inline directed_graph with_direction(const graph& g)
{
    directed_graph directed(num_vertices(g));
    for (const auto e : boost::make_iterator_range(edges(g)))
        add_edge(source(e, g), target(e, g), g[e], directed);
    return directed;
}

struct rooted_rules
{
    const tree_case& c;
    bool keeps_order;
    std::optional<int> skip_cost{}; // Set for embeddings.

    using image_list = std::vector<int>; // By vertex of g, or -1.

    /// Calls `visit(image, weight)` for each common subtree or embedding.
    template <class Visit>
    void for_each(Visit visit) const
    {
        image_list image;
        extend(image, visit);
    }

    std::optional<int> best_weight() const
    {
        std::optional<int> best;
        for_each(
            [&](const image_list&, int weight) { best = std::max(best, std::optional(weight)); });
        return best;
    }

    /// By the image of vertex 0: the best weight of a mapping of all vertices of g.
    std::map<int, int> best_occurrences() const
    {
        std::map<int, int> best;
        for_each([&](const image_list& image, int weight) {
            if (std::count(image.begin(), image.end(), -1) == 0)
                best[image[0]] = std::max(best.emplace(image[0], weight).first->second, weight);
        });
        return best;
    }

    template <class Mapping>
    std::optional<int> weigh_pairs(const Mapping& mapping) const
    {
        image_list image(num_vertices(c.g), -1);
        for (const auto& [u, x] : mapping)
            if (std::count(image.begin(), image.end(), static_cast<int>(x)) > 0
                || std::exchange(image[u], static_cast<int>(x)) >= 0)
                return std::nullopt;
        return weigh(image);
    }

private:
    /// The way up from a vertex to the nearest one that `is_mapped`.
    struct way_up
    {
        int top = -1;
        int last_edge = -1;
        std::vector<int> skipped;

        template <class IsMapped>
        way_up(const graph& g, int v, IsMapped is_mapped)
        {
            for (bool goes_on = true; std::exchange(goes_on, false);)
                for (const auto e : boost::make_iterator_range(edges(g)))
                    if (top < 0 && static_cast<int>(target(e, g)) == v)
                    {
                        v = static_cast<int>(source(e, g));
                        last_edge = g[e];
                        goes_on = true;
                        if (is_mapped(v))
                            top = v;
                        else
                            skipped.push_back(v);
                    }
        }
    };

    std::optional<int> weigh(const image_list& image) const
    {
        int sum = 0;
        int tops = 0;
        std::vector<std::array<int, 3>> first_steps; // From a vertex of g: its edge, and that of h.
        for (int u = 0; u < static_cast<int>(image.size()); ++u)
        {
            if (image[u] < 0)
                continue;
            if (c.vertex_weights[u][image[u]] == forbidden)
                return std::nullopt;
            sum += c.vertex_weights[u][image[u]];
            const way_up a(c.g, u, [&](int v) { return image[v] >= 0; });
            const way_up b(c.h, image[u],
                           [&](int x) { return std::count(image.begin(), image.end(), x) > 0; });
            tops += a.top < 0 ? 1 : 0;
            if (b.top != (a.top < 0 ? -1 : image[a.top]))
                return std::nullopt;
            if (a.top < 0)
                continue;
            const auto skips = static_cast<int>(a.skipped.size() + b.skipped.size());
            if (skips > 0 ? !skip_cost : c.edge_weights[a.last_edge][b.last_edge] == forbidden)
                return std::nullopt;
            sum += skips > 0 ? -skips * *skip_cost : c.edge_weights[a.last_edge][b.last_edge];
            for (const auto& [top, e, f] : first_steps)
                if (top == a.top
                    && (e == a.last_edge || f == b.last_edge
                        || (keeps_order && (e < a.last_edge) != (f < b.last_edge))))
                    return std::nullopt;
            first_steps.push_back({a.top, a.last_edge, b.last_edge});
        }
        return tops == 1 ? std::optional(sum) : std::nullopt;
    }

    template <class Visit>
    void extend(image_list& image, Visit& visit) const
    {
        if (image.size() == num_vertices(c.g))
        {
            if (const std::optional<int> weight = weigh(image))
                visit(image, *weight);
            return;
        }
        for (int x = -1; x < static_cast<int>(num_vertices(c.h)); ++x)
            if (x < 0 || std::count(image.begin(), image.end(), x) == 0)
            {
                image.push_back(x);
                extend(image, visit);
                image.pop_back();
            }
    }
};

/// The weights of a case, for its graphs `with_direction`.
inline auto directed_parameters(const tree_case& c, const directed_graph& g,
                                const directed_graph& h)
{
    using edge = directed_graph::edge_descriptor;
    return bg::vertex_weight_map(scaled_weights<int>{&c, 1})
        .edge_weight_map([&](edge e, edge f) { return c.edge_weights[g[e]][h[f]]; })
        .keep_direction();
}
} // namespace support

#endif
