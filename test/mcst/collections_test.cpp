// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// search, matrix and pairs under each kind of match, and jobs that are stopped.

#include "support/shell.hpp"

#include <algorithm>
#include <random>
#include <sstream>

#ifndef TEST_FOLDER
#define TEST_FOLDER "test" // b2 runs the tests from the top folder.
#endif

using namespace support;

namespace
{
/// A Newick tree with lengths, whose leaves are some of the letters.
std::string random_newick(const std::string& letters, std::mt19937& random)
{
    const std::string length = ":" + std::to_string(1 + random() % 3);
    if (letters.size() == 1)
        return letters + length;
    const std::size_t half = 1 + random() % (letters.size() - 1);
    std::string text = "(" + random_newick(letters.substr(0, half), random);
    text += "," + random_newick(letters.substr(half), random) + ")" + length;
    return random() % 5 == 0 ? "(" + text + "):1" : text;
}

struct forest_shell : shell
{
    forest_shell()
    {
        write_trees("few.nwk", 4);
        write_trees("many.nwk", 120);
        write("near.csv", "vertex,a,b,0.3\nvertex,c,c,1.7\n");
    }

    void write_trees(const std::string& name, int count) const
    {
        std::mt19937 random(count);
        std::string text;
        for (int i = 0; i < count; ++i)
            text +=
                random_newick(std::string("abcdefgh").substr(0, 4 + random() % 5), random) + ";\n";
        write(name, text);
    }

    std::string output_of(const std::string& command)
    {
        BOOST_TEST_REQUIRE(run(command) == 0, command << ": " << err);
        return out;
    }
};

const std::vector<std::string> kinds_of_match{" --match subtree",
                                              " --rooted --weights near.csv",
                                              " --skip-cost 0.1 --ancestry",
                                              " --match embedding --contract --lengths",
                                              " --ordered --skip-cost 1",
                                              " --piece-cost 0.5 --ordered",
                                              " --match agreement",
                                              " --match agreement --rooted",
                                              " --match subgraph"};
} // namespace

BOOST_FIXTURE_TEST_SUITE(tool_collections, forest_shell)

BOOST_AUTO_TEST_CASE(a_matrix_holds_the_weights_of_compare)
{
    for (const std::string& kind : kinds_of_match)
    {
        const json weights = answer("mcst matrix few.nwk" + kind)["weights"];
        for (const auto& [i, j] : {std::pair(1, 1), {1, 2}, {4, 3}})
            if (i <= j || kind.find("piece") == std::string::npos) // Pieces are mirrored.
                BOOST_TEST(weights[i - 1][j - 1]
                               == answer("mcst compare few.nwk few.nwk --entry1 "
                                         + std::to_string(i) + " --entry2 " + std::to_string(j)
                                         + kind)["weight"],
                           kind);
    }
}

BOOST_AUTO_TEST_CASE(pairs_and_hits_are_those_of_the_matrix)
{
    write_trees("some.nwk", 25);
    for (const std::string& kind : kinds_of_match)
    {
        const json cells =
            answer("mcst matrix some.nwk --values similarity" + kind)["similarities"];
        json expected = json::array();
        for (std::size_t i = 0; i < cells.size(); ++i)
            for (std::size_t j = i + 1; j < cells.size(); ++j)
                if (cells[i][j] >= 0.6)
                    expected.push_back({i + 1, j + 1, cells[i][j]});
        json found = json::array();
        const json listed = answer("mcst pairs some.nwk --min-similarity 0.6 --tile-size 7" + kind);
        for (const json& pair : listed["pairs"])
            found.push_back({pair["first"], pair["second"], pair["similarity"]});
        BOOST_TEST(found == expected, kind);
        BOOST_TEST((!found.empty() && found.size() < 300), kind);

        std::vector<double> best = cells[2];
        std::sort(best.rbegin(), best.rend());
        const json hits = answer("mcst search some.nwk some.nwk --entry1 3 --top 4" + kind)["hits"];
        BOOST_TEST_REQUIRE(hits.size() == 4U);
        for (std::size_t i = 0; i < 4; ++i)
            BOOST_TEST(hits[i]["similarity"] == best[i], kind);
    }
}

BOOST_AUTO_TEST_CASE(tiles_and_threads_change_no_output)
{
    for (const std::string command : {"mcst pairs many.nwk --min-similarity 0.7",
                                      "mcst search few.nwk many.nwk --min-similarity 0.4"})
    {
        const std::string expected = output_of(command + " --threads 1");
        BOOST_TEST(std::count(expected.begin(), expected.end(), '\n') > 11);
        BOOST_TEST(output_of(command + " --threads 3 --tile-size 33") == expected);
    }
}

BOOST_AUTO_TEST_CASE(pieces_and_order_in_forests_and_indexes)
{
    write("one.csv", "a,b\na,c\nx,y\nx,z\n");
    write("two.csv", "x,z\nx,y\na,b\na,c\n");
    output_of("mcst index one.csv two.csv --output both.mcst");
    for (const std::string files : {"one.csv two.csv", "both.mcst"})
    {
        BOOST_TEST(equals(answer("mcst matrix --pieces " + files)["weights"], "[[5,5],[5,5]]"));
        BOOST_TEST(err.find("several parts") == std::string::npos, err);
        BOOST_TEST(equals(answer("mcst matrix --piece-cost 0.5 --ordered " + files)["weights"],
                          "[[5.5,5],[5,5.5]]"));
    }
    const std::string job = "mcst pairs both.mcst --min-similarity 0.1 --checkpoint job --ancestry";
    BOOST_TEST(answer(job + " --pieces")["pairs"][0]["pieces"] == 2);
    for (const char* other :
         {"", " --piece-cost 2", " --pieces --ordered", " --pieces --unequal 0"})
        check_fails(job + other, 1, "other options");
}

BOOST_AUTO_TEST_CASE(mappings_are_those_of_compare)
{
    output_of("mcst index few.nwk --output few.mcst");
    for (const std::string kind :
         {" --skip-cost 0.5 --contract", " --pieces", " --match agreement"})
    {
        const json mapping =
            answer("mcst compare few.nwk few.nwk --entry1 2 --entry2 3" + kind)["mapping"];
        for (const std::string rest : {"few.nwk", "few.mcst", "few.mcst --tile-size 3"})
        {
            const json pairs =
                answer(("mcst pairs --mapping --min-similarity 0 " + rest).append(kind))["pairs"];
            BOOST_TEST(pairs.at(3)["mapping"] == mapping, rest << kind);
            const json hits =
                answer(("mcst search --mapping --entry1 2 few.nwk " + rest).append(kind))["hits"];
            BOOST_TEST_REQUIRE(hits.size() == 4U);
            for (const json& hit : hits)
                BOOST_TEST((hit["entry"] != 3 || hit["mapping"] == mapping), rest << kind);
        }
    }
    output_of("mcst pairs many.nwk --min-similarity 0.8 --pieces --mapping");
    BOOST_TEST(err.find("a mapping weighs other") == std::string::npos, err);
    write("odd.nwk", "('a;b')'c=d';");
    BOOST_TEST(output_of("mcst search odd.nwk odd.nwk --mapping")
               == "similarity,weight,entry,name,file,mapping\n"
                  "1,2,1,1,odd.nwk,\"c\\=d=c\\=d;a\\;b=a\\;b\"\n");
}

BOOST_AUTO_TEST_CASE(all_queries_give_the_hits_of_each)
{
    const std::string search = "mcst search few.nwk many.nwk --top 3 --mapping";
    json expected = json::array();
    for (int query = 1; query <= 4; ++query)
    {
        const json found = answer(search + " --entry1 " + std::to_string(query));
        for (json hit : found["hits"])
        {
            hit["query"] = query;
            hit["query_name"] = std::to_string(query);
            expected.push_back(hit);
        }
    }
    const std::string resumed = " --tile-size 50 --checkpoint job";
    for (const std::string& how : {std::string(" --threads 2"), resumed, resumed})
        BOOST_TEST(answer((search + " --all-queries").append(how))["hits"] == expected, how);
    check_says(err, "3 of 3 tiles");
    check_fails(search + resumed, 1, "other inputs");
    check_fails(search + " --all-queries --entry1 2", 2, "excludes");
}

