// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Chooses the instruction set when the program runs.

#include <boost/graph/support/instruction_set.hpp>

#include <cctype>
#include <cstdlib>
#include <stdexcept>
#include <string>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
namespace
{
instruction_set widest_allowed()
{
    const char* const given = std::getenv("COMMON_SUBTREE_INSTRUCTIONS");
    std::string name;
    for (const char letter : std::string(given ? given : ""))
        if (letter != '-')
            name += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    if (name.empty() || name == "avx512")
        return instruction_set::avx512;
    if (name == "avx2")
        return instruction_set::avx2;
    if (name == "sse2" || name == "neon")
        return instruction_set::baseline;
    throw std::invalid_argument(std::string("COMMON_SUBTREE_INSTRUCTIONS is \"") + given
                                + "\", but must be sse2, avx2, avx512 or neon");
}

instruction_set choose()
{
    [[maybe_unused]] const instruction_set allowed = widest_allowed();
#ifdef BOOST_GRAPH_BUILDS_AVX512
    __builtin_cpu_init();
    if (allowed >= instruction_set::avx512 && __builtin_cpu_supports("avx512bw")
        && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl"))
        return instruction_set::avx512;
#endif
#ifdef BOOST_GRAPH_BUILDS_AVX2
    __builtin_cpu_init();
    if (allowed >= instruction_set::avx2 && __builtin_cpu_supports("avx2")
        && __builtin_cpu_supports("bmi2"))
        return instruction_set::avx2;
#endif
    return instruction_set::baseline;
}
} // namespace

instruction_set chosen_instruction_set()
{
    static const instruction_set chosen = choose();
    return chosen;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI
