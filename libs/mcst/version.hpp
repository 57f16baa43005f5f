// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The project's version. CMakeLists.txt reads it from here.

#ifndef COMMON_SUBTREE_MCST_VERSION_HPP
#define COMMON_SUBTREE_MCST_VERSION_HPP

namespace mcst
{
inline constexpr const char* version = "1.2.0";
}

#endif
