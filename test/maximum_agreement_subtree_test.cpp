// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Agreement subtrees against exhaustive search, and against the embedding that defines them.

#include "generators/phylogenies.hpp"
#include "support/checks.hpp"
#include "support/tree_case.hpp"

#include <boost/graph/maximum_agreement_subtree.hpp>
#include <boost/graph/maximum_common_embedding.hpp>
#include <boost/property_map/function_property_map.hpp>

// After the public header, which includes it in a header-only build.
#include <boost/graph/common_subtree/agreement/span_walk.hpp>

#include <map>
#include <numeric>
#include <set>

using namespace support;

namespace agreement_tests
{
constexpr int far_apart = 1000;

/// A forest that answers questions about its leaves by distances alone. If rooted, vertex 0 is the
/// root.
struct taxon_tree
{
    graph g;
    std::vector<int> taxa;
    bool is_rooted;
    table distance;

    taxon_tree(const families::phylogeny& made, bool rooted)
        : g(make_graph(made.tree)), taxa(made.taxa), is_rooted(rooted),
          distance(taxa.size(), std::vector<int>(taxa.size(), far_apart))
    {
        for (int v = 0; v < order(); ++v)
        {
            distance[v][v] = 0;
            for (int u = 0; u < v && made.tree[v] >= 0; ++u)
                distance[u][v] = distance[v][u] = distance[u][made.tree[v]] + 1;
        }
    }

    int order() const { return static_cast<int>(taxa.size()); }
    bool is_leaf(int v) const { return out_degree(v, g) <= (is_rooted && v == 0 ? 0U : 1U); }
    bool is_in_reach(int v, int from) const
    {
        return distance[is_rooted ? 0 : from][v] < far_apart;
    }

    /// Which of b, c and d is the sister of a, or 0 if none is.
    int quartet(int a, int b, int c, int d) const
    {
        const std::array<int, 3> sums{distance[a][b] + distance[c][d],
                                      distance[a][c] + distance[b][d],
                                      distance[a][d] + distance[b][c]};
        const auto [least, most] = std::minmax_element(sums.begin(), sums.end());
        return *least == *most ? 0 : 1 + static_cast<int>(least - sums.begin());
    }

    /// Where the paths between three vertices meet.
    int median(int a, int b, int c) const
    {
        const auto sum = [&](int v) { return distance[v][a] + distance[v][b] + distance[v][c]; };
        int best = 0;
        for (int v = 1; v < order(); ++v)
            best = sum(v) < sum(best) ? v : best;
        return best;
    }
};

/// Two trees are equal if all their quartets with one fixed leaf are. A root counts as that leaf.
struct taxon_case
{
    taxon_tree first;
    taxon_tree second;

    pairs start() const { return first.is_rooted ? pairs{{0, 0}} : pairs{}; }

    bool can_add(const pairs& chosen, int u, int v) const
    {
        const auto [u0, v0] = chosen.empty() ? std::pair(u, v) : chosen[0];
        if (!first.is_leaf(u) || !second.is_leaf(v) || first.taxa[u] != second.taxa[v]
            || !first.is_in_reach(u, u0) || !second.is_in_reach(v, v0))
            return false;
        for (std::size_t i = start().size(); i < chosen.size(); ++i)
        {
            const auto [a, x] = chosen[i];
            if (a == u || x == v)
                return false;
            for (std::size_t j = 1; j < i; ++j)
                if (first.quartet(u0, a, chosen[j].first, u)
                    != second.quartet(v0, x, chosen[j].second, v))
                    return false;
        }
        return true;
    }

    int search(pairs chosen, int from) const
    {
        int best = static_cast<int>(chosen.size() - start().size());
        for (int u = from; u < first.order(); ++u)
            for (int v = 0; v < second.order(); ++v)
                if (first.taxa[u] == second.taxa[v] && can_add(chosen, u, v))
                {
                    chosen.emplace_back(u, v);
                    best = std::max(best, search(chosen, u + 1));
                    chosen.pop_back();
                }
        return best;
    }

