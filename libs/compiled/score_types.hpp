// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The score types that the tree engines are built for. Each macro applies `ACTION` to each type.

#ifndef COMMON_SUBTREE_COMPILED_SCORE_TYPES_HPP
#define COMMON_SUBTREE_COMPILED_SCORE_TYPES_HPP

#include <boost/graph/support/instruction_set.hpp>
#include <boost/graph/support/score.hpp>

#include <cstdint>

#define COMMON_SUBTREE_PACKED_SCORES(ACTION)                                                       \
    ACTION(std::int16_t) ACTION(std::int32_t) ACTION(std::int64_t) ACTION(double)

#ifdef __SIZEOF_INT128__
#define COMMON_SUBTREE_SCORES(ACTION)                                                              \
    COMMON_SUBTREE_PACKED_SCORES(ACTION) ACTION(widest_integer) ACTION(long double)
#else
#define COMMON_SUBTREE_SCORES(ACTION) COMMON_SUBTREE_PACKED_SCORES(ACTION) ACTION(long double)
#endif

// For the files of simd/. Scores that fit no pack are built for the baseline alone.
#if BOOST_GRAPH_SIMD_BYTES == 16
#define COMMON_SUBTREE_SCORES_OF_THIS_SET(ACTION) COMMON_SUBTREE_SCORES(ACTION)
#else
#define COMMON_SUBTREE_SCORES_OF_THIS_SET(ACTION) COMMON_SUBTREE_PACKED_SCORES(ACTION)
#endif

#endif
