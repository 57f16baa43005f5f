// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The kinds of match for trees in `mcst compare`, and the files that it writes.

#include "support/shell.hpp"

#include <pugixml.hpp>

#include <array>
#include <map>
#include <set>
#include <sstream>

using namespace support;

namespace match_tests
{
struct match_shell : shell
{
    json agreement(const std::string& first, const std::string& second,
                   const std::string& options = "")
    {
        write("1.nwk", first);
        write("2.nwk", second);
        return answer("mcst compare 1.nwk 2.nwk --match agreement " + options);
    }

    pugi::xml_document picture(const std::string& name) const
    {
        pugi::xml_document svg;
        BOOST_TEST_REQUIRE(svg.load_string(read(name).c_str()));
        return svg;
    }
};

std::string real_file(const std::string& name)
{
    return " '" + fs::absolute(known_answers("data/" + name)).string() + "' ";
}

/// The points of an SWC file, to make copies of it.
class tracing
{
public:
    explicit tracing(const fs::path& file)
    {
        std::ifstream in(file);
        for (std::string line; std::getline(in, line);)
        {
            std::istringstream cells(line);
            std::array<std::string, 5> data;
            int id = 0;
            int parent = 0;
            if (!(cells >> id >> data[0] >> data[1] >> data[2] >> data[3] >> data[4] >> parent))
                continue;
            m_points[id].parent = parent;
            for (const std::string& cell : data)
                m_points[id].data += " " + cell;
            ++m_children[parent];
        }
    }

    /// Without every second unbranched point.
    std::string resampled()
    {
        std::set<int> dropped;
        for (const auto& [id, own] : m_points)
            if (own.parent != -1 && m_children[id] == 1 && dropped.count(own.parent) == 0)
                dropped.insert(id);
        return without(dropped);
    }

    /// Without every tenth twig.
    std::string pruned()
    {
        std::set<int> dropped;
        int tips = 0;
        for (const auto& [id, own] : m_points)
            if (m_children[id] == 0 && tips++ % 10 == 0)
                for (int v = id; m_children[v] <= 1 && m_points.at(v).parent != -1;
                     v = m_points.at(v).parent)
                    dropped.insert(v);
        return without(dropped);
    }

private:
    struct point
    {
        std::string data;
        int parent;
    };

    std::string without(const std::set<int>& dropped) const
    {
        std::string text;
        for (const auto& [id, own] : m_points)
        {
            int parent = own.parent;
            while (dropped.count(parent) > 0)
                parent = m_points.at(parent).parent;
            if (dropped.count(id) == 0)
                text += std::to_string(id) + own.data + " " + std::to_string(parent) + "\n";
        }
        return text;
    }

    std::map<int, point> m_points;
    std::map<int, int> m_children;
};

/// A soma, a stem of length 4, and two branches of lengths 2 and 3.
const char* const coarse_tracing = "1 1 0 0 0 1 -1\n2 3 4 0 0 1 1\n3 3 4 2 0 1 2\n4 3 7 0 0 1 2\n";

/// The same with more points.
const char* const fine_tracing =
    "1 1 0 0 0 1 -1\n2 3 1 0 0 1 1\n3 3 2 0 0 1 2\n4 3 4 0 0 1 3\n5 3 4 1 0 1 4\n"
    "6 3 4 2 0 1 5\n7 3 5 0 0 1 4\n8 3 6 0 0 1 7\n9 3 7 0 0 1 8\n";
} // namespace match_tests

BOOST_FIXTURE_TEST_SUITE(matches, match_tests::match_shell)
using namespace match_tests;

BOOST_AUTO_TEST_CASE(pitfalls_of_phylogenies)
{
    BOOST_TEST(agreement("((oak,elm),((fir,yew),(ash,box)));",
                         "(oak,elm,((fir,yew),(ash,box)));")["weight"]
               == 6);
    const std::string eight = "(((oak,elm),(fir,yew)),((ash,box),(fig,bay)));";
    const json missing = agreement(eight, "((oak,(fir,yew)),((ash,box),(fig,bay)));");
    BOOST_TEST(missing["weight"] == 7);
    BOOST_TEST(equals(missing["only1"], R"(["elm"])"));
    BOOST_TEST(agreement(eight, "(((a,b),(c,d)),((e,f),(g,h)));")["weight"].is_null());
    check_says(err, "share no taxon");
    const std::string balanced = "(((1,2),(3,4)),((5,6),(7,8)));";
    const std::string caterpillar = "(((((((1,2),3),4),5),6),7),8);";
    BOOST_TEST(agreement(balanced, caterpillar)["weight"] == 6);
    BOOST_TEST(agreement(balanced, caterpillar, "--rooted")["weight"] == 4);
    BOOST_TEST(agreement(balanced, caterpillar, "--ancestry")["weight"] == 4);
}

