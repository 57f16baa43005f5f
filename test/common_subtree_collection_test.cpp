// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Collections: against a loop of single calls.

#include "support/checks.hpp"
#include "support/tree_case.hpp"

#include <boost/graph/common_subtree_collection.hpp>

#include <boost/graph/graph_archetypes.hpp>

#include <cmath>
#include <list>
#include <map>
#include <string>

using namespace support;

namespace
{
using labelled =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, std::string, int>;
using prepared = bg::prepared_tree<std::string, int>;

struct collection
{
    collection(int count, int most_vertices, unsigned seed)
    {
        std::mt19937 random(seed);
        for (int i = 0; i < count; ++i)
        {
            const int order = families::below(i == 5 ? 3000 : most_vertices, random);
            const families::parents tree = families::with_hubs(order, 1 + i % 5, random);
            labelled& g = graphs.emplace_back(order);
            for (int v = 0; v < order; ++v)
            {
                g[v] = std::string(1 + families::below(3, random), 'a');
                if (v > 0 && families::below(30, random) > 0)
                    add_edge(tree[v], v, families::below(2, random), g);
            }
            trees.push_back(bg::prepare_tree(g, bg::vertex_label_map(get(boost::vertex_bundle, g))
                                                    .edge_label_map(get(boost::edge_bundle, g))));
        }
    }

    template <class... Scores>
    auto single(std::size_t i, std::size_t j, Scores... score) const
    {
        const labelled& g = graphs[i];
        const labelled& h = graphs[j];
        return bg::maximum_common_subtree_weight(
            g, h,
            bg::vertex_weight_map(bg::make_label_weight_map(get(boost::vertex_bundle, g),
                                                            get(boost::vertex_bundle, h), score...))
                .edge_weight_map(bg::make_label_weight_map(get(boost::edge_bundle, g),
                                                           get(boost::edge_bundle, h))));
    }

    std::vector<labelled> graphs;
    std::vector<prepared> trees;
};

double by_length(const std::string& a, const std::string& b)
{
    return 1.25 - 0.75 * std::abs(static_cast<double>(a.size()) - static_cast<double>(b.size()));
}

template <class Hits, class... Scores>
void check_hits(const collection& c, std::size_t query, const Hits& hits, Scores... score)
{
    std::size_t results = 0;
    for (std::size_t i = 0; i < c.trees.size(); ++i)
        results += c.single(query, i, score...) ? 1 : 0;
    BOOST_TEST_REQUIRE(hits.size() == results);
    double last = 1;
    for (const auto& hit : hits)
    {
        const double w = c.single(query, hit.index, score...).value();
        BOOST_TEST(hit.weight == w);
        BOOST_TEST(hit.similarity
                   == w
                          / (*c.single(query, query, score...)
                             + *c.single(hit.index, hit.index, score...) - w));
        BOOST_TEST(std::exchange(last, hit.similarity) >= hit.similarity);
    }
}

/// Only has to compile.
[[maybe_unused]] void prepare_archetypes()
{
    using vertex = boost::default_constructible_archetype<
        boost::sgi_assignable_archetype<boost::equality_comparable_archetype<>>>;
    using incident = boost::incidence_graph_archetype<vertex, boost::undirected_tag,
                                                      boost::allow_parallel_edge_tag>;
    using listed = boost::vertex_list_graph_archetype<vertex, boost::undirected_tag,
                                                      boost::allow_parallel_edge_tag, incident>;
    using edge = boost::graph_traits<listed>::edge_descriptor;
    const listed& g = boost::static_object<listed>::get();
    const auto maps =
        bg::vertex_index_map(boost::readable_property_map_archetype<vertex, std::size_t>())
            .vertex_label_map(boost::readable_property_map_archetype<vertex, std::string>())
            .edge_label_map(boost::readable_property_map_archetype<edge, int>());
    static_assert(std::is_same_v<decltype(bg::prepare_tree(g, maps)), prepared>);
    static_assert(
        std::is_same_v<decltype(bg::prepare_graph(g, maps)), bg::prepared_graph<std::string, int>>);
}
} // namespace

BOOST_AUTO_TEST_SUITE(collections)

BOOST_AUTO_TEST_CASE(all_pairs_equal_single_calls)
{
    const collection c(150, 40, 1);
    const auto weights = bg::common_subtree_weight_matrix(c.trees, bg::threads(3));
    BOOST_TEST((weights == bg::common_subtree_weight_matrix(c.trees)));
    BOOST_TEST((weights == weights.transpose()));
    std::size_t calls = 0;
    const std::list<prepared> rows(c.trees.begin(), c.trees.begin() + 30);
    bg::all_pairs_common_subtrees(
        rows, c.trees,
        [&](std::size_t i, std::size_t j, std::optional<double> weight) {
            BOOST_TEST_REQUIRE(calls++ == i * 150 + j);
            BOOST_TEST_REQUIRE((weight == c.single(i, j, by_length)));
        },
        bg::vertex_score(by_length).threads(2));
    BOOST_TEST(calls == 30 * 150U);
    for (int i = 0; i < 150; i += 7)
        for (int j = 0; j < 150; ++j)
            BOOST_TEST_REQUIRE(weights(i, j) == c.single(i, j).value_or(forbidden));
}

BOOST_AUTO_TEST_CASE(search_ranks_by_similarity)
{
    const collection c(60, 30, 2);
    const auto hits = bg::search_common_subtrees(c.trees[7], c.trees);
    check_hits(c, 7, hits);
    check_hits(
        c, 7,
        bg::search_common_subtrees(c.trees[7], c.trees, bg::vertex_score(by_length).threads(2)),
        by_length);
    const auto top = bg::search_common_subtrees(c.trees[7], c.trees, bg::top_k(3));
    BOOST_TEST_REQUIRE(top.size() == 3U);
    BOOST_TEST(top[0].index == 7U);
    BOOST_TEST(top[2].index == hits[2].index);
    BOOST_TEST(bg::search_common_subtrees(c.trees[7], std::vector<prepared>()).empty());
}

BOOST_AUTO_TEST_CASE(labels_come_from_any_map_and_c_strings_count_by_text)
{
    const graph g = make_graph(families::path(3));
    std::vector<bg::prepared_tree<const char*>> trees;
    for (const char* last : {"c", "c", "d"})
    {
        std::vector<std::string> texts{"a", "b", last};
        const std::vector<const char*> labels{texts[0].c_str(), texts[1].c_str(), texts[2].c_str()};
        trees.push_back(bg::prepare_tree(g, bg::vertex_label_map(labels)));
        for (std::string& text : texts)
            text[0] = 'x';
    }
    const std::map<std::size_t, const char*> with_null{{0, "a"}, {1, nullptr}, {2, "c"}};
    trees.push_back(bg::prepare_tree(g, bg::vertex_label_map(with_null)));
    trees.push_back(
        bg::prepare_tree(g, bg::vertex_label_map([](std::size_t v) { return v > 0 ? "b" : "a"; })));
    BOOST_TEST(
        (bg::common_subtree_weight_matrix(trees).row(0) == Eigen::RowVectorXi{{3, 3, 2, 1, 2}}));
}

BOOST_AUTO_TEST_CASE(a_late_large_weight_repeats_no_pair)
{
    std::vector<bg::prepared_tree<int>> rows;
    const graph g = make_graph(families::path(3));
    rows.reserve(40000);
    for (int i = 0; i < 40000; ++i)
        rows.push_back(bg::prepare_tree(
            g, bg::vertex_label_map(boost::static_property_map<int>(i < 39999 ? 1 : 600000000))));
    std::size_t calls = 0;
    bg::all_pairs_common_subtrees(
        rows, std::vector{rows[0]},
        [&](std::size_t i, std::size_t, std::optional<int> weight) {
            if (calls++ != i || weight != (i < 39999 ? 3 : 1800000000))
                BOOST_FAIL("row " << i);
        },
        bg::vertex_score([](int a, int b) { return a * b; }));
    BOOST_TEST(calls == 40000U);
}

BOOST_AUTO_TEST_CASE(measures_and_the_triangle_inequality)
{
    using measure = bg::similarity_measure;
    BOOST_TEST(bg::common_subtree_similarity(2, 4, 8) == 0.2);
    BOOST_TEST(bg::common_subtree_similarity(2, 4, 8, measure::bunke_shearer) == 0.25);
    BOOST_TEST(bg::common_subtree_similarity(3, 4, 8, measure::dice) == 0.5);
    BOOST_TEST(bg::common_subtree_similarity(3, 4, 8, measure::overlap) == 0.75);
    BOOST_TEST(bg::common_subtree_similarity(0, 0, 0) == 0);

    std::mt19937 random(3);
    std::vector<bg::prepared_tree<>> trees(40);
    for (auto& tree : trees)
        tree = bg::prepare_tree(
            make_graph(families::random_tree(1 + families::below(14, random), random)));
    const Eigen::MatrixXi w = bg::common_subtree_weight_matrix(trees);
    for (const measure m : {measure::tanimoto, measure::bunke_shearer})
    {
        const auto distance = [&](int i, int j) {
            return 1 - bg::common_subtree_similarity(w(i, j), w(i, i), w(j, j), m);
        };
        int shortcuts = 0;
        for (int i = 0; i < 40; ++i)
            for (int j = 0; j < 40; ++j)
                for (int via = 0; via < 40; ++via)
                    shortcuts += distance(i, via) + distance(via, j) + 1e-12 < distance(i, j);
        BOOST_TEST(shortcuts == 0);
    }
}

BOOST_AUTO_TEST_CASE(progress_cancels_and_bad_scores_are_placed)
{
    const collection c(100, 60, 4);
    std::vector<double> seen;
    bg::common_subtree_weight_matrix(
        c.trees, bg::progress([&](double done) { return seen.emplace_back(done) >= 0; }));
    BOOST_TEST((seen.size() > 2 && std::is_sorted(seen.begin(), seen.end()) && seen.back() == 1));
    check_throws<bg::cancelled>("cancelled", [&] {
        bg::common_subtree_weight_matrix(
            c.trees, bg::threads(2).progress([](double done) { return done == 0; }));
    });
    check_throws<std::invalid_argument>("an edge of the query with one of the query is NaN", [&] {
        bg::search_common_subtrees(c.trees[5], c.trees,
                                   bg::edge_score([](int, int) { return std::nan(""); }));
    });
}

BOOST_AUTO_TEST_SUITE_END()
