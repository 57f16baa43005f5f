// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// --nearest and --max-distance on tracings.

#include "support/shell.hpp"

#include <array>
#include <cmath>
#include <random>
#include <sstream>

using namespace support;

namespace position_tests
{
using places = std::vector<std::array<int, 2>>;

struct tracer : shell
{
    /// A random tree of two types of points, with the ids from 1.
    places write_tracing(const std::string& name, unsigned order, std::mt19937& random) const
    {
        places at;
        std::string text;
        for (unsigned v = 0; v < order; ++v)
        {
            at.push_back({static_cast<int>(random() % 100), static_cast<int>(random() % 100)});
            text += std::to_string(v + 1) + (random() % 2 == 0 ? " 2 " : " 3 ");
            text += std::to_string(at[v][0]) + " " + std::to_string(at[v][1]) + " 0 1 ";
            text += (v == 0 ? "-1" : std::to_string(random() % v + 1)) + "\n";
        }
        write(name, text);
        return at;
    }
};

double sum_of_squares(const json& mapping, const places& first, const places& second)
{
    double sum = 0;
    for (const json& pair : mapping)
        for (const int axis : {0, 1})
            sum += std::pow(first[std::stoi(pair[0].get<std::string>()) - 1][axis]
                                - second[std::stoi(pair[1].get<std::string>()) - 1][axis],
                            2);
    return sum;
}
} // namespace position_tests

BOOST_FIXTURE_TEST_SUITE(positions, position_tests::tracer)

BOOST_AUTO_TEST_CASE(the_nearest_of_all_optima)
{
    std::mt19937 random(1);
    // The last two let weights differ by far less than the distances first count for.
    for (const char* weights : {"", "--ignore-labels --rooted", "--unequal 0.25",
                                "--unequal 0.9990234375", "--unequal 1.00000095367431640625"})
        for (int round = 0; round < 3; ++round)
        {
            const auto first = write_tracing("one.swc", 8, random);
            const auto second = write_tracing("two.swc", 9, random);
            const std::string command = std::string("mcst compare one.swc two.swc ") + weights;
            const json all = answer(command + " --all");
            double least = HUGE_VAL;
            for (const json& mapping : all["mappings"])
                least = std::min(least, position_tests::sum_of_squares(mapping, first, second));
            for (const char* option : {" --nearest", " --max-distance 200"})
            {
                const json found = answer(command + option);
                BOOST_TEST(found["weight"] == all["weight"]);
                BOOST_TEST(position_tests::sum_of_squares(found["mapping"], first, second)
                           == least);
                BOOST_TEST(found["rmsd"].get<double>()
                               == std::sqrt(least / static_cast<double>(found["mapping"].size())),
                           boost::test_tools::tolerance(1e-12));
            }
        }
}

BOOST_AUTO_TEST_CASE(nearest_never_lowers_the_weight)
{
    std::mt19937 random(2);
    for (const char* options : {"--skip-cost 0.3", "--skip-cost 0.3 --rooted --ignore-labels",
                                "--lengths --match embedding", "--ordered", "--match subgraph",
                                "--pieces", "--pieces --skip-cost 0.1 --ancestry"})
    {
        write_tracing("one.swc", 30, random);
        write_tracing("two.swc", 30, random);
        const std::string command = std::string("mcst compare one.swc two.swc ") + options;
        const double plain = answer(command)["weight"];
        BOOST_TEST(answer(command + " --nearest")["weight"].get<double>() >= plain - 1e-9, options);
    }
}

BOOST_AUTO_TEST_CASE(the_distance_itself_is_allowed)
{
    write("one.swc", "1 3 0 0 0 1 -1\n2 3 20 0 0 1 1\n");
    write("two.swc", "1 3 0 0 1 1 -1\n2 3 20 3 4 1 1\n");
    for (const std::string kind : {"subtree", "embedding", "subgraph"})
    {
        const std::string command =
            "mcst compare one.swc two.swc --match " + kind + " --max-distance ";
        BOOST_TEST(answer(command + "5")["weight"] == 2);
        BOOST_TEST(answer(command + "4.999")["weight"] == 1);
        BOOST_TEST(answer(command + "0.5")["rmsd"].is_null());
        check_says(err, "lies within --max-distance");
    }
}

BOOST_AUTO_TEST_CASE(files_without_positions_are_refused)
{
    check_fails("mcst compare b.NWK b.NWK --nearest", 1,
                "b.NWK: --nearest and --max-distance need");
    write("zero.swc", "1 3 0 0 0 1 -1\n2 3 0 0 0 1 1\n");
    check_fails("mcst compare zero.swc zero.swc --nearest", 1, "in the same place");
    write("gap.swc", "1 3 0 0 0 1 -1\n2 3 NA 0 0 1 1\n");
    check_fails("mcst compare gap.swc gap.swc --nearest", 1, "\"2\" is missing");
}

BOOST_AUTO_TEST_CASE(known_neurons_that_were_traced_twice, *needs_known_answers())
{
    for (const auto& [name, least] : {std::pair("traced", 265U), std::pair("fragments", 2150U)})
    {
        const std::string start = " '" + fs::absolute(known_answers("data/") + name).string();
        std::string command =
            "mcst compare --match embedding --ignore-labels --pieces --max-distance 5";
        const json found =
            answer(command.append(start).append("_gold.swc'").append(start).append("_test.swc'"));
        BOOST_TEST(found["mapping"].size() >= least, name << ": " << found["mapping"].size());
    }
}

/// A path through a grid, where many coordinates tie, and its copy at just the allowed distance.
BOOST_AUTO_TEST_CASE(every_point_within_the_distance_is_found)
{
    const auto path = [](int x, int y, int z) {
        std::ostringstream text;
        for (int v = 1; v <= 300; ++v)
            text << v << " 3 " << v * 3 % 7 * 4 + x << ' ' << v * 5 % 11 * 3 + y << ' '
                 << v % 4 * 5 + z << " 1 " << (v == 1 ? -1 : v - 1) << '\n';
        return text.str();
    };
    write("one.swc", path(0, 0, 0));
    for (const std::string& moved : {path(5, 0, 0), path(0, -5, 0), path(-3, 0, 4)})
    {
        write("two.swc", moved);
        BOOST_TEST(answer("mcst compare one.swc two.swc --max-distance 5")["weight"] == 300);
    }
}

BOOST_AUTO_TEST_SUITE_END()
