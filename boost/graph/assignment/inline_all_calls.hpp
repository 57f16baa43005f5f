// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// An attribute for a function that must be compiled as a whole, with all that it calls.

#ifndef BOOST_GRAPH_ASSIGNMENT_INLINE_ALL_CALLS_HPP
#define BOOST_GRAPH_ASSIGNMENT_INLINE_ALL_CALLS_HPP

#ifdef __GNUC__
#define BOOST_GRAPH_INLINE_ALL_CALLS __attribute__((flatten))
#else
#define BOOST_GRAPH_INLINE_ALL_CALLS
#endif

#endif