BOOST_AUTO_TEST_CASE(only_named_leaves_are_taxa)
{
    BOOST_TEST(agreement("((a,b,,)95)root;", "((a,b,,)95)root;")["weight"] == 2);
    const json repeated = agreement("((a,a),(b,(c,a)));", "((a,b),(c,(a,c)));", "--rooted");
    BOOST_TEST(repeated["shared"] == 4);
    BOOST_TEST(equals(repeated["only1"], R"(["a"])"));
    BOOST_TEST(equals(repeated["only2"], R"(["c"])"));
}

BOOST_AUTO_TEST_CASE(agreement_is_told_in_taxa)
{
    write("1.nwk", "(((a:1,b:2)ab:3,(c:1,x:1):1):1,(d:1,(e:1,'f (1)':1):1):1,y:1);");
    write("2.nwk", "((((a,x),b),c),(d,(e,'f (1)')));");
    run("mcst compare 1.nwk 2.nwk --match agreement --write out.nwk --draw out.svg");
    BOOST_TEST(out
               == "trees: 8 and 7 taxa, 7 in both\nweight: 6\nagree (6): a, b, c, d, e, f "
                  "(1)\ndropped (1): x\n"
                  "only in the first (1): y\nagreement subtree: (((a,b),c),(d,(e,'f (1)')));\n");
    BOOST_TEST(read("out.nwk") == "(((a:1,b:2)ab:3,c:2):1,(d:1,(e:1,'f (1)':1):1):1);\n");
    const pugi::xml_document svg = picture("out.svg");
    BOOST_TEST(svg.select_nodes("//text[.='x']").size() == 2U);
    BOOST_TEST(svg.select_nodes("//path[@stroke-dasharray]").size() == 1U);
}

BOOST_AUTO_TEST_CASE(embeddings_skip_at_a_cost)
{
    write("1.nwk", "((a:1,b:1)p:1,c:1)r;");
    write("2.nwk", "(((a,b)p)s,c)r;");
    BOOST_TEST(answer("mcst compare 1.nwk 2.nwk")["weight"] == 3);
    BOOST_TEST(answer("mcst compare 1.nwk 2.nwk --contract")["weight"] == 5);
    BOOST_TEST(answer("mcst compare 1.nwk 2.nwk --match embedding")["weight"] == 5);
    BOOST_TEST(answer("mcst compare 1.nwk 2.nwk --skip-cost 1e12")["weight"] == 3);
    BOOST_TEST(answer("mcst compare 1.nwk 2.nwk --skip-cost 9 --rooted")["weight"] == 2);
    const json found = answer("mcst compare 1.nwk 2.nwk --skip-cost 0.25 --draw out.svg");
    BOOST_TEST(found["weight"] == 4.75);
    BOOST_TEST(equals(found["skipped1"], "[]"));
    BOOST_TEST(equals(found["skipped2"], R"(["s"])"));
    BOOST_TEST(picture("out.svg").select_nodes("//g[@class='node']//*[@stroke-dasharray]").size()
               == 1U);
    write("w.csv", "equal vertices,2");
    BOOST_TEST(answer("mcst compare 1.nwk 2.nwk --skip-cost 1 --weights w.csv")["weight"] == 9);
}

BOOST_AUTO_TEST_CASE(ancestry)
{
    write("1.nwk", "(((c)b)a)x;");
    write("2.nwk", "(((a)b)c,((c)b)y)z;");
    BOOST_TEST(answer("mcst compare 1.nwk 2.nwk")["weight"] == 3);
    const json kept = answer("mcst compare 1.nwk 2.nwk --ancestry --all --count");
    BOOST_TEST(kept["weight"] == 2);
    BOOST_TEST(kept["count"] == "1");
    BOOST_TEST(kept["mappings"] == json::array({kept["mapping"]}));
}

BOOST_AUTO_TEST_CASE(what_is_not_offered_is_bad_usage)
{
    for (const char* options : {"--match embedding --count", "--skip-cost 1 --all",
                                "--match agreement --count", "--match agreement --ignore-labels",
                                "--match agreement --lengths", "--match agreement --weights w.csv",
                                "--match subtree --skip-cost 1", "--match subgraph --ancestry"})
        check_fails(std::string("mcst compare a.nwk b.NWK ") + options, 2,
                    "is not offered with --match");
    for (const char* cost : {"-1", "nan", "0,5", "x"})
        check_fails(std::string("mcst compare a.nwk b.NWK --skip-cost=") + cost, 2, "--skip-cost");
    check_fails("mcst compare a.nwk b.NWK --write x.png", 2, ".graphml");
    check_fails("mcst compare a.nwk b.NWK --write x.swc", 2, "SWC file");
    check_fails("mcst compare a.nwk b.NWK --write x.dot --draw ./x.dot", 2, "same file");
    check_fails("mcst compare a.nwk b.NWK --write a.nwk", 1, "would replace an input");
    check_fails("mcst compare a.nwk b.NWK --lengths", 1, "a.nwk: --lengths needs branch lengths");
}

