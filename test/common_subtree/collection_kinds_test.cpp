// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Collections under each kind of match: against single calls, and pruned against unpruned.

#include "support/collection_cases.hpp"

#include <boost/graph/common_pieces.hpp>
#include <boost/graph/common_subtree_collection.hpp>
#include <boost/graph/maximum_agreement_subtree.hpp>
#include <boost/graph/maximum_common_bbp_subgraph.hpp>
#include <boost/graph/maximum_common_embedding.hpp>

#include <algorithm>
#include <cmath>

using namespace support;

BOOST_AUTO_TEST_SUITE(collection_kinds)

using namespace collection_cases;

namespace
{
/// `single(g, h)` is the weight by the function for one pair.
template <class Graph, class Members, class Parameters, class Single>
void check_kind(const std::vector<Graph>& graphs, const Members& members,
                const Parameters& parameters, Single single)
{
    std::vector<double> selves;
    selves.reserve(graphs.size());
    for (const Graph& g : graphs)
        selves.push_back(single(g, g).value_or(0));
    found_pairs expected;
    for (std::size_t i = 0; i < graphs.size(); ++i)
        for (std::size_t j = i; j < graphs.size(); ++j)
            if (const auto weight = single(graphs[i], graphs[j]))
                expected.emplace_back(i, j, *weight,
                                      bg::common_subtree_similarity(*weight, selves[i], selves[j]));
    BOOST_TEST(
        (pairs_of(members,
                  parameters.rank_by(measure::tanimoto).threads(1).min_similarity(any_similarity))
         == expected));
    check_pruning(members, parameters);
}

template <class Result>
auto weight_of(const Result& result)
{
    return result.mapping.empty() ? std::nullopt : std::optional(result.weight);
}
} // namespace

BOOST_AUTO_TEST_CASE(subtrees)
{
    const auto graphs = related_graphs(30, 4, 0, 1);
    check_kind(graphs, as_trees(graphs), bg::vertex_score(lopsided),
               [](const numbered& g, const numbered& h) {
                   return bg::maximum_common_subtree_weight(g, h, weights_of(g, h, lopsided));
               });
    check_kind(
        graphs, as_trees(graphs), bg::keep_ancestry(), [](const numbered& g, const numbered& h) {
            return bg::maximum_common_subtree_weight(
                g, h, weights_of(g, h).keep_ancestry(num_vertices(g) / 3, num_vertices(h) / 3));
        });
}

BOOST_AUTO_TEST_CASE(embeddings)
{
    const auto graphs = related_graphs(30, 3, 0, 2);
    check_kind(
        graphs, as_trees(graphs), bg::skip_cost(0.25), [](const numbered& g, const numbered& h) {
            return bg::maximum_common_embedding_weight(g, h, weights_of(g, h).skip_cost(0.25));
        });
    const auto cost = [](int label) { return label == 0 ? bg::forbidden_cost<int> : label - 1; };
    check_kind(graphs, as_trees(graphs), bg::skip_cost(cost).roots(),
               [&](const numbered& g, const numbered& h) {
                   return bg::maximum_common_embedding_weight(
                       g, h,
                       weights_of(g, h)
                           .roots(num_vertices(g) / 3, num_vertices(h) / 3)
                           .skip_cost1_map([&](std::size_t v) { return cost(g[v]); })
                           .skip_cost2_map([&](std::size_t v) { return cost(h[v]); }));
               });
}

BOOST_AUTO_TEST_CASE(agreement)
{
    const auto graphs = related_graphs(30, 12, 0, 3);
    check_kind(graphs, as_trees(graphs), bg::match_by(bg::match_kind::agreement),
               [](const numbered& g, const numbered& h) {
                   return bg::maximum_agreement_subtree_weight(g, h, get(boost::vertex_bundle, g),
                                                               get(boost::vertex_bundle, h));
               });
}

BOOST_AUTO_TEST_CASE(subgraphs)
{
    const auto graphs = related_graphs(30, 3, 1, 4);
    check_kind(graphs, as_graphs(graphs), bg::lone_ring_vertices(false),
               [](const numbered& g, const numbered& h) {
                   return bg::maximum_common_bbp_subgraph_weight(
                       g, h, weights_of(g, h).lone_ring_vertices(false));
               });
    check_kind(graphs, as_graphs(graphs), bg::vertex_score(lopsided),
               [](const numbered& g, const numbered& h) {
                   return bg::maximum_common_bbp_subgraph_weight(g, h, weights_of(g, h, lopsided));
               });
}