BOOST_AUTO_TEST_CASE(the_forms_of_output)
{
    write("=x y.csv", "a,b\nb,c\n");
    write("z.csv", "a,b\nb,c\nc,d\n");
    write("w.csv", "p,q\n");
    BOOST_TEST(output_of("mcst pairs ./=*.csv z.csv w.csv --min-similarity 0.75")
               == "first,second,name1,name2,weight,similarity\n1,2,'=x y.csv,z.csv,3,0.75\n");
    BOOST_TEST(equals(
        answer("mcst pairs ./=*.csv z.csv --min-similarity 0.8 --similarity overlap"),
        R"({"pairs":[{"first":1,"second":2,"names":["=x y.csv","z.csv"],"weight":3,"similarity":1}]})"));
    BOOST_TEST(output_of("mcst matrix z.csv w.csv --values distance")
               == ",z.csv,w.csv\nz.csv,0,1\nw.csv,1,0\n");
    BOOST_TEST(output_of("mcst matrix ./=*.csv z.csv --phylip")
               == "2\n=x_y.csv   0.000000 0.250000\nz.csv      0.250000 0.000000\n");
    check_fails("mcst pairs z.csv", 2, "--min-similarity");
    check_fails("mcst pairs z.csv --min-similarity 80", 2, "--min-similarity");
    check_fails("mcst matrix z.csv --phylip --values weight", 2, "--phylip prints distances");
}

BOOST_AUTO_TEST_CASE(a_killed_job_goes_on)
{
    // The output fills the pipe, so the job is killed after its first row of tiles and before its
    // last.
    const std::string job =
        " pairs many.nwk --ignore-labels --min-similarity 0 --json --tile-size 20";
    const std::string expected = output_of("mcst" + job);
    run("mkfifo pipe; \"$MCST\"" + job
        + " --checkpoint job >pipe & exec 3<pipe; head -c 100 <&3; kill -9 $!; wait");
    BOOST_TEST(output_of("mcst" + job + " --checkpoint job --threads 1") == expected);
    int done = 0;
    std::istringstream(err.substr(err.find("job: ") + 5)) >> done;
    BOOST_TEST((done >= 6 && done < 21), err);
    BOOST_TEST(output_of("mcst" + job + " --checkpoint job") == expected);
    check_says(err, "21 of 21 tiles are done already");
}

BOOST_AUTO_TEST_CASE(a_doubtful_root_gets_a_warning)
{
    write("unrooted.nwk", "(a,b);\n[&U](a,b,c);");
    output_of("mcst matrix unrooted.nwk --ancestry");
    check_says(err, "unrooted.nwk: entry 2 is marked as unrooted");
}

BOOST_AUTO_TEST_CASE(contracting_keeps_the_lengths_that_are_known)
{
    write("gaps.nwk", "(((a:2):3),b:1);");
    BOOST_TEST(answer("mcst compare gaps.nwk gaps.nwk --contract --lengths")["weight"] == 6);
}

BOOST_AUTO_TEST_CASE(a_checkpoint_serves_one_job_only)
{
    const std::string job =
        "mcst search few.nwk many.nwk --checkpoint job --tile-size 50 --weights near.csv";
    const std::string expected = output_of(job);
    BOOST_TEST(output_of(job) == expected);
    check_says(err, "3 of 3 tiles");
    for (const char* other : {" --top 3", " --ancestry", " --similarity dice",
                              " --min-similarity 0.5", " --skip-cost 1"})
        check_fails(job + other, 1, "a job with other options");
    check_fails("mcst pairs many.nwk --min-similarity 0.5 --checkpoint job", 1, "other options");
    check_fails(job + " --entry1 2", 1, "a job with other inputs");
    check_fails(job + " --contract", 1, "other inputs");
    check_fails("echo vertex,d,e,1 >>near.csv; " + job, 1, "other inputs");
    check_fails("mcst pairs few.nwk --min-similarity 0.5 --checkpoint many.nwk", 1,
                "many.nwk: this is no checkpoint");
    BOOST_TEST(read("many.nwk").front() == '(');
}

