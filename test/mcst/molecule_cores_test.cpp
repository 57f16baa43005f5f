// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst core on molecules, against RDKit's matcher, and on real series against known answers.

#include "support/shell.hpp"

#include <GraphMol/FileParsers/MolSupplier.h>
#include <GraphMol/MolOps.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>
#include <GraphMol/Substruct/SubstructMatch.h>

#include <algorithm>
#include <cmath>
#include <memory>

using namespace support;

namespace
{
struct series_shell : shell
{
    using molecule = std::unique_ptr<RDKit::ROMol>;

    /// RDKit must find the pattern at the member's atoms, and the groups must hold all the others.
    static void check_member(const json& core, const json& member, const RDKit::ROMol& whole)
    {
        const molecule pattern(RDKit::SmartsToMol(core["smarts"].get<std::string>()));
        RDKit::MatchVectType given;
        for (const json& pair : member["mapping"])
            given.emplace_back(std::stoi(pair[0].get<std::string>()) - 1,
                               std::stoi(pair[1].get<std::string>()) - 1);
        RDKit::SubstructMatchParameters every_order;
        every_order.uniquify = false;
        const auto matches = RDKit::SubstructMatch(whole, *pattern, every_order);
        BOOST_TEST(std::count(matches.begin(), matches.end(), given) == 1, member.dump());

        double atoms = core["weight"];
        for (const json& cell : member["groups"])
        {
            const molecule groups(RDKit::SmilesToMol(cell.get<std::string>()));
            BOOST_TEST_REQUIRE((groups != nullptr), cell.dump());
            std::vector<std::vector<int>> parts;
            RDKit::MolOps::getMolFrags(*groups, parts);
            for (const std::vector<int>& part : parts)
            {
                double heavy = 0;
                int columns = 0;
                for (const int atom : part)
                {
                    heavy += groups->getAtomWithIdx(atom)->getAtomicNum() > 1 ? 1 : 0;
                    columns += groups->getAtomWithIdx(atom)->getAtomMapNum() > 0 ? 1 : 0;
                }
                atoms += heavy / columns;
            }
        }
        BOOST_TEST(std::abs(atoms - whole.getNumHeavyAtoms()) < 1e-9, member.dump());
    }

    json core_of(const std::vector<std::string>& series, const std::string& options = "")
    {
        std::string lines;
        for (const std::string& smiles : series)
            lines += smiles + "\n";
        write("series.smi", lines);
        json core = answer("mcst core series.smi " + options);
        for (const json& member : core["members"])
            check_member(core, member,
                         *molecule(RDKit::SmilesToMol(series[member["entry"].get<int>() - 1])));
        return core;
    }

    static std::string canonical(const std::string& smiles)
    {
        return RDKit::MolToSmiles(*molecule(RDKit::SmilesToMol(smiles)));
    }
};
} // namespace

BOOST_FIXTURE_TEST_SUITE(molecule_cores, series_shell)

BOOST_AUTO_TEST_CASE(table_and_picture)
{
    const json core = core_of({"CNc1ccccc1 a,b", "Nc1ccc(F)cc1 =c", "C1CC broken", "S d"},
                              "--min-share 0.6 --write groups.csv --draw core.svg");
    check_says(err, "not valid SMILES");
    BOOST_TEST(core["lacking"][0]["entry"] == 4);
    BOOST_TEST(equals(core["attachments"], R"(["1","5"])"));
    check_says(read("groups.csv"),
               "entry,name,R1,R2,atoms\n1,\"a,b\",C[*:1],[H][*:2],2 3 4 5 6 7 8\n"
               "2,'=c,[H][*:1],F[*:2],1 2 ");
    check_says(read("core.svg"), "class='note'");
    check_fails("mcst core series.smi --rooted", 2, "--rooted has no effect");
    BOOST_TEST(answer("cat series.smi | mcst core - --min-share 0.6")["smarts"] == core["smarts"]);
}

