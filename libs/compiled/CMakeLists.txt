# The optional compiled library. The files in by_score/ are built once for each of two groups of score
# types (see score_types.hpp), and those in simd/ also once for each instruction set.
set(COMMON_SUBTREE_INSTRUCTION_SETS "avx2;avx512" CACHE STRING
    "On x86, what the compiled library holds besides SSE2: avx2, avx512, both, neither, or native")

include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__SSE2__ cstddef COMMON_SUBTREE_TARGETS_X86)
set(sets ${COMMON_SUBTREE_INSTRUCTION_SETS})
if(NOT COMMON_SUBTREE_TARGETS_X86 OR MINGW) # MinGW's g++ does not align the stack for AVX.
    set(sets "")
elseif(sets STREQUAL native)
    set(CMAKE_REQUIRED_FLAGS -march=native)
    check_cxx_symbol_exists(__AVX512BW__ cstddef COMMON_SUBTREE_HAS_AVX512)
    check_cxx_symbol_exists(__AVX2__ cstddef COMMON_SUBTREE_HAS_AVX2)
    set(sets "")
    if(COMMON_SUBTREE_HAS_AVX512)
        set(sets avx512)
    elseif(COMMON_SUBTREE_HAS_AVX2)
        set(sets avx2)
    endif()
endif()
set(bytes_of_baseline 16)
set(bytes_of_avx2 32)
set(bytes_of_avx512 64)
list(TRANSFORM sets PREPEND BOOST_GRAPH_BUILDS_ OUTPUT_VARIABLE built_sets)
list(TRANSFORM built_sets TOUPPER)

# add_part(NAME DEFINITIONS SOURCE...) appends its object files to the list `objects`.
macro(add_part name definitions)
    add_library(${name} OBJECT EXCLUDE_FROM_ALL ${ARGN})
    target_link_libraries(${name} PRIVATE common_subtree::common_subtree)
    target_compile_definitions(${name} PRIVATE BOOST_GRAPH_COMMON_SUBTREE_COMPILED ${definitions})
    set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    if(NOT COMMON_SUBTREE_BUILD_COMPILED)
        set_target_properties(${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
    endif()
    # Without fused multiplications, every set rounds alike. A project that names no build type
    # still gets optimised engines.
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${name} PRIVATE -ffp-contract=off -fno-semantic-interposition
            $<$<CONFIG:>:-O2> $<$<CONFIG:Check>:-Og>)
    endif()
    if(COMMON_SUBTREE_BUILD_FUZZERS)
        target_compile_options(${name} PRIVATE -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp)
    endif()
    list(APPEND objects $<TARGET_OBJECTS:${name}>)
endmacro()

# add_scores(GROUP OMITTED_GROUP SOURCES KERNEL_SOURCES)
macro(add_scores group omitted sources kernels)
    add_part(common_subtree_${group} "COMMON_SUBTREE_OMIT_${omitted}_SCORES;${built_sets}" ${sources})
    foreach(set baseline ${sets})
        add_part(common_subtree_${group}_${set}
            "COMMON_SUBTREE_OMIT_${omitted}_SCORES;BOOST_GRAPH_SIMD_BYTES=${bytes_of_${set}}" ${kernels})
    endforeach()
endmacro()

function(add_archive name)
    add_library(${name} STATIC ${ARGN} ${objects})
    target_link_libraries(${name} PUBLIC common_subtree::common_subtree)
    target_compile_definitions(${name} PUBLIC BOOST_GRAPH_COMMON_SUBTREE_COMPILED)
    if(COMMON_SUBTREE_BUILD_FUZZERS)
        target_link_options(${name} INTERFACE -fsanitize=fuzzer-no-link)
    endif()
endfunction()

file(GLOB plain CONFIGURE_DEPENDS *.cpp)
file(GLOB by_score CONFIGURE_DEPENDS by_score/*.cpp)
file(GLOB simd CONFIGURE_DEPENDS simd/*.cpp)

# The tests need both groups, which compile sooner as one.
if(COMMON_SUBTREE_BUILD_TESTS)
    add_scores(tool NO "${plain};${by_score}" "${simd}")
else()
    add_scores(tool OTHER "${plain};${by_score}" "${simd}")
endif()
add_archive(common_subtree_for_tool EXCLUDE_FROM_ALL)
# A build for one processor hardly ever runs its baseline.
if(sets AND COMMON_SUBTREE_INSTRUCTION_SETS STREQUAL native)
    common_subtree_optimise(common_subtree_tool_baseline -O0)
endif()

if(NOT COMMON_SUBTREE_BUILD_TESTS)
    add_scores(other TOOL "${by_score}" simd/recurrences.cpp)
endif()
if(COMMON_SUBTREE_BUILD_COMPILED)
    add_archive(common_subtree_compiled)
else()
    add_archive(common_subtree_compiled EXCLUDE_FROM_ALL)
endif()
add_library(common_subtree::compiled ALIAS common_subtree_compiled)
set_target_properties(common_subtree_compiled PROPERTIES EXPORT_NAME compiled OUTPUT_NAME common_subtree)
