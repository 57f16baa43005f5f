// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The forms that weights and parameters can take, and the errors for bad ones.

#include "support/checks.hpp"
#include "support/tree_case.hpp"

#include <Eigen/Core>
#include <boost/property_map/function_property_map.hpp>

#include <cstdint>
#include <limits>
#include <map>
#include <string>
#include <type_traits>

using namespace support;

namespace
{
template <class Weight>
auto constant(Weight weight)
{
    return bg::vertex_weight_map(boost::static_property_map<Weight>(weight));
}

graph path(int order)
{
    return make_graph(families::path(order));
}

void check_not_a_tree(const pairs& edges, const std::string& expected)
{
    const graph bad = make_graph(5, edges);
    check_throws<bg::not_a_tree>("the first graph is not a tree or forest: it has " + expected,
                                 [&] { bg::maximum_common_subtree(bad, path(2)); });
    check_throws<bg::not_a_tree>("the second graph is not a tree or forest: it has " + expected,
                                 [&] { bg::maximum_common_subtree_weight(path(4), bad); });
    check_throws<boost::bad_graph>("the second graph",
                                   [&] { bg::maximum_common_subtree(graph(), bad); });
}
} // namespace

BOOST_AUTO_TEST_SUITE(parameter_forms)

BOOST_AUTO_TEST_CASE(stock_chain_of_mcgregor_common_subgraphs)
{
    const graph g = path(6);
    const auto same_parity = [](std::size_t& u, std::size_t& v) { return u % 2 == v % 2; };
    const auto early = [&](graph::edge_descriptor e, graph::edge_descriptor) { return g[e] < 3; };
    const auto index = get(boost::vertex_index, g);
    const auto stock = boost::vertices_equivalent(same_parity)
                           .edges_equivalent(early)
                           .vertex_index1_map(index)
                           .vertex_index2_map(index);
    BOOST_TEST(bg::maximum_common_subtree(g, g, stock).weight == 4);
    BOOST_TEST(
        !bg::maximum_common_subtree_weight(g, g, bg::roots(0, 1).vertices_equivalent(same_parity)));
}

BOOST_AUTO_TEST_CASE(no_assignment_drops_a_keyword)
{
    using shorter = decltype(bg::threads(2));
    using longer = decltype(bg::threads(2).memory_limit(5));
    BOOST_TEST((std::is_assignable_v<shorter&, shorter>));
    BOOST_TEST((!std::is_assignable_v<shorter&, longer>));
}

BOOST_AUTO_TEST_CASE(root_by_chooses_among_the_rootings)
{
    std::mt19937 random(5);
    int all_differ = 0;
    for (int round = 0; round < 100; ++round)
    {
        const tree_case c = random_case(12, random);
        const auto weigh = [&](const auto& given) {
            return bg::maximum_common_subtree_weight(c.g, c.h, given);
        };
        const auto weigh_by = [&](bg::rooting rule) {
            return weigh(parameters(c).roots(0, 0).root_by(rule));
        };
        const auto unrooted = weigh(parameters(c));
        const auto with_ancestry = weigh(parameters(c).keep_ancestry(0, 0));
        const auto rooted = weigh(parameters(c).roots(0, 0));
        BOOST_TEST((weigh_by(bg::rooting::none) == unrooted));
        BOOST_TEST((weigh_by(bg::rooting::keep_ancestry) == with_ancestry));
        BOOST_TEST((weigh_by(bg::rooting::roots) == rooted));
        all_differ += unrooted != with_ancestry && with_ancestry != rooted;
    }
    BOOST_TEST(all_differ > 0);
    // Roots that are not used need not be vertices.
    BOOST_TEST(
        bg::maximum_common_subtree(path(2), path(2), bg::roots(7, 7).root_by(bg::rooting::none))
            .weight
        == 2);
}

BOOST_AUTO_TEST_CASE(labels_of_two_types_compare_by_value)
{
    const std::vector<int> first{-1, 0, 1};
    const std::vector<unsigned> second{std::numeric_limits<unsigned>::max(), 0, 1};
    const auto labels = bg::make_label_weight_map(first.data(), second.data());
    BOOST_TEST(bg::maximum_common_subtree(path(3), path(3), bg::vertex_weight_map(labels)).weight
               == 2);
}

