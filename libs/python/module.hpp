// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The parts of the extension module `common_subtree._core`.

#ifndef COMMON_SUBTREE_PYTHON_MODULE_HPP
#define COMMON_SUBTREE_PYTHON_MODULE_HPP

#include <nanobind/nanobind.h>

namespace python
{
namespace nb = nanobind;

void bind_assignment(nb::module_& module);
void bind_trees(nb::module_& module);
} // namespace python

#endif