BOOST_AUTO_TEST_CASE(shared_cable)
{
    write("coarse.swc", coarse_tracing);
    write("fine.swc", fine_tracing);
    answer("mcst compare fine.swc coarse.swc");
    check_says(err, "--contract");
    BOOST_TEST(
        answer("mcst compare fine.swc coarse.swc --contract --lengths --write out.swc")["weight"]
        == 9);
    BOOST_TEST(err.empty());
    BOOST_TEST(read("out.swc") == std::string("# id type x y z radius parent\n") + fine_tracing);
    write("1.nwk", "(a:1,b:-2,c:5);");
    write("2.nwk", "(a:3,b:4,c:0.5);");
    BOOST_TEST(answer("mcst compare 1.nwk 2.nwk --lengths")["weight"] == 1.5);
    check_says(err, "1 edge is missing or negative");
}

BOOST_AUTO_TEST_CASE(hints_at_agreement)
{
    write("1.nwk", "(((a,b),c),(d,e));");
    write("2.nwk", "(((e,c),b),(d,a));");
    answer("mcst compare 1.nwk 2.nwk");
    check_says(err, "--match agreement");
    BOOST_TEST(std::count(err.begin(), err.end(), '\n') == 1);
    run("mcst compare 1.nwk 2.nwk --match subtree; mcst compare 1.nwk 2.nwk --ignore-labels; mcst "
        "compare a.nwk b.NWK --entry1 1");
    BOOST_TEST(err.empty());
}

BOOST_AUTO_TEST_CASE(written_files_read_back)
{
    write("odd.nwk", R"(('it''s <R&D> "x"':1,(a_b:2,'c_d':0.5,:1)'[p];':4,é:1)r;)");
    for (const std::string name : {"out.nwk", "out.GraphML", "out.dot"})
    {
        answer("mcst compare odd.nwk odd.nwk --write " + name);
        BOOST_TEST(answer("mcst compare odd.nwk " + name + " --rooted")["weight"] == 7,
                   name << out);
    }
    answer("mcst compare odd.nwk a.nwk --entry2 2 --rooted --write none.nwk");
    check_says(err, "none.nwk: not written");
    BOOST_TEST(!fs::exists(folder / "none.nwk"));
}

BOOST_AUTO_TEST_CASE(a_table_on_many_names)
{
    constexpr int names = 3000;
    std::array<std::string, 2> edges;
    for (int v = 1; v < names; ++v)
    {
        const std::string parent = "n" + std::to_string(v / 4) + ",";
        edges[0] += parent + "n" + std::to_string(v) + "\n";
        edges[1] += parent + (v + 1 < names ? "n" + std::to_string(v) : "renamed") + "\n";
    }
    write("1.csv", edges[0]);
    write("2.csv", edges[1]);
    write("w.csv", "vertex,renamed,n2999,0.5\nvertex,n2998,n2998,forbidden");
    const json found = answer("mcst compare 1.csv 2.csv --weights w.csv --count --memory 8");
    BOOST_TEST(found["weight"] == names - 1.5);
    BOOST_TEST(found["count"] == "1");
}

BOOST_AUTO_TEST_CASE(known_embeddings_of_real_files, *needs_known_answers())
{
    std::ifstream table(known_answers("cases/real_embeddings.tsv"));
    table.ignore(1000, '\n');
    int rows = 0;
    for (std::string line; std::getline(table, line); ++rows)
    {
        std::istringstream cells(line);
        std::array<std::string, 8> cell;
        for (std::string& text : cell)
            std::getline(cells, text, '\t');
        const std::string command = "mcst compare" + real_file(cell[0]) + real_file(cell[2])
                                    + "--entry1 " + cell[1] + " --entry2 " + cell[3] + " --match "
                                    + cell[4] + (cell[5].empty() ? "" : " --skip-cost " + cell[5]);
        BOOST_TEST(answer(command)["weight"] == std::stod(cell[6]), command);
        BOOST_TEST(answer(command + " --ancestry")["weight"] == std::stod(cell[7]), command);
    }
    BOOST_TEST(rows == 21);
}

BOOST_AUTO_TEST_CASE(known_neurons_by_the_recipe_of_the_guide, *needs_known_answers())
{
    const std::vector<std::string> neurons{"mouselight_tabs.swc", "neurom_5roots.swc",
                                           "olfactory_bulb_a.swc", "olfactory_bulb_b.swc",
                                           "snt_mixed_separators.swc"};
    std::string all;
    for (const std::string& name : neurons)
        all += real_file(name);
    for (const std::string& name : neurons)
    {
        tracing original(known_answers("data/" + name));
        write("resampled.swc", original.resampled());
        write("pruned.swc", original.pruned());
        const json hits = answer("mcst search" + real_file(name) + "resampled.swc" + all
                                 + "pruned.swc --match embedding --contract")["hits"];
        BOOST_TEST(hits.at(0)["name"] == "resampled.swc");
        BOOST_TEST(hits.at(0)["similarity"] >= 0.95);
        BOOST_TEST(hits.at(1)["name"] == name);
        BOOST_TEST(hits.at(2)["name"] == "pruned.swc");
    }
}

BOOST_AUTO_TEST_SUITE_END()
