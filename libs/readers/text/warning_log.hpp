// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Keeps warnings from flooding the user.

#ifndef COMMON_SUBTREE_READERS_TEXT_WARNING_LOG_HPP
#define COMMON_SUBTREE_READERS_TEXT_WARNING_LOG_HPP

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace readers
{
/// Warnings are of one kind if their causes differ only in numbers and quoted text.
class warning_log
{
public:
    static constexpr std::size_t shown_of_a_kind = 10;

    /// Whether to show a warning: it is no repetition, and among the first of its kind.
    bool admit(const std::string& message);

    /// One line for each kind of which some were held back since the last call.
    std::vector<std::string> sum_up();

private:
    struct kind
    {
        std::vector<std::string> shown;
        std::size_t held_back = 0;
        std::string last;
    };

    std::map<std::string, kind> m_kinds;
};
} // namespace readers

#endif