    int by_embedding() const
    {
        const any_weights<> weight = [&](int u, int v) {
            if (!first.is_leaf(u) && !second.is_leaf(v))
                return 0;
            return first.is_leaf(u) && second.is_leaf(v) && first.taxa[u] == second.taxa[v]
                       ? 1
                       : forbidden;
        };
        const auto asked = first.is_rooted ? bg::rooting::keep_ancestry : bg::rooting::none;
        return bg::maximum_common_embedding_weight(
                   first.g, second.g, bg::vertex_weight_map(weight).roots(0, 0).root_by(asked))
            .value_or(0);
    }

    auto solve(std::size_t memory = std::size_t(1) << 30) const
    {
        const int* const taxa1 = first.taxa.data();
        const int* const taxa2 = second.taxa.data();
        const auto limit = bg::memory_limit(memory);
        return first.is_rooted
                   ? bg::maximum_agreement_subtree(first.g, second.g, taxa1, taxa2,
                                                   limit.keep_ancestry(0, 0))
                   : bg::maximum_agreement_subtree(first.g, second.g, taxa1, taxa2, limit);
    }

    /// The leaves agree, and the other pairs are just those where they branch.
    void check(const bg::agreement_subtree_result<graph, graph>& found, int expected) const
    {
        BOOST_TEST_REQUIRE(found.weight == expected);
        pairs chosen = start();
        std::set<std::pair<int, int>> branching;
        for (int i = 0; i < found.weight; ++i)
        {
            const std::pair<int, int> leaf = found.mapping.at(i);
            BOOST_TEST_REQUIRE(can_add(chosen, leaf.first, leaf.second));
            for (std::size_t j = 1; j < chosen.size(); ++j)
                branching.emplace(first.median(chosen[0].first, chosen[j].first, leaf.first),
                                  second.median(chosen[0].second, chosen[j].second, leaf.second));
            chosen.push_back(leaf);
        }
        pairs rest(found.mapping.begin() + found.weight, found.mapping.end());
        std::sort(rest.begin(), rest.end());
        BOOST_TEST((rest == pairs(branching.begin(), branching.end())));
    }
};

/// Binary or with polytomies and chains, sometimes in two parts, with taxa that may be missing or
/// repeat.
taxon_case random_taxon_case(int most_leaves, std::mt19937& random)
{
    const auto below = [&](int bound) { return families::below(bound, random); };
    const int leaves = 1 + below(most_leaves);
    const int taxa = below(3) == 0 ? 1 + leaves / 2 + below(leaves) : 3 * leaves;
    const auto make = [&] {
        const int shape = below(6);
        families::parents tree = shape < 3    ? families::random_binary_tree(leaves, random)
                                 : shape == 3 ? families::random_tree(2 * leaves, random)
                                 : shape == 4
                                     ? families::with_hubs(2 * leaves - 1, 1 + below(3), random)
                                     : families::path_like(2 * leaves, random);
        if (below(12) == 0)
            tree[below(static_cast<int>(tree.size()))] = -1;
        return families::with_shuffled_taxa(tree, random);
    };
    const auto disturb = [&](families::phylogeny made) {
        for (int changes = below(4); changes > 0 && made.tree.size() > 1; --changes)
        {
            const int v = 1 + below(static_cast<int>(made.tree.size()) - 1);
            made.tree[v] = below(v);
        }
        for (int& taxon : made.taxa)
            taxon = (taxon < 0 ? below(taxa) : taxon) % taxa;
        return made;
    };
    const families::phylogeny base = make();
    const bool is_rooted = below(2) == 0;
    return {{disturb(base), is_rooted}, {disturb(below(2) == 0 ? base : make()), is_rooted}};
}

struct unhashable
{
    int value;
    bool operator==(const unhashable& other) const { return value == other.value; }
};
} // namespace agreement_tests

BOOST_AUTO_TEST_SUITE(agreement_subtrees)
using namespace agreement_tests;

BOOST_AUTO_TEST_CASE(equal_exhaustive_search)
{
    std::mt19937 random(1);
    for (int i = 0; i < 800; ++i)
        BOOST_TEST_CONTEXT("case " << i)
        {
            const taxon_case c = random_taxon_case(7, random);
            c.check(c.solve(), c.search(c.start(), 0));
        }
}