BOOST_AUTO_TEST_CASE(direction_order_and_pieces)
{
    using kind = bg::match_kind;
    const auto graphs = with_arcs(related_graphs(9, 3, 0, 11));
    const auto trees = as_trees(graphs);
    const auto equal_edges = [](int a, int b) { return a == b ? 0 : forbidden; };
    for (const auto& [roots, keeps_direction, keeps_order] :
         {std::tuple(bg::rooting::none, false, false),
          {bg::rooting::none, true, false},
          {bg::rooting::none, true, true},
          {bg::rooting::keep_ancestry, false, true},
          {bg::rooting::roots, false, true}})
        for (const kind chosen : {kind::subtree, kind::embedding})
            for (const std::optional<int> cost : {std::optional<int>(), {keeps_order ? 1 : 0}})
            {
                const auto with_rules = [&, roots = roots, keeps_direction = keeps_direction,
                                         keeps_order = keeps_order](const auto& chain) {
                    return chain.root_by(roots)
                        .keep_direction(keeps_direction)
                        .keep_order(keeps_order)
                        .match_by(chosen);
                };
                const auto rules = with_rules(bg::piece_cost(cost));
                check_kind(graphs, trees, rules, [&](const directed& g, const directed& h) {
                    // A cost that nothing can pay leaves the best single piece.
                    return weight_of(
                        bg::common_pieces(g, h,
                                          with_rules(weights_of(g, h))
                                              .roots(num_vertices(g) / 3, num_vertices(h) / 3)
                                              .piece_cost(cost.value_or(1000))));
                });
                const auto by_numbers = rules.min_similarity(0.3);
                if (!cost)
                    BOOST_TEST((pairs_of(as_numbers(graphs), by_numbers)
                                == pairs_of(trees, by_numbers.edge_score(equal_edges))));
            }
}

BOOST_AUTO_TEST_CASE(pieces_with_scores_and_rings)
{
    auto forests = related_graphs(14, 4, 0, 12);
    forests.insert(forests.begin(), lattice(60, 1)); // Long enough to give the engine's lanes.
    check_kind(forests, as_trees(forests), bg::vertex_score(lopsided).piece_cost(2),
               [](const numbered& g, const numbered& h) {
                   return weight_of(
                       bg::common_pieces(g, h, weights_of(g, h, lopsided).piece_cost(2)));
               });
    const auto graphs = related_graphs(16, 3, 1, 13);
    check_kind(graphs, as_graphs(graphs), bg::piece_cost(0.5),
               [](const numbered& g, const numbered& h) {
                   return weight_of(bg::common_pieces(
                       g, h, weights_of(g, h).piece_cost(0.5).match_by(bg::match_kind::subgraph)));
               });
}

BOOST_AUTO_TEST_CASE(a_prepared_tree_keeps_the_order_of_opposite_arcs)
{
    // The arcs from the root list the labels 1, 2 in the first star, and 2, 1 in the second.
    std::vector<directed> stars(2);
    for (directed& star : stars)
    {
        for (const int label : {1, 0, 2})
            add_vertex(label, star);
        const std::size_t early = &star == stars.data() ? 0 : 2;
        for (const auto& [from, to] :
             {std::pair<std::size_t, std::size_t>(0, 1), {2, 1}, {1, early}, {1, 2 - early}})
            add_edge(from, to, 0, star);
    }
    const auto by = [](bool keeps_direction, bg::rooting roots) {
        return bg::keep_direction(keeps_direction).root_by(roots).keep_order();
    };
    const auto trees = as_trees(stars);
    BOOST_TEST((hits_of(trees, 0, by(false, bg::rooting::roots))
                == found_pairs{{0, 0, 5, 1}, {0, 1, 3, 3.0 / 7}}));

    const auto refuses = [&](const char* message, const auto& members, const auto& parameters) {
        check_throws<std::invalid_argument>(message, [&] { hits_of(members, 0, parameters); });
    };
    refuses("the query has no direction", trees, by(true, bg::rooting::none));
    refuses("keep_order needs rooted", trees, by(false, bg::rooting::none));
    refuses("hangs from its source", trees, by(true, bg::rooting::roots));
    clear_out_edges(1, stars[0]);
    refuses("a second parent", as_trees(std::vector{stars[0]}), by(true, bg::rooting::none));
}

/// Each vertex has a label of its own, so a search would ask for the score of every pair.
BOOST_AUTO_TEST_CASE(a_large_member_is_not_searched_against_itself)
{
    struct counted_score
    {
        std::size_t* calls;
        int unequal;

        int operator()(int a, int b) const { return ++*calls, a == b ? 2 : unequal; }
        bool favours_equal_labels() const { return unequal <= 2; }
    };
    const auto path = [](int order) {
        numbered g = lattice(order, 1);
        for (int v = 0; v < order; ++v)
            g[v] = v;
        return g;
    };
    constexpr int order = 4097;
    const bg::numbered_collection members = as_numbers({path(3), path(order), path(4)});
    std::size_t calls = 0;
    const auto scored = [&](int unequal) {
        return bg::vertex_score(counted_score{&calls, unequal}).threads(1);
    };
    const found_pairs all = pairs_of(members, scored(1));
    BOOST_TEST((all.at(3) == found_pairs::value_type{1, 1, 2 * order, 1}));
    BOOST_TEST(calls < 100U * order);

    // Here the identity is not the best, but it shows that the large member is no hit.
    calls = 0;
    const auto hits =
        bg::search_common_subtrees(as_numbers({path(3)}), members, scored(3).top_k(2));
    BOOST_TEST((hits.size() == 2 && hits[0].index + hits[1].index == 2));
    BOOST_TEST(calls < 100U * order);
}

