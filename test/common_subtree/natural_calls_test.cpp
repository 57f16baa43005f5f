// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Containers, callables and C strings where a property map or a label is expected.

#include "support/checks.hpp"
#include "support/tree_case.hpp"

#include <Eigen/Core>
#include <boost/graph/all_maximum_common_subtrees.hpp>
#include <boost/graph/maximum_common_embedding.hpp>

#include <array>
#include <map>
#include <string>
#include <vector>

using namespace support;

namespace
{
const graph four_in_line = make_graph(families::path(4));

struct weights_of_first : std::vector<int>
{
};

int get(const weights_of_first& weights, const std::pair<std::size_t, std::size_t>& key)
{
    return weights[key.first];
}

template <class Labels1, class Labels2, class... Score>
auto weight_by_labels(Labels1&& first, Labels2&& second, Score... score)
{
    const auto labels = bg::make_label_weight_map(std::forward<Labels1>(first),
                                                  std::forward<Labels2>(second), score...);
    return bg::maximum_common_subtree_weight(four_in_line, four_in_line,
                                             bg::vertex_weight_map(labels))
        .value_or(0);
}
} // namespace

BOOST_AUTO_TEST_SUITE(natural_calls)

BOOST_AUTO_TEST_CASE(weight_maps_with_explicit_template_arguments)
{
    using index = boost::identity_property_map;
    const index named;
    const std::pair<std::size_t, std::size_t> key(1, 1);
    BOOST_TEST(get(bg::make_label_weight_map<index, index>(named, named), key) == 1);
    BOOST_TEST(get(bg::make_label_weight_map<index, index>(index(), named), key) == 1);
    BOOST_TEST(get(bg::make_label_weight_map<index, index>(index(), index()), key) == 1);
    BOOST_TEST(get(bg::make_label_weight_map<index>(named, named), key) == 1);
    const Eigen::MatrixXd table = Eigen::MatrixXd::Constant(2, 2, 3);
    BOOST_TEST(
        get(bg::make_matrix_weight_map<const Eigen::MatrixXd&, index, index>(table, named, named),
            key)
        == 3);
}

BOOST_AUTO_TEST_CASE(containers_and_callables_as_labels)
{
    std::vector<int> vector{1, 2, 3, 4};
    const int built_in[] = {9, 1, 2, 3};
    const std::map<std::size_t, int> map{{0, 4}, {1, 3}, {2, 7}, {3, 1}};
    BOOST_TEST(weight_by_labels(vector, built_in) == 3);
    BOOST_TEST(weight_by_labels(map, [&](auto v) { return vector[v]; }) == 2);
    BOOST_TEST(weight_by_labels(std::string("CCON"), std::array{'S', 'O', 'C', 'C'}) == 3);
    BOOST_TEST(weight_by_labels(std::vector<bool>{true, false, true, true}, std::ref(vector),
                                [](bool a, int b) { return a ? 0.5 * b : 0; })
               == 4);
    check_throws<std::out_of_range>("the size 3, and so no element 3",
                                    [&] { weight_by_labels(vector, std::vector<int>(3)); });
    check_throws<std::out_of_range>(
        "lacks one of the keys", [&] { weight_by_labels(std::map<std::size_t, int>(), vector); });
}

BOOST_AUTO_TEST_CASE(a_label_map_is_a_property_map)
{
    const std::vector<int> labels{1, 2};
    const auto map = bg::make_label_weight_map(labels, labels.data());
    using key = boost::property_traits<std::decay_t<decltype(map)>>::key_type;
    BOOST_TEST(boost::get(map, key(1, 1)) == 1);
    BOOST_TEST(get(map, key(0, 1)) == forbidden);
}

BOOST_AUTO_TEST_CASE(a_container_with_a_get_of_its_own_is_read_by_that)
{
    BOOST_TEST(bg::maximum_common_subtree(four_in_line, four_in_line,
                                          bg::vertex_weight_map(weights_of_first{{1, 2, 3, 4}}))
                   .weight
               == 10);
}

