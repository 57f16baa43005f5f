// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The score types that the engines are built for. Each macro applies `ACTION` to each type.
//
// The tool needs only half of them. So CMake builds the engines in two parts, one with
// COMMON_SUBTREE_OMIT_OTHER_SCORES and one with COMMON_SUBTREE_OMIT_TOOL_SCORES.

#ifndef COMMON_SUBTREE_COMPILED_SCORE_TYPES_HPP
#define COMMON_SUBTREE_COMPILED_SCORE_TYPES_HPP

#include <boost/graph/support/instruction_set.hpp>
#include <boost/graph/support/score.hpp>

#ifdef COMMON_SUBTREE_OMIT_TOOL_SCORES
#define COMMON_SUBTREE_FOR_TOOL(...)
#else
#define COMMON_SUBTREE_FOR_TOOL(...) __VA_ARGS__
#endif

#ifdef COMMON_SUBTREE_OMIT_OTHER_SCORES
#define COMMON_SUBTREE_FOR_OTHERS(...)
#else
#define COMMON_SUBTREE_FOR_OTHERS(...) __VA_ARGS__
#endif

#define COMMON_SUBTREE_PACKED_SCORES(ACTION)                                                       \
    COMMON_SUBTREE_FOR_TOOL(ACTION(std::int16_t) ACTION(std::int32_t) ACTION(double))              \
    COMMON_SUBTREE_FOR_OTHERS(ACTION(std::int64_t))

#ifdef __SIZEOF_INT128__
#define COMMON_SUBTREE_SCORES(ACTION)                                                              \
    COMMON_SUBTREE_PACKED_SCORES(ACTION)                                                           \
    COMMON_SUBTREE_FOR_OTHERS(ACTION(widest_integer) ACTION(long double))
#else
#define COMMON_SUBTREE_SCORES(ACTION)                                                              \
    COMMON_SUBTREE_PACKED_SCORES(ACTION) COMMON_SUBTREE_FOR_OTHERS(ACTION(long double))
#endif

// For the files of simd/. Scores that fit no pack are built for the baseline alone.
#if BOOST_GRAPH_SIMD_BYTES == 16
#define COMMON_SUBTREE_SCORES_OF_THIS_SET(ACTION) COMMON_SUBTREE_SCORES(ACTION)
#else
#define COMMON_SUBTREE_SCORES_OF_THIS_SET(ACTION) COMMON_SUBTREE_PACKED_SCORES(ACTION)
#endif

#endif
