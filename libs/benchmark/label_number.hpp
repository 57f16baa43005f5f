// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Numbers for the labels of files.

#ifndef COMMON_SUBTREE_BENCHMARK_LABEL_NUMBER_HPP
#define COMMON_SUBTREE_BENCHMARK_LABEL_NUMBER_HPP

#include <map>
#include <string>
#include <string_view>

namespace bench
{
/// Equal labels get one number, in all files.
inline int label_number(std::string_view label)
{
    static std::map<std::string, int> numbers;
    return numbers.try_emplace(std::string(label), static_cast<int>(numbers.size())).first->second;
}
} // namespace bench

#endif
