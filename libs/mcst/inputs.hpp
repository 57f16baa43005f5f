// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the files that the command line names.

#ifndef COMMON_SUBTREE_MCST_INPUTS_HPP
#define COMMON_SUBTREE_MCST_INPUTS_HPP

#include "mcst/command_line.hpp"
#include "mcst/match.hpp"
#include "readers/labelled_tree.hpp"
#include "readers/source.hpp"
#include "readers/weight_table.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace mcst
{
struct input_options
{
    std::string format;
    std::string encoding;
    std::optional<bool> header;
    char decimal_mark = 0;
};

/// `--encoding` and `--decimal`.
void declare_text_options(command_line& line, input_options& given);

/// Those, and the options for files of trees.
void declare_input_options(command_line& line, input_options& given);

/// A tree of a collection.
struct member
{
    std::string file;
    std::size_t entry;
    std::string name; // Its own or its entry; with several files, the file comes first.
};

class inputs
{
public:
    /// `paths` are all the files and folders of trees that the command names. The trees come as
    /// `match` needs them.
    explicit inputs(input_options given, const std::vector<std::string>& paths = {},
                    match_options match = {});

    static readers::source source_of(const std::string& path);

    std::string text(const std::string& path);
    readers::labelled_tree tree(const std::string& path, std::size_t entry);
    std::optional<readers::weight_table> weights();

    /// Holds one file at a time. A folder stands for its files with known endings, by name.
    void for_each_member(const std::vector<std::string>& collection,
                         const std::function<void(member, const readers::labelled_tree&)>& visit);

private:
    std::string bytes(const std::string& path);
    std::vector<readers::labelled_tree> trees(const std::string& path, std::size_t only_entry);
    std::vector<std::string> files_in(const std::string& folder) const;

    input_options m_given;
    match_options m_match;
    bool m_format_overrides;                     // Otherwise it is only for paths that tell none.
    std::optional<std::string> m_standard_input; // Kept, since both trees may come from it.
};
} // namespace mcst

#endif
