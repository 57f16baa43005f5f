// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the library needs of the compiler, and how it keeps code for different processors apart.
//
// BOOST_GRAPH_COMMON_SUBTREE_COMPILED says that the program links the compiled library. The headers
// then leave out the .ipp files, which define the engines.

#ifndef BOOST_GRAPH_SUPPORT_CONFIG_HPP
#define BOOST_GRAPH_SUPPORT_CONFIG_HPP

#include <cfloat>

// Forbidden pairs are infinities, and a shortest path is retraced by repeating its sums exactly.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__)                                        \
    || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "common_subtree needs IEEE arithmetic: add -fno-fast-math after -ffast-math or -Ofast"
#endif

// Clang has no macro for some of these modes. From version 18 on, a warning tells whether there
// are infinities.
#ifdef __clang__
#pragma clang diagnostic push
#if __has_warning("-Wnan-infinity-disabled")
#pragma clang diagnostic error "-Wnan-infinity-disabled"
#endif
namespace boost::graph::detail
{
inline double require_infinity()
{
    return __builtin_inf(); // common_subtree needs IEEE arithmetic: add -fno-fast-math
}

// Otherwise only the optimiser knows. It gives itself away by settling a test of unknown numbers.
#if __has_attribute(error) && defined(__OPTIMIZE__)
[[gnu::error("common_subtree needs IEEE arithmetic: add -fno-fast-math")]] void refuse_fast_math();

[[gnu::used]] inline void require_ieee_optimiser(double a, double b)
{
    const double sum = a + b;
    if (__builtin_constant_p(sum == __builtin_inf()) || __builtin_constant_p(__builtin_isnan(sum))
        || __builtin_constant_p((a + 1) - a))
        refuse_fast_math();
}
#endif
} // namespace boost::graph::detail
#pragma clang diagnostic pop
#endif

// The x87 unit rounds a sum when it happens to be stored, so one sum can have two values.
#if (defined(__i386__) || defined(__x86_64__)) && FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16
#error "common_subtree cannot use x87 arithmetic: add -msse2 -mfpmath=sse"
#endif

// The widest family of instructions that the compiler's flags allow.
#if defined(__AVX512BW__)
#define BOOST_GRAPH_FLAGS flags_avx512
#elif defined(__AVX512F__)
#define BOOST_GRAPH_FLAGS flags_avx512f
#elif defined(__AVX2__)
#define BOOST_GRAPH_FLAGS flags_avx2
#elif defined(__AVX__)
#define BOOST_GRAPH_FLAGS flags_avx
#elif defined(__SSE4_2__)
#define BOOST_GRAPH_FLAGS flags_sse42
#elif defined(__SSE3__)
#define BOOST_GRAPH_FLAGS flags_sse3
#else
#define BOOST_GRAPH_FLAGS flags_plain
#endif

// A linker keeps one copy of each inline function, and may keep one that needs a newer processor
// than its caller. So the name of each function depends on the flags. Inner code gets that from the
// namespace `detail::BOOST_GRAPH_ABI`, and a public function from `BOOST_GRAPH_PER_FLAGS`. Public
// types keep one name, so that they can pass between units with different flags.
#ifdef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#define BOOST_GRAPH_ABI compiled
#else
#define BOOST_GRAPH_ABI BOOST_GRAPH_FLAGS
#endif

#define BOOST_GRAPH_QUOTE(name) #name
#define BOOST_GRAPH_QUOTE_VALUE(macro) BOOST_GRAPH_QUOTE(macro)
#ifdef __GNUC__
#define BOOST_GRAPH_PER_FLAGS                                                                      \
    __attribute__((abi_tag(BOOST_GRAPH_QUOTE_VALUE(BOOST_GRAPH_ABI),                               \
                           BOOST_GRAPH_QUOTE_VALUE(BOOST_GRAPH_FLAGS) "_caller")))
#else
#define BOOST_GRAPH_PER_FLAGS
#endif

#define BOOST_GRAPH_PRAGMA(text) _Pragma(BOOST_GRAPH_QUOTE(text))

// Hints to the compiler. Boost.Config has some of them, but the dense solver must not need Boost.
// COLD is for a function that reports an error: it is compiled once and for size, which is quicker.
// INLINE_ALL_CALLS compiles a function as a whole, with all that it calls.
#ifdef __GNUC__
#define BOOST_GRAPH_COLD __attribute__((noinline, cold))
#define BOOST_GRAPH_INLINE_ALL_CALLS __attribute__((flatten))
#define BOOST_GRAPH_NOINLINE __attribute__((noinline))
#define BOOST_GRAPH_PREFETCH(address) __builtin_prefetch(address)
#define BOOST_GRAPH_UNLIKELY(condition) __builtin_expect(condition, 0)
#define BOOST_GRAPH_UNROLL(times) BOOST_GRAPH_PRAGMA(GCC unroll times)
#else
#define BOOST_GRAPH_COLD
#define BOOST_GRAPH_INLINE_ALL_CALLS
#define BOOST_GRAPH_NOINLINE
#define BOOST_GRAPH_PREFETCH(address) static_cast<void>(address)
#define BOOST_GRAPH_UNLIKELY(condition) (condition)
#define BOOST_GRAPH_UNROLL(times)
#endif

// For a function of an .ipp file that is no template.
#ifdef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#define BOOST_GRAPH_ENGINE_INLINE
#else
#define BOOST_GRAPH_ENGINE_INLINE inline
#endif

namespace boost::graph::detail
{
namespace BOOST_GRAPH_ABI
{
}
using namespace BOOST_GRAPH_ABI;
} // namespace boost::graph::detail

#endif
