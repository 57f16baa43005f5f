// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Common subgraphs of real molecules: against known answers, their definition and RDKit's matching.

#include "chemistry/chemistry.hpp"
#include "generators/ring_families.hpp"
#include "readers/molecules/rdkit_molecule.hpp"
#include "readers/record_reader.hpp"
#include "support/exhaustive_subgraphs.hpp"
#include "support/reading.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_common_bbp_subgraph.hpp>

#include <GraphMol/MolOps.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>
#include <GraphMol/Substruct/SubstructMatch.h>

#include <fstream>
#include <map>
#include <sstream>

namespace
{
namespace molecule_answers_test
{
namespace bg = boost::graph;
using readers::labelled_tree;
using atom_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                         std::string_view, std::string_view>;

readers::read_options as_atoms()
{
    readers::read_options options;
    options.allow_cycles = true;
    return options;
}

labelled_tree from_smiles(const std::string& smiles)
{
    readers::read_options options = as_atoms();
    options.format = "smiles";
    return support::parse_trees(smiles, options, {"file", {}}).at(0);
}

/// With `random`, the atoms and bonds come in another order.
atom_graph graph_of(const labelled_tree& atoms, std::mt19937* random = nullptr)
{
    std::vector<std::size_t> place(atoms.order());
    std::vector<std::size_t> bonds(atoms.edges.size());
    for (auto* order : {&place, &bonds})
    {
        std::iota(order->begin(), order->end(), 0);
        if (random != nullptr)
            std::shuffle(order->begin(), order->end(), *random);
    }
    atom_graph g(atoms.order());
    for (std::size_t v = 0; v < atoms.order(); ++v)
        g[place[v]] = atoms.labels[v];
    for (const std::size_t e : bonds)
        add_edge(place[atoms.edges[e].source], place[atoms.edges[e].target], atoms.edge_labels[e],
                 g);
    return g;
}

auto common_atoms(const atom_graph& g, const atom_graph& h)
{
    return bg::maximum_common_bbp_subgraph(
        g, h, bg::vertices_equivalent([&](auto u, auto v) {
                  return g[u] == h[v];
              }).edges_equivalent([&](auto e, auto f) { return g[e] == h[f]; }));
}

support::subgraph_rules rules_of(const labelled_tree& a, const labelled_tree& b)
{
    const auto plain = [](const labelled_tree& atoms) {
        std::vector<std::pair<int, int>> ends;
        for (const auto& [source, target] : atoms.edges)
            ends.emplace_back(source, target);
        return support::plain_graph(static_cast<int>(atoms.order()), ends);
    };
    const auto if_equal = [](const readers::text_list& first, const readers::text_list& second,
                             int weight) {
        return [&first, &second, weight](int i, int j) {
            return first[i] == second[j] ? std::optional(weight) : std::nullopt;
        };
    };
    return {plain(a), plain(b), if_equal(a.labels, b.labels, 1),
            if_equal(a.edge_labels, b.edge_labels, 0)};
}

void check_notations(const labelled_tree& a, const labelled_tree& b,
                     const chemistry::atom_map& pairs)
{
    const std::unique_ptr<RDKit::RWMol> pattern(
        RDKit::SmartsToMol(chemistry::common_smarts(a, b, pairs).smarts));
    BOOST_TEST_REQUIRE((pattern && pattern->getNumAtoms() == pairs.size()));
    for (const labelled_tree* atoms : {&a, &b})
    {
        const auto whole =
            readers::parse_molecule(atoms->molecule, readers::notation_of(atoms->molecule));
        RDKit::MolOps::sanitizeMol(*whole);
        RDKit::MatchVectType match;
        BOOST_TEST(RDKit::SubstructMatch(*whole, *pattern, match));
    }
    BOOST_TEST(
        from_smiles(
            chemistry::common_structure(a, b, pairs, chemistry::structure_format::smiles).text)
            .order()
        == pairs.size());
}

void check_pair(const labelled_tree& a, const labelled_tree& b, int atoms)
{
    static std::mt19937 random(1);
    const auto found = common_atoms(graph_of(a), graph_of(b));
    BOOST_TEST(found.weight == atoms);
    BOOST_TEST(rules_of(a, b).weigh({found.mapping.begin(), found.mapping.end()}).value_or(0)
               == atoms);
    BOOST_TEST(common_atoms(graph_of(b, &random), graph_of(a, &random)).weight == atoms);
    if (atoms > 0)
        check_notations(a, b, found.mapping);
}

/// Parses only the entries that are asked for.
class data_file
{
public:
    explicit data_file(const std::string& path)
        : m_from{path, {}}, m_reader(readers::byte_stream::open(path, m_from), as_atoms())
    {
        for (readers::record next; m_reader.next(next);)
            m_records.push_back(next);
    }