BOOST_AUTO_TEST_CASE(like_groups_share_a_column)
{
    // The ring can be turned in twelve ways, and the last molecule has it twice.
    const json core = core_of({"Fc1cccc(OC)c1", "CCOc1cc(F)ccc1", "c1c(F)cccc1Br", "COc1cccc(I)c1",
                               "c1ccccc1COc1cccc(F)c1"});
    BOOST_TEST_REQUIRE(core["attachments"].size() == 2u);
    const int fluorine = core["members"][0]["groups"][0] == "F[*:1]" ? 0 : 1;
    for (const int i : {0, 1, 2, 4})
        BOOST_TEST(core["members"][i]["groups"][fluorine].get<std::string>()[0] == 'F');
    BOOST_TEST(core["members"][3]["groups"][fluorine].get<std::string>()[0] == 'I');
}

BOOST_AUTO_TEST_CASE(groups_that_close_rings_or_share_an_atom)
{
    core_of({"Cc1ccccc1C", "c1ccc2[nH]ccc2c1", "c1ccc2CCCc2c1", "O=c1ccc2ccccc2o1"});
    core_of({"CC1(F)CCNCC1", "C1CC12CCNCC2", "O=C1CCNCC1"});
    const std::vector<std::string> alcohols{"OCc1ccccc1", "OCc1ccccn1", "OCc1cc[nH]c1", "OCC"};
    BOOST_TEST(core_of(alcohols)["weight"] == 3);
    BOOST_TEST(core_of(alcohols, "--no-lone-ring-atoms")["weight"] == 2);
}

BOOST_AUTO_TEST_CASE(unequal_atoms_and_bonds)
{
    const std::vector<std::string> rings{"Cc1ccccn1", "n1ccccc1O", "c1cnc(N)cc1"};
    const std::string smarts = core_of(rings, "--any-element")["smarts"];
    check_says(smarts, "[#6,#7,#8]");
    BOOST_TEST(std::count(smarts.begin(), smarts.end(), ',') == 2);
    BOOST_TEST(core_of({"Cc1ccccc1", "CC1CCCCC1", "C=C1CCCCC1"}, "--any-bond")["weight"] == 7);
}

BOOST_AUTO_TEST_CASE(groups_keep_their_stereochemistry)
{
    for (const std::string group : {"C[C@H](F)", "C[C@@H](F)", "F/C=C/", "F/C=C\\",
                                    "C[C@H]1CC[C@@H](CC1)", "C[C@H]1CC[C@H](CC1)", "[13CH3]"})
    {
        const json core = core_of({group + "[Si](Cl)(Cl)Cl", "[SiH](Cl)(Cl)Cl"});
        BOOST_TEST(canonical(core["members"][0]["groups"][0]) == canonical(group + "[*:1]"));
        BOOST_TEST(err.empty());
    }
    core_of({"C[C@H](F)O", "C[C@@H](F)O"});
    check_says(err, "leave out the stereochemistry");
}

BOOST_AUTO_TEST_CASE(known_cores_are_found_and_proven, *needs_known_answers())
{
    std::ifstream table(known_answers("cases/cores.tsv"));
    std::string file;
    std::string match;
    std::getline(table, file);
    int rows = 0;
    int weight = 0;
    for (std::string share; table >> file >> match >> share >> weight; ++rows)
        BOOST_TEST_CONTEXT(file << " at " << share)
        {
            const std::string path = fs::absolute(known_answers("data/" + file));
            const json core = answer(("mcst core '" + path)
                                         .append("' --match " + match)
                                         .append(" --min-share " + share));
            BOOST_TEST(core["weight"] == weight);
            BOOST_TEST(core["proven"] == true);
            const auto holders = static_cast<double>(core["members"].size());
            BOOST_TEST(holders >= std::stod(share) * (holders + core["lacking"].size()));
            if (match == "agreement")
            {
                BOOST_TEST(core["agree"].size() == static_cast<std::size_t>(weight));
                continue;
            }
            RDKit::SDMolSupplier molecules(path, /*sanitize=*/true, /*removeHs=*/false);
            for (const json& member : core["members"])
                check_member(core, member, *molecule(molecules[member["entry"].get<int>() - 1]));
        }
    BOOST_TEST(rows >= 10);
}

BOOST_AUTO_TEST_SUITE_END()