BOOST_AUTO_TEST_CASE(a_tile_may_fill_several_records)
{
    // Records hold 65,536 pairs. The tiles have 32,640, exactly 65,536, and 65,703.
    std::string leaves;
    for (int i = 0; i < 512; ++i)
        leaves += "(a,b);\n";
    write("equal.nwk", leaves);
    for (const std::string size : {"256", "363"})
    {
        std::string job = "mcst pairs equal.nwk --min-similarity 1 --checkpoint job" + size;
        job += " --tile-size " + size + " | cksum";
        const std::string expected = output_of(job);
        BOOST_TEST(output_of(job) == expected);
        check_says(err, "3 of 3 tiles");
    }
}

BOOST_AUTO_TEST_CASE(a_checkpoint_that_cannot_be_made_gets_the_true_cause)
{
    const std::string job = "mcst pairs few.nwk --min-similarity 0.5 --checkpoint ";
    const std::string name(200, 'n');
    const std::string deep = name + "/" + name + "/" + name;
    fs::create_directories(folder / deep);
    check_fails(job + deep + "/job", 1, "the path is too long");
    check_fails("mcst index few.nwk --output " + deep + "/few.mcst", 1, "the path is too long");
    check_fails(job + name + name + name, 1, "name too long");
    check_fails(job + "missing/job", 1, "does not exist");
    check_fails(job + "''", 2, "the name is empty");
    if (run("mkdir locked; chmod 555 locked; test -w locked") != 0) // Root may write anywhere.
        check_fails(job + "locked/job", 1, "is read-only");
}

BOOST_AUTO_TEST_CASE(parts_and_polytomies_get_one_note)
{
    const auto says_once = [&](const std::string& command, const std::string& note) {
        output_of(command);
        check_says(err, note);
        BOOST_TEST(err.find("is the first") == err.rfind("is the first"), err);
    };
    write("whole.csv", "a,b\nb,c\n");
    write("broken.csv", "a,b\nc,d\n");
    write("rings.csv", "a,b\nb,c\nc,a\nd,e\n");
    const std::string note = ".csv: entry 1 is the first that has several parts";
    says_once("mcst matrix whole.csv broken.csv broken.csv", "broken" + note);
    says_once("mcst matrix whole.csv rings.csv broken.csv --match subgraph", "rings" + note);
    output_of("mcst index whole.csv broken.csv --output parts.mcst");
    says_once("mcst search whole.csv parts.mcst parts.mcst", "broken" + note);
    write("fans.nwk", "(a,b,(c,d));\n(a,b,c,d);\n(a,b,d,c);\n");
    says_once("mcst matrix fans.nwk --match agreement", "entry 2 is the first that has a polytomy");
    says_once("mcst matrix fans.nwk --match agreement --rooted",
              "entry 1 is the first that has a polytomy");
    output_of("mcst matrix few.nwk --match agreement");
    BOOST_TEST(err == "");
}

BOOST_AUTO_TEST_CASE(names_for_phylip_are_distinct)
{
    for (const char* name : {"a b", "a_b", "a_b_2"})
        write(name, "(p,q);");
    BOOST_TEST(output_of("mcst matrix 'a b' a_b a_b_2 --phylip | cut -c1-6")
               == "3\na_b   \na_b_3 \na_b_2 \n");
    check_says(err, "row 2 is named");
}

/// The file has the first two tiles of three. It must never be written anew.
BOOST_AUTO_TEST_CASE(a_checkpoint_of_version_1_resumes)
{
    fs::copy_file(TEST_FOLDER "/mcst/version_1.tiles", folder / "old.tiles");
    write("old.nwk", "(a,b);\n(a,(b,c));\n(a,b,c);\n((a,b),c);\n");
    const std::string job = "mcst pairs old.nwk --min-similarity 0.4 --tile-size 2";
    const json expected = answer(job);
    check_fails(job + " --ancestry --checkpoint old.tiles", 1, "other options");
    for (const char* done : {"2 of 3 tiles", "3 of 3 tiles"})
    {
        BOOST_TEST(answer(job + " --checkpoint old.tiles") == expected);
        check_says(err, done);
    }
}

BOOST_AUTO_TEST_SUITE_END()
