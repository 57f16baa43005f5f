// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Cores of collections: against exhaustive search and the functions for two.

#include "support/checks.hpp"
#include "support/core_cases.hpp"

#include <boost/graph/maximum_agreement_subtree.hpp>
#include <boost/graph/maximum_common_bbp_subgraph.hpp>
#include <boost/graph/maximum_common_subtree.hpp>

#include <chrono>
#include <cmath>
#include <functional>
#include <numeric>

namespace
{
BOOST_AUTO_TEST_SUITE(cores)

using namespace support::core_cases;

/// The places are valid, the edges are those between them, and no member that has it is left out.
void check_places(const bg::common_core_result& core, const members& all, int needed,
                  const rules& asked, bool tries_the_others)
{
    BOOST_TEST_REQUIRE((core.weight == 0 ? core.members.empty()
                                         : static_cast<int>(core.members.size()) >= needed));
    if (core.weight == 0)
        return;
    const auto& [first, own] = core.members[0];
    auto listed = core.members.begin();
    for (std::size_t index = 0; index < all.size(); ++index)
    {
        const bool is_listed = listed != core.members.end() && listed->index == index;
        support::core_definition::mapping pairs;
        for (int v = 0; v < core.weight; ++v)
            pairs.emplace_back(own.at(v), is_listed ? listed->mapping.at(v) : 0);
        const support::core_definition definition(all[first], all[index], asked);
        if (is_listed)
            BOOST_TEST(definition.is_valid(pairs));
        else if (tries_the_others)
            BOOST_TEST(!definition.can_map(pairs));
        listed += is_listed ? 1 : 0;
    }
    std::set<std::pair<std::size_t, std::size_t>> expected;
    for (const auto& [a, b] : all[first].edges)
    {
        const std::size_t i = std::find(own.begin(), own.end(), a) - own.begin();
        const std::size_t j = std::find(own.begin(), own.end(), b) - own.begin();
        if (std::max(i, j) < own.size())
            expected.insert(std::minmax(i, j));
    }
    BOOST_TEST((std::set(core.edges.begin(), core.edges.end()) == expected));
    if (asked.keeps_ancestry)
        for (const auto& [parent, child] : core.edges)
            BOOST_TEST(all[first].parents_from(0)[own[child]] == static_cast<int>(own[parent]));
}

void check_exhaustively(const members& all, bg::match_kind kind, const rules& asked, int lacking)
{
    const int count = static_cast<int>(all.size());
    const int needed = std::max(1, count - lacking);
    const auto core =
        bg::common_core(numbered(all), parameters_of(kind, asked, 1.0 * needed / count));
    BOOST_TEST(core.is_proven);
    BOOST_TEST(core.weight == support::largest_core(all, needed, asked));
    check_places(core, all, needed, asked, true);
}

BOOST_AUTO_TEST_CASE(of_trees_equal_exhaustive_search)
{
    std::mt19937 random(1);
    for (int round = 0; round < 90; ++round)
    {
        members all(1 + below(5, random));
        for (plain_member& m : all)
            m = labelled(
                altered(edges_of(families::random_tree(3 + below(6, random), random)), 0, random),
                3 + round % 10, random);
        BOOST_TEST_CONTEXT("round " << round)
        check_exhaustively(all, bg::match_kind::subtree, {round % 3 > 0, round % 3 == 2},
                           below(3, random));
    }
}

BOOST_AUTO_TEST_CASE(of_graphs_equal_exhaustive_search)
{
    std::mt19937 random(2);
    for (int round = 0; round < 120; ++round)
    {
        const auto common = altered(families::random_outerplanar(5 + below(4, random), 5, random),
                                    round % 5, random);
        members all(1 + below(5, random));
        for (plain_member& m : all)
            m = labelled(families::renumbered(altered(common, below(3, random), random), random),
                         6 + round % 30, random);
        BOOST_TEST_CONTEXT("round " << round)
        check_exhaustively(all, bg::match_kind::subgraph, {false, false, round % 2 == 0},
                           below(3, random));
    }
}

/// With four seeds or more, the verdicts on the parts of one serve the next.
BOOST_AUTO_TEST_CASE(of_a_series_equal_exhaustive_search)
{
    std::mt19937 random(10);
    for (int round = 0; round < 12; ++round)
    {
        const bool has_rings = round % 2 == 0;
        const rules asked{!has_rings && round % 3 > 0, !has_rings && round % 3 == 2,
                          round % 4 != 0};
        const auto common = has_rings ? families::random_outerplanar(7, 4, random)
                                      : edges_of(families::random_tree(7, random));
        members all(16);
        for (plain_member& m : all)
            m = labelled(families::renumbered(altered(common, has_rings ? 1 : 0, random), random),
                         12, random);
        BOOST_TEST_CONTEXT("round " << round)
        check_exhaustively(all, has_rings ? bg::match_kind::subgraph : bg::match_kind::subtree,
                           asked, 2 + below(10, random));
    }
}

/// Two members are left to the engines for pairs. With a copy of one, they are searched.
BOOST_AUTO_TEST_CASE(of_two_are_the_optimum_of_the_pair)
{
    std::mt19937 random(3);
    for (int round = 0; round < 40; ++round)
    {
        const bool has_rings = round % 2 == 0;
        const rules asked{!has_rings && round % 3 > 0, !has_rings && round % 3 == 2,
                          round % 4 != 0};
        members all(2);
        for (plain_member& m : all)
            m = labelled(has_rings ? altered(families::random_outerplanar(25, 5, random), 1, random)
                                   : edges_of(families::with_hubs(50, 1 + round % 9, random)),
                         12, random);
        const labelled_graph g = graph_of(all[0]);
        const labelled_graph h = graph_of(all[1]);
        const auto equal = bg::vertices_equivalent([&](auto u, auto v) {
                               return g[u] == h[v];
                           }).edges_equivalent([&](auto e, auto f) { return g[e] == h[f]; });
        const auto weight =
            !asked.keeps_ancestry
                ? bg::maximum_common_bbp_subgraph_weight(
                    g, h, equal.lone_ring_vertices(asked.lone_ring_vertices))
                : bg::maximum_common_subtree_weight(
                    g, h,
                    equal.roots(0, 0).root_by(asked.maps_roots ? bg::rooting::roots
                                                               : bg::rooting::keep_ancestry));
        const auto kind = has_rings ? bg::match_kind::subgraph : bg::match_kind::subtree;
        for (; all.size() <= 3; all.push_back(all[1]))
            BOOST_TEST_CONTEXT("round " << round << " with " << all.size())
            {
                const auto core = bg::common_core(numbered(all), parameters_of(kind, asked, 1));
                BOOST_TEST(core.weight == weight.value_or(0));
                check_places(core, all, static_cast<int>(all.size()), asked, false);
            }
    }
}

/// These take long enough for the search to ask the engines for containment and for bounds.
BOOST_AUTO_TEST_CASE(of_larger_trees_do_not_depend_on_the_seed)
{
    std::mt19937 random(4);
    for (int round = 0; round < 6; ++round)
    {
        const rules asked{round % 3 > 0, round % 3 == 2};
        members all(3);
        for (plain_member& m : all)
            m = unlabelled(edges_of(families::random_tree(26, random)));
        std::set<int> weights;
        for (int turn = 0; turn < 3; ++turn, std::rotate(all.begin(), all.begin() + 1, all.end()))
        {
            const auto core =
                bg::common_core(numbered(all), parameters_of(bg::match_kind::subtree, asked, 1));
            check_places(core, all, 3, asked, false);
            weights.insert(core.weight);
        }
        BOOST_TEST(weights.size() == 1);
    }
}

BOOST_AUTO_TEST_CASE(of_deep_wide_and_caged_members)
{
    const auto weight_of = [](bg::match_kind kind, const auto& make) {
        return bg::common_core(
                   numbered({unlabelled(make(2)), unlabelled(make(0)), unlabelled(make(1))}),
                   bg::match_by(kind))
            .weight;
    };
    const auto path = [](int more) { return edges_of(families::path(300 + more)); };
    const auto broom = [](int more) { return edges_of(families::broom(70, 40 + 10 * more)); };
    const auto grid = [](int more) { return families::grid(5, 5 + more); };
    BOOST_TEST(weight_of(bg::match_kind::subtree, path) == 300);
    BOOST_TEST(weight_of(bg::match_kind::subtree, broom) == 50);
    BOOST_TEST(weight_of(bg::match_kind::subgraph, grid) == 25);
}

/// The edges of the core are a tree that every member has on those leaves.
void check_agreed_tree(const bg::common_core_result& core, const members& all, bool is_rooted)
{
    if (core.weight == 0)
        return;
    BOOST_TEST_REQUIRE(core.members.size() == all.size());
    const std::size_t order = core.members[0].mapping.size();
    BOOST_TEST(core.edges.size() + 1 == order);
    const plain_member shape{std::vector<int>(order), {core.edges.begin(), core.edges.end()}, {}};
    std::vector<int> leaves(core.weight);
    std::iota(leaves.begin(), leaves.end(), 0);
    const auto clades =
        support::clades_of(shape, leaves, is_rooted ? std::optional<int>(order - 1) : std::nullopt);
    for (const auto& [index, mapping] : core.members)
    {
        leaves.assign(mapping.begin(), mapping.begin() + core.weight);
        for (int i = 0; i < core.weight; ++i)
            BOOST_TEST(all[index].labels[leaves[i]] == all[0].labels[core.members[0].mapping[i]]);
        BOOST_TEST(
            (support::clades_of(all[index], leaves, is_rooted ? std::optional(0) : std::nullopt)
             == clades));
        BOOST_TEST(std::set(mapping.begin(), mapping.end()).size() == order);
        const std::vector<int> parents = all[index].parents_from(is_rooted ? 0 : leaves[0]);
        for (auto [above, lower] : core.edges)
        {
            if (!is_rooted && lower == 0)
                std::swap(above, lower);
            int v = static_cast<int>(mapping[lower]);
            while (v >= 0 && v != static_cast<int>(mapping[above]))
                v = parents[v];
            BOOST_TEST(v >= 0);
        }
    }
}

auto by_agreement(bool is_rooted)
{
    return parameters_of(bg::match_kind::agreement, {is_rooted}, 1);
}

/// A few inner vertices, of any degree, that hold the taxa. A taxon or an edge may be missing.
plain_member bush(int taxa, int inner, std::mt19937& random)
{
    families::phylogeny tree{families::random_tree(inner, random), std::vector<int>(inner, -1)};
    for (int taxon = 0; taxon < taxa; ++taxon)
        if (below(40, random) > 0)
        {
            tree.tree.push_back(below(4, random) == 0 ? below(inner, random)
                                                      : taxon * inner / taxa);
            tree.taxa.push_back(taxon);
        }
    if (inner > 1 && below(10, random) == 0)
        tree.tree[inner - 1] = -1;
    return member_of(tree);
}

BOOST_AUTO_TEST_CASE(of_phylogenies_equal_exhaustive_search)
{
    std::mt19937 random(5);
    for (int round = 0; round < 120; ++round)
    {
        const int taxa = 2 + below(7, random);
        members all;
        for (const auto& tree : families::replicates(1 + below(5, random), taxa, 1, random))
            all.push_back(round % 3 == 0 ? member_of(tree)
                                         : bush(taxa, 1 + below(5, random), random));
        const bool is_rooted = round % 2 == 0;
        BOOST_TEST_CONTEXT("round " << round)
        {
            const auto core = bg::common_core(numbered(all), by_agreement(is_rooted));
            BOOST_TEST(
                core.weight
                == support::most_agreeing(all, taxa, is_rooted ? std::optional(0) : std::nullopt));
            check_agreed_tree(core, all, is_rooted);
        }
    }
}

BOOST_AUTO_TEST_CASE(of_two_phylogenies_are_their_agreement)
{
    std::mt19937 random(6);
    for (int round = 0; round < 8; ++round)
    {
        const bool is_rooted = round % 2 == 0;
        const int taxa = is_rooted ? 140 : 40;
        members all;
        for (const auto& tree : families::replicates(2, taxa, 1, random))
            all.push_back(round % 4 < 2 ? member_of(tree) : bush(taxa, 12, random));
        const labelled_graph g = graph_of(all[0]);
        const labelled_graph h = graph_of(all[1]);
        const auto in_g = [&](std::size_t v) { return g[v]; };
        const auto in_h = [&](std::size_t v) { return h[v] < 0 ? -2 : h[v]; };
        const auto weight =
            is_rooted
                ? bg::maximum_agreement_subtree_weight(g, h, in_g, in_h, bg::keep_ancestry(0, 0))
                : bg::maximum_agreement_subtree_weight(g, h, in_g, in_h);
        for (; all.size() <= 3; all.push_back(all[1]))
        {
            const auto core = bg::common_core(numbered(all), by_agreement(is_rooted));
            BOOST_TEST(core.weight == weight.value());
            check_agreed_tree(core, all, is_rooted);
        }
    }
}

members many_graphs()
{
    std::mt19937 random(7);
    members all(120);
    for (plain_member& m : all)
        m = labelled(families::random_outerplanar(20, 5, random), 6, random);
    return all;
}

members many_phylogenies(int count, int taxa)
{
    std::mt19937 random(8);
    members all;
    for (const auto& tree : families::replicates(count, taxa, 3, random))
        all.push_back(member_of(tree));
    return all;
}

BOOST_AUTO_TEST_CASE(do_not_depend_on_threads_and_can_be_cancelled)
{
    const auto check = [](const members& all, const auto& parameters) {
        const bg::numbered_collection collection = numbered(all);
        double last = -1;
        const auto one = bg::common_core(collection, parameters);
        const std::function<bool(double)> rises = [&](double done) {
            BOOST_TEST(std::exchange(last, done) <= done);
            return true;
        };
        const auto three = bg::common_core(collection, parameters.threads(3).progress(rises));
        BOOST_TEST(last == 1);
        BOOST_TEST(one.members.at(0).mapping == three.members.at(0).mapping);
        int calls = 0;
        const std::function<bool(double)> once = [&](double) { return ++calls < 2; };
        BOOST_CHECK_THROW(bg::common_core(collection, parameters.threads(3).progress(once)),
                          bg::cancelled);
    };
    check(many_graphs(), parameters_of(bg::match_kind::subgraph, {}, 0.6));
    check(many_phylogenies(30, 50), by_agreement(false));
    check(many_phylogenies(40, 300), by_agreement(true));
}

BOOST_AUTO_TEST_CASE(keep_to_the_budget_and_the_memory)
{
    std::mt19937 random(9);
    members trees(4);
    for (plain_member& m : trees)
        m = unlabelled(edges_of(families::random_tree(30, random)));
    members bushes(3);
    for (plain_member& m : bushes)
    {
        m = unlabelled(
            edges_of(families::grow(69, [&](int v) { return v < 9 ? 0 : 1 + below(8, random); })));
        std::iota(m.labels.begin() + 9, m.labels.end(), 1);
    }
    const auto check = [](const members& all, const auto& parameters) {
        const auto collection = numbered(all);
        support::check_throws<bg::search_budget_exceeded>("the search for the core", [&] {
            bg::common_core(collection, parameters.search_budget(std::chrono::seconds(0)));
        });
        auto rough = bg::common_core(collection, parameters.search_budget(0).accept_unproven(true));
        BOOST_TEST(!rough.is_proven);
        BOOST_TEST(rough.weight > 1);
        BOOST_TEST(rough.weight <= bg::common_core(collection, parameters).weight);
        return rough;
    };
    check_places(check(trees, parameters_of(bg::match_kind::subtree, {}, 1)), trees, 4, {}, false);
    check_agreed_tree(check(bushes, by_agreement(true)), bushes, true);

    const auto phylogenies = numbered(many_phylogenies(3, 50));
    try
    {
        bg::common_core(phylogenies, by_agreement(true).memory_limit(std::size_t(1000)));
        BOOST_ERROR("no exception");
    }
    catch (const bg::memory_limit_exceeded& refusal)
    {
        BOOST_TEST(
            bg::common_core(phylogenies, by_agreement(true).memory_limit(refusal.required_bytes()))
                .is_proven);
    }
}

struct unhashable
{
    int value;
    bool operator==(const unhashable& other) const { return value == other.value; }
};

BOOST_AUTO_TEST_CASE(of_prepared_members)
{
    std::vector<bg::prepared_tree<unhashable>> trees;
    std::vector<bg::prepared_graph<>> graphs;
    for (int order = 1; order <= 10; ++order)
    {
        const labelled_graph path = graph_of(unlabelled(edges_of(families::path(order))));
        std::vector<unhashable> labels(order, {7});
        labels.back() = {order};
        trees.push_back(bg::prepare_tree(path, bg::vertex_label_map(labels.data()).root_vertex(0)));
        graphs.push_back(bg::prepare_graph(graph_of(unlabelled(families::grid(2, order)))));
    }
    BOOST_TEST(bg::common_core(trees).weight == 0);
    BOOST_TEST(bg::common_core(trees, bg::min_share(0.7).roots()).weight == 3);
    BOOST_TEST(bg::common_core(trees, bg::min_share(0.8F).keep_ancestry()).weight == 2);
    BOOST_TEST(bg::common_core(trees, bg::min_share(0.81)).weight == 1);
    BOOST_TEST(bg::common_core(graphs).weight == 1);
    BOOST_TEST(bg::common_core(graphs, bg::lone_ring_vertices(false)).weight == 0);
    BOOST_TEST(bg::common_core(graphs, bg::min_share(0.3)).weight == 16);
    BOOST_TEST(bg::common_core(graphs, bg::min_share(1e-9)).weight == 20);
    support::check_throws<std::invalid_argument>("takes prepared graphs", [&] {
        bg::common_core(graphs, bg::match_by(bg::match_kind::subtree));
    });
    support::check_throws<std::invalid_argument>("labels that std::hash takes", [&] {
        bg::common_core(trees, bg::match_by(bg::match_kind::agreement));
    });
    graphs.clear();
    BOOST_TEST(bg::common_core(graphs).members.empty());
}

BOOST_AUTO_TEST_CASE(refuse_what_they_cannot_do)
{
    using kind = bg::match_kind;
    const plain_member edge = unlabelled({2, {{0, 1}}});
    const auto check = [&](const char* fault, const plain_member& last, kind of, const rules& asked,
                           double share) {
        support::check_throws<std::invalid_argument>(fault, [&] {
            bg::common_core(numbered({edge, edge, last}), parameters_of(of, asked, share));
        });
    };
    for (const double share : {0.0, 1.5, std::nan("")})
        check("min_share must be", edge, kind::subtree, {}, share);
    check("a min_share of 1", edge, kind::agreement, {}, 0.5);
    check("embedding", edge, kind::embedding, {}, 1);
    check("takes no roots", edge, kind::subgraph, {true}, 1);
    check("but not roots", edge, kind::agreement, {true, true}, 1);
    check("lone_ring_vertices", edge, kind::subtree, {false, false, false}, 1);
    check("tree 0 has one taxon at the leaves 0 and 1", edge, kind::agreement, {}, 1);
    check("tree 2 has a cycle", unlabelled(families::grid(2, 2)), kind::subtree, {}, 1);
    check("tree 2 has a loop", unlabelled({1, {{0, 0}}}), kind::subgraph, {}, 1);
    check("tree 2 has a parallel edge", unlabelled({2, {{0, 1}, {1, 0}}}), kind::subgraph, {}, 1);

    bg::numbered_collection rootless;
    rootless.add(edge.labels, edge.edges);
    support::check_throws<std::invalid_argument>("tree 0 has no root",
                                                 [&] { bg::common_core(rootless, bg::roots()); });
    for (const kind of : {kind::subtree, kind::agreement, kind::subgraph})
        for (const members& all : {members{edge, {}}, members{edge, {}, edge}})
            BOOST_TEST(bg::common_core(numbered(all), bg::match_by(of)).weight == 0);
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace
