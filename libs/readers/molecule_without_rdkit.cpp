// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/molecule.hpp"

namespace readers
{
std::string add_molecule(std::string_view, notation, std::size_t, tree_builder& out)
{
    out.from.fail(0, "this mcst was built without RDKit, which reads molecules; install it (on "
                     "Debian, librdkit-dev) and build again");
}
} // namespace readers
