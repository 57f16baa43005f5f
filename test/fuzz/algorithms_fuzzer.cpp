// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads any bytes as a small problem, and holds the algorithms against exhaustive search.

#include "support/applied_difference.hpp"
#include "support/exhaustive_embeddings.hpp"
#include "support/exhaustive_pieces.hpp"
#include "support/exhaustive_rooted.hpp"
#include "support/exhaustive_subgraphs.hpp"
#include "support/exhaustive_subtrees.hpp"

#include <boost/graph/all_maximum_common_subtrees.hpp>
#include <boost/graph/assignment_solver.hpp>
#include <boost/graph/common_pieces.hpp>
#include <boost/graph/maximum_agreement_subtree.hpp>
#include <boost/graph/maximum_common_bbp_subgraph.hpp>
#include <boost/graph/maximum_common_embedding.hpp>
#include <boost/graph/subtree_occurrences.hpp>
#include <boost/graph/tree_difference.hpp>

#include <fuzzer/FuzzedDataProvider.h>

#include <cstdlib>
#include <iostream>

namespace
{
using namespace support;

void require(bool holds, const char* what)
{
    if (holds)
        return;
    std::cerr << "wrong: " << what << '\n';
    std::abort();
}

class problem_reader
{
public:
    problem_reader(const std::uint8_t* bytes, std::size_t size) : m_bytes(bytes, size) {}

    int between(int least, int most) { return m_bytes.ConsumeIntegralInRange(least, most); }

    /// `forbidden` stands in for the number above `most`.
    int weight(int least, int most)
    {
        const int drawn = between(least, most + 1);
        return drawn > most ? forbidden : drawn;
    }

    /// A tree, with up to `chords` further edges.
    graph next_graph(int chords, int most_vertices = 7)
    {
        graph g(between(1, most_vertices));
        const auto order = static_cast<int>(num_vertices(g));
        for (int i = 1; i < order + chords; ++i)
        {
            const int v = i < order ? i : between(0, order - 1);
            if (const int u = between(0, std::max(v - 1, 0)); u != v && !edge(u, v, g).second)
                add_edge(u, v, static_cast<int>(num_edges(g)), g);
        }
        return g;
    }

    tree_case next_case(int chords)
    {
        const auto next = [this](int, int) { return weight(-2, 4); };
        return {next_graph(chords), next_graph(chords), next, next};
    }

private:
    FuzzedDataProvider m_bytes;
};

void check_subtrees(problem_reader& in)
{
    const tree_case c = in.next_case(0);
    const optima best = exhaustive_search(c, false).found;
    require(weigh_isomorphism(c, bg::maximum_common_subtree(c.g, c.h, parameters(c)))
                == best.weight,
            "subtree");
    require(bg::count_maximum_common_subtrees(c.g, c.h, parameters(c)) == best.mappings.size(),
            "count");
    require(bg::maximum_common_subtree_weight(c.g, c.h, parameters(c).roots(0, 0))
                == exhaustive_search(c, true).found.weight,
            "rooted subtree");

    // Vertices without candidates make the table of the allowed pairs the quicker one.
    graph g = c.g;
    graph h = c.h;
    std::vector<std::vector<int>> lists(num_vertices(g), std::vector<int>(num_vertices(h)));
    for (std::vector<int>& list : lists)
        std::iota(list.begin(), list.end(), 0);
    for (int i = 0; i < 400; ++i)
    {
        add_vertex(g);
        add_vertex(h);
        lists.emplace_back();
    }
    require(bg::count_maximum_common_subtrees(g, h, parameters(c).candidates(lists.data()))
                == best.mappings.size(),
            "count with candidates");
}

void check_embeddings(problem_reader& in)
{
    const tree_case c = in.next_case(0);
    skip_costs costs{std::vector<int>(num_vertices(c.g)), std::vector<int>(num_vertices(c.h))};
    for (std::vector<int>& of_graph : costs)
        for (int& cost : of_graph)
            cost = in.weight(0, 2);
    const auto check = [&](ancestry asked, const auto& given) {
        require(weigh_embedding(c, costs, asked, bg::maximum_common_embedding(c.g, c.h, given))
                    == exhaustive_embeddings(c, costs, asked).best,
                "embedding");
    };
    check(ancestry::free, parameters(c, costs));
    check(ancestry::kept, parameters(c, costs).keep_ancestry(0, 0));
}

void check_order_and_patterns(problem_reader& in)
{
    const auto next = [&](int, int) { return in.weight(-2, 4); };
    const tree_case c{in.next_graph(0, 4), in.next_graph(0, 6), next, next};
    const directed_graph g = with_direction(c.g);
    const directed_graph h = with_direction(c.h);
    const rooted_rules rules{c, in.between(0, 1) == 1};
    const auto given = directed_parameters(c, g, h).keep_order(rules.keeps_order);
    require(rules.weigh_pairs(bg::maximum_common_subtree(g, h, given).mapping)
                == rules.best_weight(),
            "directed subtree");
    require(bg::maximum_common_embedding_weight(g, h, given.skip_cost(1))
                == rooted_rules{c, rules.keeps_order, 1}.best_weight(),
            "directed embedding");
    std::map<int, int> places;
    for (const auto& found : bg::subtree_occurrences(g, h, given))
        places[static_cast<int>(found.mapping[0].second)] = found.weight;
    require(places == rules.best_occurrences(), "occurrences");
}

void check_pieces(problem_reader& in)
{
    const tree_case c = in.next_case(0);
    const int cost = in.between(0, 3);
    const auto found = bg::common_pieces(c.g, c.h, parameters(c).piece_cost(cost));
    const auto weight =
        weigh_pieces(found, cost, [&](const auto& piece) { return weigh_isomorphism(c, piece); });
    require(weight.value_or(0) == found.weight && weight >= exhaustive_search(c, false).found.weight
                && weight <= exhaustive_pieces(c, cost, ancestry::free).weight,
            "pieces");
}

void check_difference(problem_reader& in)
{
    std::array<directed_forest, 2> forests;
    std::array<std::vector<int>, 2> labels;
    for (const int side : {0, 1})
        for (int v = 0, order = in.between(0, 12); v < order; ++v)
        {
            add_vertex(forests[side]);
            labels[side].push_back(in.between(0, 5));
            if (const int parent = in.between(0, v); parent < v)
                add_edge(parent, v, forests[side]);
        }
    const auto found = bg::tree_difference(forests[0], forests[1], labels[0], labels[1],
                                           bg::keep_direction().keep_order());
    require(turns_into({forests[0], labels[0]}, {forests[1], labels[1]}, found, true),
            "difference");
}

void check_agreement(problem_reader& in)
{
    const std::array<graph, 2> trees{in.next_graph(0), in.next_graph(0)};
    std::array<std::vector<int>, 2> taxa;
    skip_costs costs;
    for (const int side : {0, 1})
        for (std::size_t v = 0; v < num_vertices(trees[side]); ++v)
        {
            taxa[side].push_back(degree(v, trees[side]) <= 1 ? in.between(0, 4) : -1);
            costs[side].push_back(0);
        }
    const auto weight = [&](int u, int v) {
        return taxa[0][u] != taxa[1][v] ? forbidden : taxa[0][u] < 0 ? 0 : 1;
    };
    const tree_case c(trees[0], trees[1], weight, [](int, int) { return 0; });
    require(static_cast<int>(
                bg::maximum_agreement_subtree(c.g, c.h, taxa[0].data(), taxa[1].data()).weight)
                == exhaustive_embeddings(c, costs, ancestry::free).best.value_or(0),
            "agreement");
}

void check_subgraphs(problem_reader& in)
{
    const tree_case c = in.next_case(5);
    const auto plain = [](const graph& g) {
        pairs ends;
        for (const auto e : boost::make_iterator_range(edges(g)))
            ends.emplace_back(source(e, g), target(e, g));
        return plain_graph(static_cast<int>(num_vertices(g)), ends);
    };
    const auto from = [](const table& weights) {
        return [&weights](int a, int b) {
            return weights[a][b] == forbidden ? std::nullopt : std::optional(weights[a][b]);
        };
    };
    const subgraph_rules rules{plain(c.g), plain(c.h), from(c.vertex_weights), from(c.edge_weights),
                               true};
    require(bg::maximum_common_bbp_subgraph_weight(c.g, c.h, parameters(c)) == rules.best_weight(),
            "subgraph");
}

void check_assignment(problem_reader& in)
{
    const int size = in.between(1, 5);
    Eigen::MatrixXi costs(size, size);
    for (int& cost : costs.reshaped())
        cost = in.between(-4, 9);
    std::vector<int> column(size);
    std::iota(column.begin(), column.end(), 0);
    std::vector<std::int64_t> totals;
    do
    {
        totals.push_back(0);
        for (int row = 0; row < size; ++row)
            totals.back() += costs(row, column[row]);
    } while (std::next_permutation(column.begin(), column.end()));
    std::sort(totals.begin(), totals.end());

    bg::assignment_solver<int> solver;
    solver.solve(costs);
    std::vector<std::int64_t> ranked;
    solver.ranked_matchings([&](std::int64_t total, const auto&) {
        ranked.push_back(total);
        return true;
    });
    require(solver.total() == totals[0] && ranked == totals, "assignment");
}
} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    constexpr std::array checks{check_subtrees,  check_embeddings, check_agreement,
                                check_subgraphs, check_assignment, check_order_and_patterns,
                                check_pieces,    check_difference};
    problem_reader in(bytes, size);
    checks[in.between(0, checks.size() - 1)](in);
    return 0;
}