BOOST_AUTO_TEST_CASE(eigen_matrices_and_keyed_maps)
{
    const graph g = path(2);
    const graph h = path(3);
    const auto index = get(boost::vertex_index, g);
    Eigen::MatrixXd weights(2, 3);
    weights << 1, 0, 8, 4, 2, 16;
    const auto best = [&](auto map) {
        return bg::maximum_common_subtree(g, h, bg::vertex_weight_map(map)).weight;
    };
    BOOST_TEST(best(bg::make_matrix_weight_map(weights, index, index)) == 16);
    BOOST_TEST(best(bg::make_matrix_weight_map(weights - Eigen::MatrixXd::Ones(2, 3), index, index))
               == 15);
    check_throws<std::out_of_range>("is 2 x 2 and has no row", [&] {
        best(bg::make_matrix_weight_map(weights.leftCols(2), index, index));
    });

    std::map<std::pair<std::size_t, std::size_t>, double> sparse{{{0, 2}, 1.5}, {{1, 1}, 2}};
    BOOST_TEST(best(boost::make_assoc_property_map(sparse)) == 3.5);
}

BOOST_AUTO_TEST_CASE(interior_labels_with_a_substitution_table)
{
    using named = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                        boost::property<boost::vertex_name_t, std::string>>;
    auto g = families::to_graph<named>(families::path(3));
    const auto names = get(boost::vertex_name, g);
    names[0] = "O";
    names[1] = names[2] = "C";
    const auto score = [](const std::string& a, const std::string& b) {
        return a == b ? 1.0F : 1.5F;
    };
    const auto result = bg::maximum_common_subtree(
        g, g, bg::vertex_weight_map(bg::make_label_weight_map(names, names, score)));
    static_assert(std::is_same_v<decltype(result.weight), float>);
    BOOST_TEST(result.weight == 4);
}

BOOST_AUTO_TEST_CASE(narrow_weights_are_widened)
{
    const graph g = path(300);
    BOOST_TEST(bg::maximum_common_subtree(g, g, constant<std::uint8_t>(255)).weight == 76500);
    BOOST_TEST(bg::maximum_common_subtree(g, g, constant<unsigned>(4000000000)).weight
               == 1200000000000);
    BOOST_TEST(
        !bg::maximum_common_subtree_weight(g, g, constant(bg::forbidden_weight<std::int8_t>)));
}

BOOST_AUTO_TEST_CASE(sums_are_exact_up_to_the_limit_of_the_type)
{
    const int third = std::numeric_limits<int>::max() / 3;
    BOOST_TEST(bg::maximum_common_subtree(path(3), path(3), constant(third)).weight == 3 * third);
    check_throws<std::overflow_error>(
        "overflows", [&] { bg::maximum_common_subtree(path(4), path(4), constant(third)); });
    check_throws<std::overflow_error>(
        "overflow", [] { bg::maximum_common_subtree(path(4), path(4), constant(1e308)); });
}

BOOST_AUTO_TEST_CASE(graphs_that_are_no_forest)
{
    check_not_a_tree({{0, 1}, {1, 2}, {2, 3}, {3, 1}}, "a cycle at the edge (3, 1)");
    check_not_a_tree({{0, 1}, {4, 4}}, "a loop at the edge (4, 4)");
    check_not_a_tree({{0, 1}, {2, 3}, {3, 2}}, "a parallel edge at the edge (3, 2)");
}

BOOST_AUTO_TEST_CASE(weights_that_are_no_number)
{
    const auto with = [](double bad) {
        const any_weights<double> weight = [bad](std::size_t u, std::size_t v) {
            return u == 2 && v == 1 ? bad : 1;
        };
        return [weight] {
            bg::maximum_common_subtree(path(3), path(3), bg::vertex_weight_map(weight));
        };
    };
    const std::string place = "vertex 2 of the first graph with vertex 1 of the second is ";
    check_throws<std::invalid_argument>(place + "NaN",
                                        with(std::numeric_limits<double>::quiet_NaN()));
    check_throws<std::invalid_argument>(place + "+infinity", with(bg::forbidden_cost<double>));
}

BOOST_AUTO_TEST_CASE(bad_roots_indices_and_counts)
{
    const graph g = path(3);
    check_throws<std::invalid_argument>("root given for the second graph",
                                        [&] { bg::maximum_common_subtree(g, g, bg::roots(0, 3)); });
    check_throws<std::invalid_argument>("threads is negative",
                                        [&] { bg::maximum_common_subtree(g, g, bg::threads(-1)); });
    const auto with = [&](const std::vector<int>& index) {
        return
            [&g, index] { bg::maximum_common_subtree(g, g, bg::vertex_index2_map(index.data())); };
    };
    check_throws<std::invalid_argument>("second graph gives the index 1 to two vertices",
                                        with({1, 0, 1}));
    check_throws<std::invalid_argument>("gives the index -1, outside [0, 3)", with({0, -1, 1}));
}

BOOST_AUTO_TEST_SUITE_END()
