// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Boost.Test's runner, from its headers so that any Boost version serves without a library.

#define BOOST_TEST_MODULE common_subtree
#include <boost/test/included/unit_test.hpp>
