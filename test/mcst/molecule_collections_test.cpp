// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Collections of molecules, as text and in an index, and the stored files of version 1.

#include "support/shell.hpp"

#include <sqlite3.h>
#include <zlib.h>

#include <algorithm>

#ifndef TEST_FOLDER
#define TEST_FOLDER "test" // b2 runs the tests from the top folder.
#endif

using namespace support;

namespace
{
struct molecule_collection_shell : shell
{
    molecule_collection_shell()
    {
        write("m.smi", "Oc1ccccc1C(=O)O salicylic\nC1CC broken\nOc1ccc(cc1)C(=O)[O-].[Na+] "
                       "paraben\nCC(=O)Oc1ccccc1C(=O)O aspirin\n");
        write("t.nwk", "((oak:1,elm:2):0.5,(fir:1,yew:1):1);\n(oak:1,(elm:1,fir:3):1);\n");
    }
};

/// Makes an index look as if a release without the part `survey` had written it, with another
/// label of the same length.
void replace_in_index(const fs::path& index, const std::string& label, const std::string& other)
{
    sqlite3* database = nullptr;
    sqlite3_open(index.c_str(), &database);
    sqlite3_stmt* query = nullptr;
    sqlite3_prepare_v2(database, "SELECT bytes FROM records WHERE part = 'trees'", -1, &query,
                       nullptr);
    BOOST_TEST_REQUIRE(sqlite3_step(query) == SQLITE_ROW);
    const auto* const stored = static_cast<const char*>(sqlite3_column_blob(query, 0));
    std::string bytes(stored, sqlite3_column_bytes(query, 0));
    sqlite3_finalize(query);
    bytes.replace(bytes.find(label), label.size(), other);

    const std::string covered = "0trees" + bytes;
    const uLong checksum =
        crc32_z(0, reinterpret_cast<const Bytef*>(covered.data()), covered.size());
    sqlite3_prepare_v2(database, "UPDATE records SET bytes = ?, checksum = ? WHERE part = 'trees'",
                       -1, &query, nullptr);
    sqlite3_bind_blob64(query, 1, bytes.data(), bytes.size(), nullptr);
    sqlite3_bind_int64(query, 2, static_cast<sqlite3_int64>(checksum));
    BOOST_TEST(sqlite3_step(query) == SQLITE_DONE);
    sqlite3_finalize(query);
    sqlite3_exec(database, "DELETE FROM records WHERE part = 'survey'", nullptr, nullptr, nullptr);
    sqlite3_close(database);
}
} // namespace

BOOST_FIXTURE_TEST_SUITE(molecule_collections, molecule_collection_shell)

BOOST_AUTO_TEST_CASE(an_index_gives_what_the_text_gives)
{
    BOOST_TEST_REQUIRE(run("mcst index m.smi --output m.mcst") == 0);
    check_says(err, "m.smi:2");
    for (const std::string kind :
         {"", " --skip-cost 1", " --match subgraph", " --match subgraph --all-fragments"})
    {
        const json hits = answer("mcst search m.smi m.smi --entry1 3" + kind);
        BOOST_TEST(answer("mcst search m.mcst m.mcst --entry1 3" + kind) == hits, kind);
        const json common = answer("mcst compare m.smi m.smi --entry2 3" + kind);
        BOOST_TEST(answer("mcst compare m.mcst m.mcst --entry2 3" + kind) == common, kind);
    }
    check_fails("mcst compare m.smi m.mcst --entry2 2", 1, "entry 2 was skipped");
}

BOOST_AUTO_TEST_CASE(hits_have_the_smarts_of_compare)
{
    BOOST_TEST_REQUIRE(run("mcst index m.smi --output m.mcst") == 0);
    for (const std::string kind : {" --match subgraph", " --match subgraph --pieces"})
    {
        const json one = answer("mcst compare m.smi m.smi --entry2 3" + kind);
        const json pair =
            answer("mcst pairs m.smi --min-similarity 0 --mapping" + kind)["pairs"][0];
        const json hits = answer("mcst search m.smi m.mcst --all-queries --mapping" + kind)["hits"];
        BOOST_TEST_REQUIRE(hits.size() == 9U);
        const json& hit = hits[1]["entry"] == 3 ? hits[1] : hits[2];
        for (const char* key : {"weight", "mapping", "smarts"})
            BOOST_TEST((pair.at(key) == one[key] && hit.at(key) == one[key]), key << kind);
    }
}

BOOST_AUTO_TEST_CASE(salts_get_one_note)
{
    write("salts.smi", "CCO\nCC(=O)[O-].[Na+]\nCCN.Cl\n");
    BOOST_TEST_REQUIRE(run("mcst index salts.smi --output salts.mcst") == 0);
    for (const std::string file : {"salts.smi", "salts.mcst"})
    {
        for (const auto& [kind, hint] :
             {std::pair("subtree", "--largest-fragment"), {"subgraph", "--all-fragments"}})
        {
            answer("mcst matrix " + file + " --match " + kind);
            check_says(err, "salts.smi: entry 2 is the first that has several parts");
            check_says(err, hint);
            BOOST_TEST(std::count(err.begin(), err.end(), '\n') == 1, err);
        }
        answer("mcst matrix " + file + " --match subgraph --largest-fragment");
        BOOST_TEST(err == "");
    }
}

BOOST_AUTO_TEST_CASE(rings_that_another_rdkit_spelt_are_found)
{
    write("ring.smi", "C1CCOC1\n");
    write("leaf.nwk", "O1CCCC1;\n");
    BOOST_TEST_REQUIRE(run("mcst index ring.smi leaf.nwk --output other.mcst") == 0);
    replace_in_index(folder / "other.mcst", "C1CCOC1", "O1CCCC1");
    for (const std::string file : {"ring.smi", "leaf.nwk"})
    {
        const json hits = answer("mcst search " + file + " other.mcst")["hits"];
        BOOST_TEST_REQUIRE(hits.size() == 1U);
        BOOST_TEST(hits[0]["file"] == file);
    }
}

BOOST_AUTO_TEST_CASE(a_checkpoint_depends_only_on_which_rings_are_equal)
{
    const std::string job = "mcst pairs rings.smi --min-similarity 1 --checkpoint job";
    write("rings.smi", "C1CCC1\nC1CC1\nC1CCC1\n");
    const json pairs = answer(job);
    write("rings.smi", "C1CCCC1\nC1CC1\nC1CCCC1\n");
    BOOST_TEST(answer(job) == pairs);
    check_says(err, "1 of 1 tiles");
    write("rings.smi", "C1CCC1\nC1CC1\nC1CC1\n");
    check_fails(job, 1, "other inputs");
}

/// The file holds m.smi and t.nwk. It must never be written anew.
BOOST_AUTO_TEST_CASE(version_1_stays_readable)
{
    fs::copy_file(TEST_FOLDER "/mcst/version_1.mcst", folder / "old.mcst");
    BOOST_TEST(equals(
        answer("mcst pairs old.mcst --match subgraph --min-similarity 0.8")["pairs"],
        R"([{"first":1,"second":2,"names":["m.smi:salicylic","m.smi:paraben"],"weight":9,"similarity":0.818181818181818,"proven":true}])"));
    const json blocks = answer("mcst matrix m.smi t.nwk");
    BOOST_TEST(answer("mcst matrix old.mcst") == blocks);
    BOOST_TEST(
        answer("mcst compare old.mcst old.mcst --entry1 5 --entry2 6 --match agreement")["weight"]
        == 3);
    BOOST_TEST(answer("mcst compare old.mcst t.nwk --entry1 5 --lengths")["weight"] == 6.5);
    BOOST_TEST(answer("mcst compare old.mcst m.smi --entry1 4 --match subgraph")["weight"] == 10);
}

BOOST_AUTO_TEST_SUITE_END()
