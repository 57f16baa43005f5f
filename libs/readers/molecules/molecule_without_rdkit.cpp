// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Takes the place of molecule.cpp where RDKit is not installed.

#include "readers/molecules/molecule.hpp"

namespace readers
{
namespace
{
constexpr const char* rdkit_is_missing =
    "this mcst was built without RDKit, which reads molecules; install it (on Debian, "
    "librdkit-dev) and build again";
} // namespace

std::string read_atoms(std::string_view, notation, std::size_t, const source& from, labelled_tree&)
{
    from.fail(0, rdkit_is_missing);
}

std::string label_spelling()
{
    return {};
}

std::string ring_smiles(const labelled_tree&)
{
    throw input_error(rdkit_is_missing);
}

std::string respell_ring(const std::string& smiles)
{
    return smiles;
}
} // namespace readers
