// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// As many molecules as are wanted, made from the public NCI set.

#ifndef COMMON_SUBTREE_BENCHMARK_VARIED_MOLECULES_HPP
#define COMMON_SUBTREE_BENCHMARK_VARIED_MOLECULES_HPP

#include <cstddef>
#include <string>

namespace bench
{
/// Lines of SMILES. Each is a random NCI molecule with up to three common groups in place of
/// hydrogens on its carbons. A shorter list is the beginning of a longer one.
std::string varied_molecules(std::size_t count);
} // namespace bench

#endif
