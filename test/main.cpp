// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Boost.Test's runner. Without its library, it is compiled from its headers.

#define BOOST_TEST_MODULE common_subtree
#ifdef BOOST_UNIT_TEST_FRAMEWORK_DYN_LINK // Boost's CMake package defines this.
#define BOOST_TEST_DYN_LINK 1
#include <boost/test/unit_test.hpp>
#else
#include <boost/test/included/unit_test.hpp>
#endif