    labelled_tree entry(const std::string& number) const
    {
        return m_reader.parse(readers::record(m_records.at(std::stoul(number) - 1)), m_from)
            .value();
    }

private:
    readers::source m_from;
    readers::record_reader m_reader;
    std::vector<readers::record> m_records;
};

BOOST_AUTO_TEST_SUITE(molecule_answers)

BOOST_AUTO_TEST_CASE(pairs_that_mislead)
{
    const std::vector<std::tuple<const char*, const char*, int>> cases{
        {"Oc1ccccc1C(=O)O", "Oc1ccc(cc1)C(=O)O", 9},
        {"c1ccc2cc3ccccc3cc2c1", "c1ccc2c(c1)ccc1ccccc21", 10},
        {"CCCCCCOC1CCC2C(C1)CCC1C2CCC2CCCC12", "CCCCCCSC1CCC2C(C1)CCC1C2CCC2CCCC12", 17},
        {"C1CC2CCC3CCCC23C1", "C1CCC2(C1)CCCC2", 5},
        {"OCc1ccccc1", "OCc1ccccn1", 3},
        {"C1C2CC3CC1CC(C2)C3", "C1CC2CCCC(C1)C2", 9},
        {"O=c1cccc[nH]1", "c1ccncc1", 6},
        {"c1cc(c(c(c1)Cl)N2c3cc(cc(c3CNC2=O)c4ccc(cc4F)F)N5CCNCC5)Cl",
         "CCNc1cc(c2c(c1)N(C(=O)NC2)c3ccc(cc3)n4ccc-5ncnc5c4)c6ccnnc6", 19},
        {"CC(C)CNC(=O)C(C(C)C)CC(O)C(NC1=O)COCc(ccc2)cc2C(c3ccccc3)NC(=O)c(cc14)cc(c4)N(C)S(=O)(=O)"
         "C",
         "CC(C)CNC(=O)C(C(C)C)CC(O)C(NC(=O)c(cc12)nc(c1)N(C)S(=O)(=O)C)COCc3cc(ccc3)C(NC2=O)"
         "c4ccccc4",
         40}};
    for (const auto& [first, second, atoms] : cases)
    {
        BOOST_TEST_INFO_SCOPE(first);
        check_pair(from_smiles(first), from_smiles(second), atoms);
    }
}

BOOST_AUTO_TEST_CASE(a_molecule_shares_its_stereo_with_itself_in_any_order)
{
    const auto parse = [](const std::string& smiles) {
        return std::unique_ptr<RDKit::RWMol>(RDKit::SmilesToMol(smiles));
    };
    std::mt19937 random(1);
    for (const auto& [smiles, isomer] : std::vector<std::pair<std::string, std::string>>{
             {"C[C@H](N)C(=O)O", "C[C@@H](N)C(=O)O"},
             {"CC[C@](C)(N)O", "CC[C@@](C)(N)O"},
             {"C[S@](=O)CC", "C[S@@](=O)CC"},
             {"C[C@H]1CC[C@@H](O)CC1", "C[C@H]1CC[C@H](O)CC1"},
             {"CC(C)[C@@H]1CC[C@@H](C)C[C@H]1O", "CC(C)[C@@H]1CC[C@H](C)C[C@H]1O"},
             {"O=C1CC[C@]2(C)CCCC[C@H]2C1", "O=C1CC[C@]2(C)CCCC[C@@H]2C1"},
             {"C/C=C/C=C\\C(F)=O", "C/C=C/C=C/C(F)=O"},
             {"CC/C(C)=C(/F)Cl", "CC/C(C)=C(\\F)Cl"}})
        for (int round = 0; round < 6; ++round)
        {
            const std::unique_ptr<RDKit::RWMol> molecule = parse(smiles);
            const auto respelt = [&] {
                const auto first_atom = static_cast<int>(random() % molecule->getNumAtoms());
                return from_smiles(RDKit::MolToSmiles(*molecule, true, false, first_atom));
            };
            const labelled_tree a = respelt();
            const labelled_tree b = respelt();
            BOOST_TEST_INFO_SCOPE(a.molecule << " " << b.molecule);
            chemistry::atom_map pairs = common_atoms(graph_of(a), graph_of(b)).mapping;
            BOOST_TEST(chemistry::align_stereo(a, b, pairs).empty());
            BOOST_TEST(
                chemistry::common_structure(a, b, pairs, chemistry::structure_format::smiles).text
                == RDKit::MolToSmiles(*molecule) + "\n");
            const std::string smarts = chemistry::common_smarts(a, b, pairs).smarts;
            const std::unique_ptr<RDKit::RWMol> pattern(RDKit::SmartsToMol(smarts));
            RDKit::SubstructMatchParameters with_stereo;
            with_stereo.useChirality = true;
            BOOST_TEST(!RDKit::SubstructMatch(*molecule, *pattern, with_stereo).empty(), smarts);
            BOOST_TEST(RDKit::SubstructMatch(*parse(isomer), *pattern, with_stereo).empty(),
                       smarts);
        }
}

BOOST_AUTO_TEST_CASE(known_molecule_pairs, *support::needs_known_answers())
{
    std::ifstream table(support::known_answers("cases/molecule_pairs.tsv"));
    std::map<std::string, data_file> files;
    int rows = 0;
    std::string line;
    for (std::getline(table, line); std::getline(table, line); ++rows)
    {
        BOOST_TEST_INFO_SCOPE(line);
        std::istringstream cells(line);
        std::array<std::string, 5> cell;
        for (std::string& text : cell)
            std::getline(cells, text, '\t');
        const data_file& file =
            files.try_emplace(cell[0], "/usr/share/RDKit/" + cell[0]).first->second;
        check_pair(file.entry(cell[2]), file.entry(cell[3]), std::stoi(cell[4]));
    }
    BOOST_TEST(rows == 278);
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace molecule_answers_test
} // namespace
