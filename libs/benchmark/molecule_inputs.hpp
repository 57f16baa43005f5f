// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Molecules from RDKit's data files, as graphs of atoms and bonds or as trees.

#ifndef COMMON_SUBTREE_BENCHMARK_MOLECULE_INPUTS_HPP
#define COMMON_SUBTREE_BENCHMARK_MOLECULE_INPUTS_HPP

#include "benchmark/tree_inputs.hpp"
#include "readers/tree/labelled_tree.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/common_subtree_collection.hpp>

#include <array>
#include <string>
#include <vector>

namespace bench
{
/// The bundles are the numbers of an element and of a bond type.
using molecule_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, int, int>;

struct molecule
{
    readers::labelled_tree atoms;
    molecule_graph graph;
};

/// All that RDKit accepts of a file, with all their fragments. A relative path is in its data
/// folder.
const std::vector<molecule>& molecules_of(const std::string& file);

inline constexpr const char* nci_file = "Data/NCI/first_5K.smi";

/// The block-cut trees of the readable NCI molecules.
std::vector<tree> nci_trees();

/// Lines of SMILES. Each is a random NCI molecule with up to three common groups in place of
/// hydrogens on its carbons. A shorter list is the beginning of a longer one.
std::string varied_molecules(std::size_t count);

std::vector<boost::graph::prepared_graph<int, int>>
prepare_all(const std::vector<molecule>& molecules);

struct molecule_pairs
{
    std::string kind;
    std::vector<std::array<const molecule*, 2>> pairs;
};

/// The pairs of the known answers, if COMMON_SUBTREE_KNOWN_ANSWERS names their folder. Otherwise
/// pairs drawn at random from the same files.
std::vector<molecule_pairs> kinds_of_pairs();
} // namespace bench

#endif
