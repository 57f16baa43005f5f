// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The file being read, as the origin of errors and warnings.

#ifndef COMMON_SUBTREE_READERS_TEXT_SOURCE_HPP
#define COMMON_SUBTREE_READERS_TEXT_SOURCE_HPP

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>

namespace readers
{
/// The message has the form "file:line: cause".
struct input_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

/// The file is sound, but of something other than trees.
struct no_trees : input_error
{
    using input_error::input_error;
};

/// Lines count from 1. Line 0 stands for the whole file.
struct source
{
    std::string name;
    std::function<void(const std::string&)> on_warning;

    [[noreturn]] void fail(std::size_t line, const std::string& cause) const
    {
        throw input_error(place(line) + cause);
    }

    [[noreturn]] void fail_as_treeless(std::size_t line, const std::string& cause) const
    {
        throw no_trees(place(line) + cause);
    }

    /// With "the file has more" and "rows", it says "the file has more than the limit of 9 rows".
    [[noreturn]] void fail_past_limit(std::size_t line, const std::string& excess,
                                      std::size_t limit, const char* unit) const
    {
        fail(line, excess + " than the limit of " + std::to_string(limit) + " " + unit);
    }

    void warn(std::size_t line, const std::string& cause) const
    {
        if (on_warning)
            on_warning(place(line) + cause);
    }

    std::string place(std::size_t line) const
    {
        return name + (line > 0 ? ":" + std::to_string(line) : "") + ": ";
    }
};
} // namespace readers

#endif
