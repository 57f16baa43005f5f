// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Refuses an option for reading that suits none of a command's files.

#ifndef COMMON_SUBTREE_MCST_INPUT_IDLE_OPTIONS_HPP
#define COMMON_SUBTREE_MCST_INPUT_IDLE_OPTIONS_HPP

#include "mcst/input/command_line.hpp"

#include <set>
#include <string>
#include <vector>

namespace mcst
{
/// The options that were given, and that only some formats use, until a file uses them.
class idle_options
{
public:
    /// `format` is the value of `--format`.
    idle_options(const command_line& line, const std::string& format);

    bool empty() const { return m_idle.empty(); }

    /// A file is read in this format.
    void see(const std::string& format);
    void see_index(bool has_molecules);

    /// Throws `usage_error` unless all are used.
    void refuse() const;

private:
    struct rule
    {
        std::string option;
        std::vector<std::string> formats; // Those that use it.
        std::string explanation;
    };

    const command_line* m_line;
    std::vector<rule> m_idle;
    std::set<std::string> m_seen; // The titles of the formats.
};
} // namespace mcst

#endif