BOOST_AUTO_TEST_CASE(equal_the_embedding)
{
    std::mt19937 random(2);
    for (int i = 0; i < 200; ++i)
        BOOST_TEST_CONTEXT("case " << i)
        {
            const taxon_case c = random_taxon_case(40, random);
            c.check(c.solve(), c.by_embedding());
        }
}

BOOST_AUTO_TEST_CASE(deep_trees_and_little_memory)
{
    std::mt19937 random(3);
    for (const bool is_rooted : {false, true})
    {
        const auto deep = [&] {
            return taxon_tree(families::with_shuffled_taxa(families::caterpillar(301), random),
                              is_rooted);
        };
        const taxon_case c{deep(), deep()};
        const int expected = c.by_embedding();
        c.check(c.solve(), expected);
        c.check(c.solve(300000), expected);
        BOOST_CHECK_THROW(c.solve(100), bg::memory_limit_exceeded);
    }
}

// These trees are cut into sections, and into more of them under the lower limit.
BOOST_AUTO_TEST_CASE(ladders_equal_the_embedding)
{
    std::mt19937 random(5);
    for (int i = 0; i < 12; ++i)
        BOOST_TEST_CONTEXT("case " << i)
        {
            families::phylogeny made = families::with_shuffled_taxa(
                i % 3 == 0 ? families::caterpillar(101) : families::path_like(130, random), random);
            for (int& taxon : made.taxa)
                taxon = i % 4 < 2 ? taxon : taxon % 30;
            const auto disturbed = [&] {
                families::phylogeny copy = made;
                for (int changes = i % 5 * 3; changes > 0; --changes)
                {
                    const int v =
                        1 + families::below(static_cast<int>(copy.tree.size()) - 1, random);
                    copy.tree[v] = std::max(0, v - 1 - families::below(8, random));
                }
                return taxon_tree(copy, i % 2 == 0);
            };
            const taxon_case c{disturbed(), disturbed()};
            const int expected = c.by_embedding();
            c.check(c.solve(), expected);
            c.check(c.solve(100000), expected);
        }
}

// All spans along these ladders would take 10 MB or more. The walk is called by itself, since
// a public call would hide its refusal.
BOOST_AUTO_TEST_CASE(the_spans_of_ladders_need_little_memory)
{
    namespace detail = bg::detail;
    constexpr int order = 1201;
    const families::parents ladder = families::caterpillar(order);
    detail::flat_edges edges;
    for (int v = 1; v < order; ++v)
        edges.push_back({ladder[v], v});
    detail::flat_forest forest;
    detail::peel_forest(order, edges, forest);
    std::vector<int> taxa(order);
    std::iota(taxa.begin(), taxa.end(), 0);
    std::vector<int> exchanged = taxa;
    std::swap(exchanged[101], exchanged[901]);
    for (const int root : {0, detail::none})
    {
        const auto [g, h] = detail::shared_leaf_trees({forest, taxa.data(), root},
                                                      {forest, exchanged.data(), root});
        detail::work_control control(1, 1 << 20, {});
        const detail::span_sizes sizes(g, h, control.memory_limit());
        detail::span_walk walk(g, h, sizes, root == 0, control);
        BOOST_TEST(walk.spell_out(walk.run()).size() == 601U - 2);
    }
}

BOOST_AUTO_TEST_CASE(polytomies_are_facts_and_cheap)
{
    constexpr int leaves = 20000;
    std::mt19937 random(4);
    const auto star = families::with_shuffled_taxa(families::star(leaves + 1), random);
    const auto binary =
        families::with_shuffled_taxa(families::random_binary_tree(leaves, random), random);
    const graph polytomy = make_graph(star.tree);
    const graph resolved = make_graph(binary.tree);
    const int* const taxa = star.taxa.data();
    constexpr std::size_t no_dense_table = 64 << 20;
    const auto limit = bg::memory_limit(no_dense_table);
    BOOST_TEST(bg::maximum_agreement_subtree(polytomy, polytomy, taxa, taxa, limit).weight
               == leaves);
    BOOST_TEST(
        bg::maximum_agreement_subtree(polytomy, resolved, taxa, binary.taxa.data(), limit).weight
        == 3);
}