BOOST_AUTO_TEST_CASE(cycles_of_weightless_edges_prune_no_hit)
{
    std::vector<bg::prepared_graph<int, int>> graphs = as_graphs(related_graphs(25, 1, 1, 8));
    const auto more = as_graphs({lattice(2, 3), lattice(2, 4), lattice(2, 5), lattice(9, 1)});
    graphs.insert(graphs.end(), more.begin(), more.end());
    check_pruning(graphs, bg::edge_score([](int, int) { return 0; }));
}

BOOST_AUTO_TEST_CASE(pruning_changes_no_rounding)
{
    const auto tenths = [](int a, int b) { return a == b ? 0.7 + 0.1 * a : 0.1; };
    check_pruning(as_trees(related_graphs(60, 3, 0, 5)), bg::vertex_score(tenths).skip_cost(0.3));
}

BOOST_AUTO_TEST_CASE(counts_above_a_byte_prune_no_hit)
{
    const std::vector paths{lattice(300, 1), lattice(330, 1), lattice(420, 1)};
    const found_pairs found = hits_of(as_trees(paths), 0, bg::min_similarity(0.9));
    BOOST_TEST((found == found_pairs{{0, 0, 599, 1}, {0, 1, 599, 599.0 / 659}}));
}

BOOST_AUTO_TEST_CASE(an_unproven_pair_is_marked_or_pruned)
{
    const auto grids = as_graphs({lattice(5, 5), lattice(6, 6), lattice(2, 2)});
    const auto hits = bg::search_common_subtrees(grids[0], grids, bg::search_budget(300));
    BOOST_TEST_REQUIRE(hits.size() == 3U);
    for (const auto& hit : hits)
        BOOST_TEST((hit.index != 1 || !hit.is_proven));

    const std::vector rows{grids[0]};
    const std::vector columns{grids[1]};
    int calls = 0;
    const auto count = [&](std::size_t, std::size_t, std::optional<int>) { ++calls; };
    const auto run = [&](double least, bool accepts) {
        bg::all_pairs_common_subtrees(
            rows, columns, count,
            bg::search_budget(300).min_similarity(least).accept_unproven(accepts));
    };
    check_throws<bg::search_budget_exceeded>("past its budget", [&] { run(0.6, false); });
    run(0.7, false); // The bound is 65 of 96.
    BOOST_TEST(calls == 0);
    run(0.6, true);
    BOOST_TEST(calls == 1);
}

BOOST_AUTO_TEST_CASE(a_search_that_finds_nothing_in_its_budget_is_marked)
{
    const auto grids = as_graphs({lattice(5, 5), lattice(6, 6)});
    const auto hits = bg::search_common_subtrees(grids[0], std::vector{grids[1]},
                                                 bg::search_budget(0).lone_ring_vertices(false));
    BOOST_TEST_REQUIRE(hits.size() == 1U);
    BOOST_TEST(!hits[0].is_proven);
}

BOOST_AUTO_TEST_CASE(equal_members_are_weighed_once)
{
    const auto two = as_graphs(related_graphs(2, 3, 1, 6));
    const auto scores_for = [&](std::size_t copies) {
        std::vector<bg::prepared_graph<int, int>> members;
        for (std::size_t i = 0; i < copies; ++i)
            members.insert(members.end(), two.begin(), two.end());
        int calls = 0;
        const auto weights =
            bg::common_subtree_weight_matrix(members, bg::vertex_score([&](int a, int b) {
                                                 ++calls;
                                                 return lopsided(a, b);
                                             }));
        BOOST_TEST(weights(2 * copies - 2, 2 * copies - 1) == weights(0, 1));
        return calls;
    };
    BOOST_TEST(scores_for(2) > 0);
    BOOST_TEST(scores_for(100) == scores_for(2));
}