BOOST_AUTO_TEST_CASE(c_strings_are_compared_by_their_text)
{
    const std::vector<std::string> texts{"ash", "beech", "", "elm"};
    const std::vector<std::string> copies(texts.begin(), texts.end());
    const auto in = [](const std::vector<std::string>& words) {
        return [&words](std::size_t v) { return words[v].c_str(); };
    };
    char arrays[4][8] = {"oak", "beech", "", "elm"};
    const char* with_null[] = {"ash", "beech", nullptr, "elm"};
    BOOST_TEST(weight_by_labels(in(texts), in(copies)) == 4);
    BOOST_TEST(weight_by_labels(in(texts), arrays) == 3);
    BOOST_TEST(weight_by_labels(in(texts), [&](std::size_t v) { return arrays[v]; }) == 3);
    BOOST_TEST(weight_by_labels(with_null, in(texts)) == 2);
    BOOST_TEST(weight_by_labels(texts, with_null) == 2);
    BOOST_TEST(weight_by_labels(with_null, with_null) == 4);
}

BOOST_AUTO_TEST_CASE(tables_as_weights_candidates_and_skip_costs)
{
    const table weights{{5, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 5}, {-9, -9, -9, -9}};
    const auto given = bg::vertex_weight_map(weights);
    const graph& g = four_in_line;
    BOOST_TEST(bg::maximum_common_subtree(g, g, given).weight == 5);
    const table candidates{{1}, {0, 2}, {}, {3}};
    BOOST_TEST(bg::maximum_common_subtree(g, g, bg::candidates(candidates)).weight == 2);
    const std::vector<int> costs{9, 3, 2, 9};
    BOOST_TEST(bg::maximum_common_embedding(
                   g, g, given.skip_cost1_map(costs).skip_cost2_map(std::array{9, 4, 1, 9}))
                   .weight
               == 5 + 5 - 1);

    const Eigen::Matrix2i matrix{{2, -9}, {-9, 3}};
    const auto parity = [](std::size_t v) { return v % 2; };
    const auto by_matrix = bg::make_matrix_weight_map(matrix, parity, std::vector<int>{0, 1, 0, 0});
    BOOST_TEST(bg::maximum_common_subtree(g, g, bg::vertex_weight_map(by_matrix)).weight == 7);
}

BOOST_AUTO_TEST_CASE(containers_take_the_images)
{
    const graph h = make_graph(families::path(2));
    const std::size_t unmapped = graph::null_vertex();
    const std::vector<std::size_t> expected{unmapped, unmapped, 1, 0};
    std::vector<std::size_t> empty;
    bg::maximum_common_subtree(four_in_line, h, bg::isomorphism_map(empty).roots(3, 0));
    BOOST_TEST(empty == expected);
    std::array<int, 4> array{};
    bg::maximum_common_subtree(four_in_line, h, bg::roots(3, 0).isomorphism_map(array));
    BOOST_TEST((array == std::array{-1, -1, 1, 0}));
    std::map<std::size_t, std::size_t> map;
    bg::maximum_common_subtree(four_in_line, h, bg::roots(3, 0).isomorphism_map(map));
    BOOST_TEST((map.size() == 4 && map[0] == unmapped && map[2] == 1));
}

BOOST_AUTO_TEST_CASE(callables_and_containers_as_indices)
{
    using linked = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, int>;
    linked g;
    const auto first = add_vertex(1, g);
    const auto second = add_vertex(0, g);
    add_edge(first, second, g);
    const auto bundle = [&](linked::vertex_descriptor v) { return g[v]; };
    const std::map<linked::vertex_descriptor, int> index{{first, 0}, {second, 1}};
    const auto given = bg::vertex_index1_map(bundle).vertex_index2_map(index);

    std::vector<linked::vertex_descriptor> images;
    bg::maximum_common_subtree(g, g, given.roots(first, first).isomorphism_map(images));
    BOOST_TEST((images == std::vector{second, first}));
    int swaps = 0;
    const auto count_swaps = [&](auto forward, auto backward) {
        swaps += get(forward, first) == second && get(backward, first) == second;
        return true;
    };
    bg::all_maximum_common_subtrees(g, g, count_swaps, given);
    BOOST_TEST(swaps == 1);
}

BOOST_AUTO_TEST_SUITE_END()
