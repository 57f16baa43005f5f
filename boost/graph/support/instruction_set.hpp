// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Which vector instructions the kernels are built for, and which of those builds runs.
//
// Header-only, there is one build, for the widest set that the flags allow. The compiled library
// builds each file of libs/compiled/simd once for each set, and chooses when the program runs.

#ifndef BOOST_GRAPH_SUPPORT_INSTRUCTION_SET_HPP
#define BOOST_GRAPH_SUPPORT_INSTRUCTION_SET_HPP

#include <boost/graph/support/config.hpp>

#include <type_traits>

// BOOST_GRAPH_SIMD_BYTES is the width of a pack in this translation unit. The compiled library sets
// it on the command line, and widens only the code between BOOST_GRAPH_SIMD_BEGIN and _END. What
// that code shares with other units, such as `std::vector`, thus runs on any processor.
#if defined(BOOST_GRAPH_SIMD_BYTES) && BOOST_GRAPH_SIMD_BYTES == 64
#define BOOST_GRAPH_SIMD_TARGET "avx512f,avx512bw,avx512dq,avx512vl,bmi,bmi2"
#elif defined(BOOST_GRAPH_SIMD_BYTES) && BOOST_GRAPH_SIMD_BYTES == 32
#define BOOST_GRAPH_SIMD_TARGET "avx2,bmi,bmi2"
#elif defined(BOOST_GRAPH_SIMD_BYTES)
#elif defined(__AVX512BW__) && !defined(BOOST_GRAPH_COMMON_SUBTREE_COMPILED)
#define BOOST_GRAPH_SIMD_BYTES 64
#elif defined(__AVX2__) && !defined(BOOST_GRAPH_COMMON_SUBTREE_COMPILED)
#define BOOST_GRAPH_SIMD_BYTES 32
#else
#define BOOST_GRAPH_SIMD_BYTES 16
#endif

// The namespace of all code that depends on that width.
#if BOOST_GRAPH_SIMD_BYTES == 64
#define BOOST_GRAPH_SIMD simd512
#elif BOOST_GRAPH_SIMD_BYTES == 32
#define BOOST_GRAPH_SIMD simd256
#else
#define BOOST_GRAPH_SIMD simd128
#endif

#if !defined(BOOST_GRAPH_SIMD_TARGET)
#define BOOST_GRAPH_SIMD_BEGIN
#define BOOST_GRAPH_SIMD_END
#elif defined(__clang__)
#define BOOST_GRAPH_SIMD_BEGIN                                                                     \
    BOOST_GRAPH_PRAGMA(clang attribute push(__attribute__((target(BOOST_GRAPH_SIMD_TARGET))),      \
                                            apply_to = function))
#define BOOST_GRAPH_SIMD_END BOOST_GRAPH_PRAGMA(clang attribute pop)
#else
#define BOOST_GRAPH_SIMD_BEGIN                                                                     \
    BOOST_GRAPH_PRAGMA(GCC push_options) BOOST_GRAPH_PRAGMA(GCC target(BOOST_GRAPH_SIMD_TARGET))
#define BOOST_GRAPH_SIMD_END BOOST_GRAPH_PRAGMA(GCC pop_options)
#endif

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each value is the width of a pack in bytes.
enum class instruction_set
{
    baseline = 16, // SSE2 on x86, NEON on ARM.
    avx2 = 32,
    avx512 = 64
};

namespace BOOST_GRAPH_SIMD
{
/// The set that this translation unit builds its kernels for.
inline constexpr auto this_instruction_set = static_cast<instruction_set>(BOOST_GRAPH_SIMD_BYTES);
} // namespace BOOST_GRAPH_SIMD
using namespace BOOST_GRAPH_SIMD;

#ifdef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
/// The widest set that was built, that the processor has, and that the environment variable
/// COMMON_SUBTREE_INSTRUCTIONS allows.
instruction_set chosen_instruction_set();
#else
inline instruction_set chosen_instruction_set()
{
    return this_instruction_set;
}
#endif

/// How many scores of a type one pack holds.
template <class Score>
constexpr int lanes_in([[maybe_unused]] instruction_set set)
{
#if !defined(__GNUC__)
    return 1;
#else
#if defined(__SSE2__) && !defined(__SSE4_2__)
    if (set == instruction_set::baseline && std::is_integral_v<Score> && sizeof(Score) == 8)
        return 1; // SSE2 cannot compare 64-bit integers.
#endif
    const bool fits = sizeof(Score) <= 8 && !std::is_same_v<Score, long double>;
    return fits ? static_cast<int>(set) / static_cast<int>(sizeof(Score)) : 1;
#endif
}

template <instruction_set Set>
using instruction_set_tag = std::integral_constant<instruction_set, Set>;

/// Calls `action` with the tag of the set to use for scores of this type. A score that is wider
/// than eight bytes has no vector instructions, so its kernels are built for one set only.
template <class Score, class Action>
auto with_instruction_set(Action action)
{
    if constexpr (lanes_in<Score>(instruction_set::avx2) > 1)
    {
#ifdef BOOST_GRAPH_BUILDS_AVX512
        if (chosen_instruction_set() == instruction_set::avx512)
            return action(instruction_set_tag<instruction_set::avx512>());
#endif
#ifdef BOOST_GRAPH_BUILDS_AVX2
        if (chosen_instruction_set() == instruction_set::avx2)
            return action(instruction_set_tag<instruction_set::avx2>());
#endif
    }
    return action(instruction_set_tag<this_instruction_set>());
}

inline const char* name_of(instruction_set set)
{
    if (set != instruction_set::baseline)
        return set == instruction_set::avx2 ? "AVX2" : "AVX-512";
#if defined(__GNUC__) && defined(__SSE2__)
    return "SSE2";
#elif defined(__GNUC__) && defined(__ARM_NEON)
    return "NEON";
#else
    return "portable";
#endif
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

namespace boost::graph
{
/// The vector instructions that the kernels run on: "SSE2", "AVX2", "AVX-512", "NEON" or
/// "portable".
BOOST_GRAPH_PER_FLAGS inline const char* instruction_set_name()
{
    return detail::name_of(detail::chosen_instruction_set());
}
} // namespace boost::graph

#endif
