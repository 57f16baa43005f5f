// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The entry of the extension module.

#include "module.hpp"

#include <mcst/version.hpp>

NB_MODULE(_core, module)
{
    module.attr("version") = mcst::version;
    python::bind_assignment(module);
    python::bind_trees(module);
}
