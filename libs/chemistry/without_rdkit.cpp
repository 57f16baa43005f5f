// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Takes the place of the other files here where RDKit is not installed.

#include "chemistry/chemistry.hpp"

#include <stdexcept>

namespace chemistry
{
namespace
{
[[noreturn]] void miss_rdkit()
{
    throw std::runtime_error("this mcst was built without RDKit, which writes and draws molecules; "
                             "install it (on Debian, librdkit-dev) and build again");
}
} // namespace

std::vector<std::size_t> align_stereo(const readers::labelled_tree&, const readers::labelled_tree&,
                                      atom_map&)
{
    miss_rdkit();
}

std::vector<std::size_t> opposite_stereo(const readers::labelled_tree&,
                                         const readers::labelled_tree&, const atom_map&)
{
    miss_rdkit();
}

pattern common_smarts(const readers::labelled_tree&, const readers::labelled_tree&, const atom_map&)
{
    miss_rdkit();
}

cut_molecule common_structure(const readers::labelled_tree&, const readers::labelled_tree&,
                              const atom_map&, structure_format, const piece_numbers&)
{
    miss_rdkit();
}

group_table tabulate_groups(const series&)
{
    miss_rdkit();
}

std::string draw_comparison(const panel&, const panel&, const warning_sink&)
{
    miss_rdkit();
}

std::string draw_grid(const std::vector<panel>&, const warning_sink&)
{
    miss_rdkit();
}
} // namespace chemistry
