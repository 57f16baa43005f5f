// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// An index stands for its collection, and a bad one is refused.

#include "support/shell.hpp"

#include <sqlite3.h>

using namespace support;

namespace
{
struct index_shell : shell
{
    index_shell()
    {
        write("n.swc",
              "1 1 0 0 0 2 -1\n2 3 0 3 4 1 1\n3 3 0 3 9 1 2\n4 3 1 3 9 0.5 3\n5 3 0 5 9 1 3\n");
        write("ring.csv", "a,b\nb,c\nc,a\nc,d\n");
        BOOST_TEST_REQUIRE(run("mcst index a.nwk b.NWK n.swc --output all.mcst") == 0, err);
    }

    /// `command` has an @ in place of the collection.
    void check_stands_for(const std::string& index, const std::string& files, std::string command)
    {
        const std::size_t at = command.find('@');
        BOOST_TEST_REQUIRE(run(std::string(command).replace(at, 1, files)) == 0,
                           command << ": " << err);
        const std::string expected = out;
        BOOST_TEST(run(command.replace(at, 1, index)) == 0, command << ": " << err);
        BOOST_TEST(out == expected, command);
    }

    void change(const std::string& name, const char* sql) const
    {
        fs::copy_file(folder / "all.mcst", folder / name);
        sqlite3* database = nullptr;
        sqlite3_open((folder / name).c_str(), &database);
        BOOST_TEST(sqlite3_exec(database, sql, nullptr, nullptr, nullptr) == SQLITE_OK);
        sqlite3_close(database);
    }
};
} // namespace

BOOST_FIXTURE_TEST_SUITE(tool_index, index_shell)

BOOST_AUTO_TEST_CASE(it_stands_for_its_trees_in_every_command)
{
    BOOST_TEST(out == "all.mcst: 4 entries\n");
    for (const std::string kind : {"", " --skip-cost 0.5 --contract", " --rooted",
                                   " --match agreement", " --match subgraph"})
        check_stands_for("all.mcst", "a.nwk b.NWK n.swc", "mcst matrix @" + kind);
    check_stands_for("all.mcst", "a.nwk b.NWK n.swc", "mcst search b.NWK @ --json");
    check_stands_for("all.mcst", "a.nwk b.NWK n.swc",
                     "mcst pairs @ --min-similarity 0.3 --tile-size 3");
    check_stands_for("all.mcst --entry2 2", "a.nwk --entry2 2", "mcst compare a.nwk @ --json");
    check_stands_for(
        "all.mcst --entry1 4", "n.swc",
        "mcst compare @ n.swc --lengths --write part.swc --json && grep -v '#' part.swc");
    BOOST_TEST(answer("mcst info all.mcst --entry 4")["files"][0]["lengths"] == 4);
    check_fails("mcst compare a.nwk all.mcst --entry2 5", 1, "there is no entry 5; the last is 4");

    BOOST_TEST(run("mcst index all.mcst --output again.mcst") == 0);
    BOOST_TEST((read("again.mcst") == read("all.mcst")));
}

BOOST_AUTO_TEST_CASE(files_beside_it_keep_their_names_and_formats)
{
    BOOST_TEST(answer("mcst matrix a.nwk all.mcst b.NWK")["names"][0] == "a.nwk:1");
    write("tree.swc", "(a,b);");
    BOOST_TEST(run("mcst search tree.swc all.mcst --format newick") == 0, err);
}

BOOST_AUTO_TEST_CASE(a_new_one_keeps_the_permissions_of_the_old)
{
    run("chmod 600 all.mcst; mcst index a.nwk --output all.mcst >&2 && stat -c %a all.mcst");
    BOOST_TEST(out == "600\n");
}

BOOST_AUTO_TEST_CASE(a_cycle_suits_only_subgraphs)
{
    BOOST_TEST_REQUIRE(run("mcst index a.nwk ring.csv --output ring.mcst") == 0);
    check_stands_for("ring.mcst", "a.nwk ring.csv", "mcst matrix @ --match subgraph");
    check_fails("mcst matrix ring.mcst", 1, "it has a cycle; --match subgraph");
}

BOOST_AUTO_TEST_CASE(it_is_written_whole_or_not_at_all)
{
    const std::string before = read("all.mcst");
    write("bad.nwk", "(a,b);\n(a,(b;");
    check_fails("mcst index a.nwk bad.nwk --output all.mcst", 1, "bad.nwk:2");
    check_fails("ulimit -f 4; mcst index a.nwk --output all.mcst", 1,
                "all.mcst: cannot read or write");
    // The tool waits for its input, with the unfinished file open.
    run("mkfifo slow.nwk; \"$MCST\" index slow.nwk --output all.mcst & exec 3>slow.nwk; kill $!; "
        "wait");
    BOOST_TEST((read("all.mcst") == before));
    BOOST_TEST(run("ls -A | grep mcst-") == 1, out);
    check_fails("mcst index a.nwk --output b.NWK", 2, "must end in .mcst");
}

BOOST_AUTO_TEST_CASE(the_next_run_removes_what_a_killed_one_left)
{
    const std::string count = "ls -A | grep -c mcst-index";
    const std::string again = "mcst index a.nwk --output other.mcst >&2; " + count;
    // The file of a run that still waits for its input must stay.
    run("mkfifo slow.nwk; \"$MCST\" index slow.nwk --output all.mcst & exec 3>slow.nwk; " + again
        + "; kill -9 $!; wait; " + count + "; " + again);
    BOOST_TEST(out == "1\n1\n0\n");
}

BOOST_AUTO_TEST_CASE(a_folder_may_hold_indexes)
{
    run("mkdir f; cp all.mcst b.NWK f");
    BOOST_TEST(answer("mcst matrix f")["names"].size() == 5U);
    for (int repeat = 0; repeat < 2; ++repeat)
        BOOST_TEST(answer("mcst index f --output f/whole.mcst")["entries"] == 5);
}

BOOST_AUTO_TEST_CASE(options_for_reading_text_are_refused)
{
    for (const std::string command :
         {"matrix all.mcst", "search all.mcst all.mcst", "pairs all.mcst --min-similarity 1",
          "index all.mcst --output new.mcst"})
        check_fails("mcst " + command + " --label name", 2, "--label has no effect");
}

BOOST_AUTO_TEST_CASE(a_bad_file_is_refused)
{
    const auto refuses = [&](const std::string& name, const std::string& cause) {
        check_fails("mcst search a.nwk " + name, 1, name + ": " + cause);
    };
    change("newer.mcst", "PRAGMA user_version = 2");
    refuses("newer.mcst", "the file has format version 2");
    change("foreign.db", "PRAGMA application_id = 0");
    refuses("foreign.db", "this is no index of mcst");
    write("text.mcst", "(a,b);\n");
    refuses("text.mcst", "this is no index of mcst");
    write("empty.mcst", "");
    refuses("empty.mcst", "this is no index of mcst");
    refuses("missing.mcst", "cannot open");
    change("changed.mcst", "UPDATE records SET bytes = substr(bytes, 2) WHERE part = 'trees'");
    refuses("changed.mcst", "the file is damaged (the checksum");
    change("lacking.mcst", "DELETE FROM records WHERE part = 'origins'");
    refuses("lacking.mcst", "the file is damaged (record 0 (origins) is missing");
    write("short.mcst", read("all.mcst").substr(0, 6000));
    refuses("short.mcst", "the file is damaged");
}

BOOST_AUTO_TEST_SUITE_END()