BOOST_AUTO_TEST_CASE(numbered_members_equal_prepared_ones)
{
    using kind = bg::match_kind;
    const auto forests = related_graphs(20, 4, 0, 9);
    const auto trees = as_trees(forests);
    const bg::numbered_collection numbers = as_numbers(forests);
    const auto equal_edges = [](int a, int b) { return a == b ? 0 : forbidden; };
    const auto by = [](kind chosen, bg::rooting roots, int skip_cost) {
        return bg::match_by(chosen).root_by(roots).skip_cost(skip_cost).min_similarity(0.3);
    };
    const auto similar = bg::min_similarity(0.3);
    const found_pairs subtrees = pairs_of(numbers, by(kind::subtree, bg::rooting::none, 0));
    BOOST_TEST(subtrees.size() > 2 * forests.size());
    BOOST_TEST((subtrees == pairs_of(trees, similar.edge_score(equal_edges))));
    BOOST_TEST((pairs_of(numbers, by(kind::embedding, bg::rooting::roots, 1))
                == pairs_of(trees, similar.edge_score(equal_edges).skip_cost(1).roots())));
    BOOST_TEST((pairs_of(numbers, by(kind::agreement, bg::rooting::keep_ancestry, 0))
                == pairs_of(trees, similar.match_by(kind::agreement).keep_ancestry())));
    const auto graphs = related_graphs(20, 3, 1, 10);
    BOOST_TEST((pairs_of(as_numbers(graphs), by(kind::subgraph, bg::rooting::none, 0))
                == pairs_of(as_graphs(graphs), similar.edge_score(equal_edges))));

    found_pairs hits;
    for (const auto& hit :
         bg::search_common_subtrees(as_numbers({forests[7]}), numbers,
                                    bg::vertex_score(bounded_score()).edge_score(1).top_k(5)))
        hits.emplace_back(7, hit.index, hit.weight, hit.similarity);
    BOOST_TEST((hits == hits_of(trees, 7, bg::vertex_score(lopsided).top_k(5))));

    found_pairs others = subtrees;
    others.erase(
        std::remove_if(others.begin(), others.end(),
                       [](const auto& pair) { return std::get<0>(pair) == std::get<1>(pair); }),
        others.end());
    BOOST_TEST(
        (pairs_of(numbers, by(kind::subtree, bg::rooting::none, 0).skip_diagonal(true)) == others));
}

BOOST_AUTO_TEST_CASE(numbered_members_are_checked)
{
    using ends = std::vector<std::pair<int, int>>;
    constexpr int none = bg::numbered_collection::no_taxon;
    const std::vector<int> star{none, 0, 1, none};
    const ends rays{{0, 1}, {0, 2}, {0, 3}};
    bg::numbered_collection members;
    using refusal = std::invalid_argument;
    check_throws<refusal>("an edge to a vertex that it lacks", [&] {
        members.add(star, ends{{0, 4}});
    });
    check_throws<refusal>("a label for each edge", [&] { members.add(star, rays, star); });
    check_throws<refusal>("a root that is none", [&] { members.add(star, rays, {}, 4); });
    members.add(star, rays);
    const auto pairs_by = [&](bg::match_kind kind, bg::rooting roots, int skip_cost) {
        return pairs_of(members,
                        bg::match_by(kind).root_by(roots).skip_cost(skip_cost).min_similarity(0.3));
    };
    const auto unrooted = bg::rooting::none;
    BOOST_TEST((pairs_by(bg::match_kind::agreement, unrooted, 0) == found_pairs{{0, 0, 2, 1}}));
    check_throws<refusal>("a vertex of tree 0 has the label -1",
                          [&] { pairs_by(bg::match_kind::subtree, unrooted, 0); });
    check_throws<refusal>("skip_cost goes with",
                          [&] { pairs_by(bg::match_kind::subtree, unrooted, 1); });
    check_throws<refusal>("takes no roots",
                          [&] { pairs_by(bg::match_kind::subgraph, bg::rooting::roots, 0); });
}

BOOST_AUTO_TEST_CASE(what_does_not_fit_is_refused)
{
    const auto graphs = related_graphs(5, 3, 0, 7);
    const auto trees = as_trees(graphs);
    const auto refuses = [](const char* message, const auto& members, const auto& parameters) {
        check_throws<std::invalid_argument>(message, [&] { hits_of(members, 0, parameters); });
    };
    refuses("the query has no root", std::vector{bg::prepare_tree(graphs[0], labels_of(graphs[0]))},
            bg::keep_ancestry());
    BOOST_TEST(bg::prepare_tree(graphs[0], boost::root_vertex(0)).order()
               == num_vertices(graphs[0]));
    refuses("min_similarity is NaN", trees, bg::min_similarity(std::nan("")));
    refuses("the skip cost is negative", trees, bg::skip_cost(-0.5));
    refuses("goes with prepare_graph", trees, bg::match_by(bg::match_kind::subgraph));
    refuses("neither roots nor a score", trees, bg::match_by(bg::match_kind::agreement).roots());
}

BOOST_AUTO_TEST_SUITE_END()