BOOST_AUTO_TEST_CASE(reads_any_taxa_at_leaves_only)
{
    const graph fork = make_graph(5, {{0, 1}, {1, 2}, {1, 3}, {3, 4}});
    std::set<std::size_t> asked;
    const auto taxa = boost::make_function_property_map<std::size_t>([&](std::size_t v) {
        asked.insert(v);
        return unhashable{static_cast<int>(v)};
    });
    BOOST_TEST(bg::maximum_agreement_subtree_weight(fork, fork, taxa, taxa, bg::keep_ancestry(0, 0))
                   .value()
               == 2);
    BOOST_TEST((asked == std::set<std::size_t>{2, 4}));

    std::vector<std::size_t> image(5);
    bg::maximum_agreement_subtree(fork, fork, taxa, taxa, bg::isomorphism_map(image.data()));
    BOOST_TEST(
        (image == std::vector<std::size_t>{0, 1, 2, boost::graph_traits<graph>::null_vertex(), 4}));
}

BOOST_AUTO_TEST_CASE(strings_by_value_meet_views)
{
    const graph star = make_graph(4, {{0, 1}, {0, 2}, {0, 3}});
    const std::array<std::string_view, 4> views{
        "", "Quercus robur fastigiata", "Ulmus glabra horizontalis", "Taxus baccata dovastoniana"};
    const auto copies = boost::make_function_property_map<std::size_t>(
        [&](std::size_t v) { return std::string(views.at(v)); });
    BOOST_TEST(bg::maximum_agreement_subtree(star, star, copies, views.data()).weight == 3);
}

BOOST_AUTO_TEST_CASE(takes_containers_callables_and_c_strings)
{
    const graph star = make_graph(4, {{0, 1}, {0, 2}, {0, 3}});
    const auto agreeing = [&](const auto& taxa1, const auto& taxa2) {
        return bg::maximum_agreement_subtree(star, star, taxa1, taxa2).weight;
    };
    const std::vector<std::string> strings{"", "oak", "elm", "yew"};
    const char* const literals[] = {"", "elm", nullptr, "oak"};
    const std::map<std::size_t, std::string> of_leaves{{1, "fir"}, {2, "ash"}, {3, "yew"}};
    const auto texts = [&](std::size_t v) { return strings[v].c_str(); };
    BOOST_TEST(agreeing(texts, literals) == 2);
    BOOST_TEST(agreeing(strings, literals) == 2);
    BOOST_TEST(agreeing(strings, of_leaves) == 1);
    BOOST_TEST(
        agreeing(strings, [calls = 0](std::size_t) mutable { return ++calls == 1 ? "oak" : "fir"; })
        == 1);
    check_throws<std::out_of_range>("has the size 2",
                                    [&] { agreeing(strings, std::vector<std::string>(2)); });
}

BOOST_AUTO_TEST_CASE(no_result_and_bad_input)
{
    const graph path = make_graph(families::path(3));
    const std::array<std::string, 3> trees{"oak", "", "elm"};
    const std::array<const char*, 3> others{"fir", "", "yew"};
    BOOST_TEST(!bg::maximum_agreement_subtree_weight(path, path, trees.data(), others.data()));
    BOOST_TEST(
        bg::maximum_agreement_subtree(path, graph(), trees.data(), trees.data()).mapping.empty());
    const graph ring = make_graph(3, {{0, 1}, {1, 2}, {2, 0}});
    check_throws<bg::not_a_tree>("the second graph", [&] {
        bg::maximum_agreement_subtree(path, ring, trees.data(), trees.data());
    });
    check_throws<std::invalid_argument>("root", [&] {
        bg::maximum_agreement_subtree(path, path, trees.data(), trees.data(),
                                      bg::keep_ancestry(0, 3));
    });
    BOOST_CHECK_THROW(bg::maximum_agreement_subtree(path, path, trees.data(), trees.data(),
                                                    bg::progress([](double) { return false; })),
                      bg::cancelled);
}

BOOST_AUTO_TEST_SUITE_END()
