// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What --write gives reads back as the same tree, or else a warning says what is lost.

#include "support/reading.hpp"
#include "support/shell.hpp"

#include <cmath>
#include <random>

using namespace support;

namespace
{
/// In preorder, so that every format numbers its vertices alike. Vertex v > 0 is below edge v - 1.
struct tree_to_write
{
    std::vector<int> parents{-1};
    std::vector<std::string> labels;
    std::vector<std::string> edge_labels;
    std::vector<double> lengths;

    tree_to_write(int order, std::mt19937& random)
    {
        for (int v = 1; v < order; ++v)
        {
            int parent = v - 1;
            while (parent > 0 && random() % 2 == 0)
                parent = parents[parent];
            parents.push_back(parent);
            lengths.push_back(
                random() % 4 == 0
                    ? std::nan("")
                    : std::ldexp(random() / 7.0, static_cast<int>(random() % 120) - 80));
        }
        edge_labels.resize(lengths.size());
    }

    std::string as_json() const
    {
        json nodes = json::array();
        json links = json::array();
        const auto id = [&](int v) { return std::to_string(v) + "/" + labels[v]; };
        for (int v = 0; v < static_cast<int>(parents.size()); ++v)
        {
            nodes.push_back({{"id", id(v)}, {"label", labels[v]}});
            if (v > 0)
                links.push_back({{"source", id(parents[v])},
                                 {"target", id(v)},
                                 {"label", edge_labels[v - 1]},
                                 {"length", lengths[v - 1]}});
        }
        return json{{"nodes", nodes}, {"links", links}}.dump();
    }

    void check_equals(const readers::labelled_tree& tree) const
    {
        BOOST_TEST_REQUIRE(tree.order() == parents.size());
        BOOST_TEST_REQUIRE(tree.edges.size() == lengths.size());
        for (std::size_t v = 0; v < tree.order(); ++v)
            BOOST_TEST(tree.labels[v] == labels[v]);
        for (std::size_t e = 0; e < tree.edges.size(); ++e)
        {
            BOOST_TEST(tree.edges[e].source == parents[e + 1]);
            BOOST_TEST(tree.edges[e].target == static_cast<int>(e) + 1);
            BOOST_TEST(tree.edge_label(e) == edge_labels[e]);
            BOOST_TEST((std::isnan(lengths[e]) ? std::isnan(tree.lengths.at(e))
                                               : tree.lengths.at(e) == lengths[e]));
        }
    }
};

/// Made of what has a meaning in one of the formats, and of `further`.
std::string awkward_label(std::mt19937& random, const std::vector<std::string>& further)
{
    static const std::vector<std::string> parts{
        "a",   "7",  "95",   "0.5", "/",   "*",   "-",      " ",      " ",         "_",
        "\t",  "\n", "'",    "'",   "\"",  "\\",  "\\",     "\\N",    "\\'",       ",",
        ":",   ";",  "(",    ")",   "[",   "]",   "{3}",    "}",      "=",         "%",
        "#H1", "&",  "&lt;", "<",   "]]>", "g__", "\u00e9", "\u00a0", "[verbatim]"};
    std::string label;
    for (auto count = random() % 5; count > 0; --count)
    {
        const std::size_t pick = random() % (parts.size() + further.size());
        label += pick < parts.size() ? parts[pick] : further[pick - parts.size()];
    }
    return label;
}

struct writing_shell : shell
{
    readers::labelled_tree written(const std::string& input, const std::string& output)
    {
        BOOST_TEST_REQUIRE(run("mcst compare " + input + " " + input
                               + " --match subtree --rooted --write " + output)
                               == 0,
                           err);
        return read_file(folder / output).at(0);
    }

    void check_reads_back(const std::string& output, bool has_edge_labels,
                          const std::vector<std::string>& further)
    {
        for (const unsigned seed : {1U, 2U})
        {
            std::mt19937 random(seed);
            tree_to_write tree(1500, random);
            for (std::size_t v = 0; v < tree.parents.size(); ++v)
                tree.labels.push_back(awkward_label(random, further));
            tree.labels[1] = std::string(20000, 'x');
            for (std::string& label : tree.edge_labels)
                label = has_edge_labels ? awkward_label(random, further) : "";
            write("in.json", tree.as_json());
            tree.check_equals(written("in.json", output));
            BOOST_TEST(err.find("--write") == std::string::npos, err);
        }
    }
};
} // namespace

BOOST_FIXTURE_TEST_SUITE(written_files, writing_shell)

BOOST_AUTO_TEST_CASE(newick_reads_back)
{
    check_reads_back("out.nwk", /*has_edge_labels=*/false, {"\x01"});
    write("numbers.csv", "1,2\n1,3\n2,4\n2,5");
    BOOST_TEST(labels_of(written("numbers.csv", "out.nwk")) == "1|2|4|5|3");
    for (const std::string label : {"", "end", "a", "a\n(b", "#x"})
    {
        write("one.json", json{{"name", label}}.dump());
        BOOST_TEST(labels_of(written("one.json", "out.nwk")) == label);
    }
}

BOOST_AUTO_TEST_CASE(graphml_reads_back)
{
    check_reads_back("out.graphml", /*has_edge_labels=*/true, {"\r"});
    written("b.NWK", "named.graphml");
    check_says(read("named.graphml"), R"(<edge source="r" target="a">)");
    write("unnamed.nwk", "(a,b);");
    written("unnamed.nwk", "unnamed.graphml");
    check_says(read("unnamed.graphml"),
               R"(<node id="n1"><data key="label"></data><data key="original_id">#1<)");
}

BOOST_AUTO_TEST_CASE(dot_reads_back)
{
    check_reads_back("out.dot", /*has_edge_labels=*/true, {"\r", "\x01"});
}

BOOST_AUTO_TEST_CASE(swc_reads_back)
{
    std::mt19937 random(1);
    const tree_to_write tree(200, random);
    std::vector<double> xs;
    std::string text;
    const auto id = [](int v) { return std::to_string(v < 0 ? -1 : 1000 - 3 * v); };
    for (int v = 0; v < 200; ++v)
        text += id(v) + " " + std::to_string(v % 5) + " "
                + json(xs.emplace_back(random() / 7e5)).dump() + " 2 3 0.1 " + id(tree.parents[v])
                + "\n";
    write("in.swc", text);
    const readers::labelled_tree back = written("in.swc", "out.swc");
    check_says(err, "SWC numbers its points from 1");
    BOOST_TEST_REQUIRE(back.order() == 200U);
    for (int v = 0; v < 200; ++v)
    {
        BOOST_TEST(back.ids[v] == std::to_string(v + 1));
        BOOST_TEST(back.labels[v] == std::to_string(v % 5));
        BOOST_TEST((back.points[v].x == xs[v] && back.points[v].radius == 0.1));
        BOOST_TEST((v == 0 || back.edges[v - 1].source == tree.parents[v]));
    }
}

BOOST_AUTO_TEST_CASE(what_a_format_cannot_hold_is_said)
{
    write(
        "in.json",
        R"({"nodes": ["a\rb", "c\u0001"], "links": [{"source": "a\rb", "target": "c\u0001", "label": "e"}]})");
    written("in.json", "out.nwk");
    check_says(err, "no labels on edges");
    check_says(err, "carriage return");
    BOOST_TEST(labels_of(written("in.json", "out.graphml")) == "a\rb|c\ufffd");
    check_says(err, "XML cannot hold control characters");
    write("in.swc", "1 1 0 0 0 1 -1");
    written("in.swc", "out.dot");
    check_says(err, "coordinates and radii are left out");
}

BOOST_AUTO_TEST_SUITE_END()
