# The optional compiled library. The files in simd/ are built once for each instruction set.
set(COMMON_SUBTREE_INSTRUCTION_SETS "avx2;avx512" CACHE STRING
    "On x86, what the compiled library holds besides SSE2: avx2, avx512, both, neither, or native")

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
file(GLOB simd_sources CONFIGURE_DEPENDS simd/*.cpp)
add_library(common_subtree_compiled STATIC ${sources})
add_library(common_subtree::compiled ALIAS common_subtree_compiled)
set_target_properties(common_subtree_compiled PROPERTIES
    EXPORT_NAME compiled OUTPUT_NAME common_subtree)
target_link_libraries(common_subtree_compiled PUBLIC common_subtree::common_subtree)
target_compile_definitions(common_subtree_compiled PUBLIC BOOST_GRAPH_COMMON_SUBTREE_COMPILED)
set(parts common_subtree_compiled)

include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__SSE2__ cstddef COMMON_SUBTREE_TARGETS_X86)
set(sets ${COMMON_SUBTREE_INSTRUCTION_SETS})
if(NOT COMMON_SUBTREE_TARGETS_X86 OR MINGW) # MinGW's g++ does not align the stack for AVX.
    set(sets "")
elseif(sets STREQUAL native)
    set(CMAKE_REQUIRED_FLAGS -march=native)
    check_cxx_symbol_exists(__AVX512BW__ cstddef COMMON_SUBTREE_HAS_AVX512)
    check_cxx_symbol_exists(__AVX2__ cstddef COMMON_SUBTREE_HAS_AVX2)
    if(COMMON_SUBTREE_HAS_AVX512)
        set(sets avx512)
    elseif(COMMON_SUBTREE_HAS_AVX2)
        set(sets avx2)
    endif()
endif()

set(bytes_of_baseline 16)
set(bytes_of_avx2 32)
set(bytes_of_avx512 64)
list(APPEND sets baseline)
foreach(name baseline avx2 avx512)
    if(NOT name IN_LIST sets)
        continue()
    endif()
    add_library(common_subtree_${name} OBJECT ${simd_sources})
    target_link_libraries(common_subtree_${name} PRIVATE common_subtree::common_subtree)
    target_compile_definitions(common_subtree_${name} PRIVATE
        BOOST_GRAPH_COMMON_SUBTREE_COMPILED BOOST_GRAPH_SIMD_BYTES=${bytes_of_${name}})
    target_sources(common_subtree_compiled PRIVATE $<TARGET_OBJECTS:common_subtree_${name}>)
    string(TOUPPER BOOST_GRAPH_BUILDS_${name} macro)
    target_compile_definitions(common_subtree_compiled PRIVATE ${macro})
    list(APPEND parts common_subtree_${name})
endforeach()

# A build for one processor hardly ever runs its baseline.
if(COMMON_SUBTREE_INSTRUCTION_SETS STREQUAL native AND (TARGET common_subtree_avx2 OR TARGET common_subtree_avx512))
    common_subtree_optimise(common_subtree_baseline -Og)
endif()

# Without fused multiplications, every set rounds alike. A project that names no build type still
# gets optimised engines.
foreach(part IN LISTS parts)
    set_target_properties(${part} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${part} PRIVATE
            -ffp-contract=off -fno-semantic-interposition $<$<CONFIG:>:-O2>)
    endif()
    if(NOT COMMON_SUBTREE_BUILD_COMPILED)
        set_target_properties(${part} PROPERTIES EXCLUDE_FROM_ALL ON EXPORT_COMPILE_COMMANDS OFF)
    endif()
endforeach()
