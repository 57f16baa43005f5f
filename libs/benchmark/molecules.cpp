// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Common subgraphs of molecules beside LaWeCSE and FMCS, and of large outerplanar graphs.

#include "benchmark/measure.hpp"
#include "benchmark/molecule_peers.hpp"
#include "benchmark/report.hpp"
#include "benchmark/tree_inputs.hpp"
#include "generators/ring_families.hpp"

#include <boost/graph/common_subtree_collection.hpp>
#include <boost/graph/maximum_common_bbp_subgraph.hpp>

#include <algorithm>
#include <stdexcept>

namespace bench
{
namespace
{
namespace bg = boost::graph;

struct equal_bonds
{
    int operator()(int a, int b) const { return a == b ? 0 : bg::forbidden_weight<int>; }
};

/// The whole call, from two BGL graphs to their mapping.
int common_atoms(const molecule_graph& g, const molecule_graph& h, bool lone_ring_atoms = true)
{
    const auto elements =
        bg::make_label_weight_map(get(boost::vertex_bundle, g), get(boost::vertex_bundle, h));
    const auto bonds = bg::make_label_weight_map(get(boost::edge_bundle, g),
                                                 get(boost::edge_bundle, h), equal_bonds());
    return bg::maximum_common_bbp_subgraph(
               g, h,
               bg::vertex_weight_map(elements).edge_weight_map(bonds).lone_ring_vertices(
                   lone_ring_atoms))
        .weight;
}

/// The least processor time of three rounds, each of which repeats the job for at least `least`
/// seconds.
double least_processor_seconds(const std::function<void()>& job, double least = 0.03)
{
    const int repeats = 1 + static_cast<int>(least / (processor_seconds(job) + 1e-6));
    const auto round = [&] {
        for (int i = 0; i < repeats; ++i)
            job();
    };
    return least_seconds(3, [&] { return processor_seconds(round); }) / repeats;
}

void check_all_agree(const std::vector<double>& ours, const std::vector<double>& theirs)
{
    if (ours.size() != theirs.size())
        throw std::runtime_error("LaWeCSE printed " + std::to_string(theirs.size())
                                 + " weights for " + std::to_string(ours.size()) + " pairs");
    for (std::size_t i = 0; i < ours.size(); ++i)
        report::check_agree(ours[i], std::max(theirs[i], 0.0), "LaWeCSE");
}

void single_calls(report& out, const std::vector<molecule_pairs>& kinds, const std::string& lawecse)
{
    report::table("One pair of molecules, with its mapping",
                  {"pairs", "count", "common_subtree", "LaWeCSE", "gain"});
    for (const molecule_pairs& kind : kinds)
    {
        std::vector<double> weights(kind.pairs.size());
        const auto count = static_cast<double>(weights.size());
        const double ours = least_processor_seconds([&] {
            for (std::size_t i = 0; i < weights.size(); ++i)
                weights[i] = common_atoms(kind.pairs[i][0]->graph, kind.pairs[i][1]->graph);
        });
        std::vector<std::string> cells{kind.kind, std::to_string(weights.size()),
                                       duration(ours / count), "", ""};
        if (!lawecse.empty())
        {
            const lawecse_run theirs = lawecse_on_pairs(lawecse, kind);
            check_all_agree(weights, theirs.weights);
            cells[3] = duration(theirs.seconds / count);
            cells[4] = out.at_least(theirs.seconds / ours, 100);
        }
        report::row(cells);
    }
}

/// Our calls leave out lone ring atoms, which is nearest to these options of FMCS.
void beside_fmcs(const std::vector<molecule_pairs>& kinds)
{
    report::table("Beside FMCS, which is stopped after " + std::to_string(fmcs_time_limit) + " s",
                  {"pairs", "median", "slowest", "FMCS median", "FMCS slowest", "FMCS time-outs",
                   "FMCS has fewer atoms", "as many", "more"});
    for (const molecule_pairs& kind : kinds)
    {
        std::vector<double> ours;
        std::vector<double> theirs;
        int time_outs = 0;
        std::array<int, 3> outcomes{};
        for (const auto& pair : kind.pairs)
        {
            int atoms = 0;
            ours.push_back(least_processor_seconds(
                [&] { atoms = common_atoms(pair[0]->graph, pair[1]->graph, false); }, 0.001));
            const fmcs_run peer = fmcs_on_pair(*pair[0], *pair[1]);
            theirs.push_back(peer.seconds);
            time_outs += peer.timed_out;
            ++outcomes[(peer.atoms >= atoms) + (peer.atoms > atoms)];
        }
        std::sort(ours.begin(), ours.end());
        std::sort(theirs.begin(), theirs.end());
        report::row({kind.kind, duration(ours[ours.size() / 2]), duration(ours.back()),
                     duration(theirs[theirs.size() / 2]), duration(theirs.back()),
                     std::to_string(time_outs), std::to_string(outcomes[0]),
                     std::to_string(outcomes[1]), std::to_string(outcomes[2])});
    }
}

/// Our time includes preparing the graphs. An unproven pair would throw. LaWeCSE takes a sample.
void all_nci_pairs(report& out, const std::string& lawecse)
{
    const std::vector<molecule>& all = molecules_of(nci_file);
    constexpr std::size_t stride = 50;
    const std::size_t side = (all.size() + stride - 1) / stride;
    std::vector<double> sample(side * side);
    const double ours = processor_seconds([&] {
        const auto prepared = prepare_all(all);
        const auto note = [&](std::size_t i, std::size_t j, std::optional<int> weight) {
            if (i % stride == 0 && j % stride == 0)
                sample[i / stride * side + j / stride] = sample[j / stride * side + i / stride] =
                    weight.value_or(0);
        };
        bg::all_pairs_common_subtrees(prepared, note, bg::edge_score(equal_bonds()));
    });
    const std::size_t pairs = all.size() * (all.size() + 1) / 2;
    const double each = ours / static_cast<double>(pairs);
    std::vector<std::string> cells{std::to_string(pairs), duration(ours), duration(each), "", ""};
    if (!lawecse.empty())
    {
        std::vector<const molecule*> chosen;
        for (std::size_t i = 0; i < all.size(); i += stride)
            chosen.push_back(&all[i]);
        const lawecse_run theirs = lawecse_on_all_pairs(lawecse, chosen, chosen);
        check_all_agree(sample, theirs.weights);
        cells[3] = duration(theirs.seconds / static_cast<double>(sample.size()));
        cells[4] = out.at_least(theirs.seconds / static_cast<double>(sample.size()) / each, 500);
    }
    report::table("All pairs of " + std::to_string(all.size())
                      + " NCI molecules, each proven optimal",
                  {"pairs", "in all", "each", "LaWeCSE", "gain"});
    report::row(cells);
}

molecule_graph with_labels(int count, const families::edge_list& shape, std::mt19937& random)
{
    molecule_graph g;
    for (int v = 0; v < shape.order; ++v)
        add_vertex(families::below(count, random), g);
    for (const auto& [a, b] : shape.edges)
        add_edge(a, b, 0, g);
    return g;
}

void outerplanar_growth(report& out)
{
    report::table("Random outerplanar graphs with three labels", {"vertices", "time", "growth"});
    std::mt19937 random;
    double before = 0;
    for (const int order : {1000, 2000, 4000, 8000})
    {
        const molecule_graph g =
            with_labels(3, families::random_outerplanar(order, 6, random), random);
        const molecule_graph h =
            with_labels(3, families::random_outerplanar(order, 6, random), random);
        const double seconds = least_processor_seconds([&] { common_atoms(g, h); });
        report::row({std::to_string(order), duration(seconds),
                     before > 0 ? figure(seconds / before) + "x" : ""});
        before = seconds;
    }

    report::table("Two random trees",
                  {"vertices", "maximum_common_subtree", "maximum_common_bbp_subgraph", "ratio"});
    for (const int order : {30, 3000})
    {
        const auto g = make_tree("random", order, 1, random);
        const auto h = make_tree("random", order, 1, random);
        int weight = 0;
        const double subtree =
            least_processor_seconds([&] { weight = bg::maximum_common_subtree(g, h).weight; });
        const double subgraph = least_processor_seconds([&] {
            report::check_agree(bg::maximum_common_bbp_subgraph(g, h).weight, weight,
                                "maximum_common_subtree");
        });
        report::row({std::to_string(order), duration(subtree), duration(subgraph),
                     out.at_most(subgraph / subtree, 1.25)});
    }
}

/// Grids are not outerplanar, so they need the search. The smaller fits whole into the larger.
void grids()
{
    report::table("A grid in a larger one, both renumbered", {"grids", "time"});
    std::mt19937 random;
    const auto grid = [&](int side) {
        return with_labels(1, families::renumbered(families::grid(side, side), random), random);
    };
    for (const int side : {3, 4, 5, 6})
    {
        const molecule_graph g = grid(side);
        const molecule_graph h = grid(side + 1);
        const double seconds = least_processor_seconds(
            [&] { report::check_agree(common_atoms(g, h), side * side, "the smaller grid"); });
        report::row(
            {std::to_string(side * side) + " and " + std::to_string(num_vertices(h)) + " vertices",
             duration(seconds)});
    }
}

void grids_and_rings()
{
    report::table("Grids and rings that do not fit whole", {"graphs", "common vertices", "time"});
    const auto row = [](const char* name, const families::edge_list& first,
                        const families::edge_list& second) {
        std::mt19937 random;
        const molecule_graph g = with_labels(1, first, random);
        const molecule_graph h = with_labels(1, second, random);
        int common = 0;
        const double seconds = least_processor_seconds([&] { common = common_atoms(g, h); });
        report::row({name, std::to_string(common), duration(seconds)});
    };
    const auto ring = [](int order) {
        families::edge_list g{1, {}};
        g.add_path(0, 0, order - 1);
        return g;
    };
    row("5 x 5 and a ring of 21", families::grid(5, 5), ring(21));
    row("6 x 6 and a ring of 15", families::grid(6, 6), ring(15));

    families::edge_list joined = ring(6);
    joined.order += 5 * 5;
    joined.edges.emplace_back(0, 6);
    for (const auto& [a, b] : families::grid(5, 5).edges)
        joined.edges.emplace_back(6 + a, 6 + b);
    row("a ring of 6 joined to 5 x 5, and 4 x 8", joined, families::grid(4, 8));
}
} // namespace

void molecules(report& out, const std::string& lawecse)
{
    const std::vector<molecule_pairs> kinds = kinds_of_pairs();
    single_calls(out, kinds, lawecse);
    all_nci_pairs(out, lawecse);
    outerplanar_growth(out);
    grids();
    grids_and_rings();
    beside_fmcs(kinds);
}
} // namespace bench
