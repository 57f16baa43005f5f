// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the files that the command line names.

#ifndef COMMON_SUBTREE_MCST_INPUT_INPUTS_HPP
#define COMMON_SUBTREE_MCST_INPUT_INPUTS_HPP

#include "mcst/input/idle_options.hpp"
#include "mcst/input/input_options.hpp"
#include "mcst/input/match.hpp"
#include "readers/record_reader.hpp"
#include "readers/tables/weight_table.hpp"
#include "readers/text/source.hpp"
#include "readers/tree/label_advice.hpp"
#include "readers/tree/labelled_tree.hpp"
#include "store/index_file.hpp"

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace mcst
{
struct listed_file
{
    std::string path;
    std::string title; // What the names of its trees begin with. Empty if it is the only file.
};

/// An entry of a collection that is found, but not yet parsed.
struct pending_entry
{
    /// Its name is its own or its number. Of several files, the file comes first.
    store::origin from;
    readers::record text;
    std::shared_ptr<const readers::record_reader> reader;
};

class inputs
{
public:
    /// `paths` are all the files and folders of trees that the command names. The trees come as
    /// `match` needs them. Before the first is read, or else as soon as a pipe shows its format, an
    /// option for reading that suits none of them is refused.
    explicit inputs(input_options given, const std::vector<std::string>& paths = {},
                    match_options match = {});

    static readers::source source_of(const std::string& path);

    const readers::read_options& options() const { return m_given.trees; }

    std::string text(const std::string& path);

    /// One entry of a file, which `option` chooses. If it was not given, others are warned of.
    readers::labelled_tree chosen_tree(const std::string& path, std::size_t entry,
                                       const std::string& option);

    std::optional<readers::weight_table> weights();

    /// The files that a list of files and folders stands for. Those of a folder come by name.
    std::vector<std::string> files_of(const std::vector<std::string>& collection);

    /// The same files, each with a title that tells it from the others.
    std::vector<listed_file> list(const std::vector<std::string>& collection);

    std::shared_ptr<readers::record_reader> open(const std::string& path,
                                                 const readers::source& from);

    /// Splits a file into its records, and holds two at a time.
    void for_each_record(const listed_file& listed,
                         const std::function<void(pending_entry)>& visit);

private:
    readers::byte_stream bytes(const std::string& path, const readers::source& from);
    std::shared_ptr<readers::record_reader>
    open(const std::string& path, readers::byte_stream stream, const readers::read_options& how);
    const std::vector<std::string>& files_in(const std::string& folder);
    void check_options();
    void advise(const readers::labelled_tree& tree, const std::string& path);

    input_options m_given;
    match_options m_match;
    std::vector<std::string> m_unchecked; // The paths, until the options are checked against them.
    std::set<std::string> m_unopened_pipes; // Their formats cannot be looked up in advance.
    idle_options m_idle;
    std::map<std::string, std::vector<std::string>> m_folders;
    bool m_keeps_standard_input; // Since it is named twice.
    std::optional<std::string> m_standard_input;
    readers::underscore_watch m_underscores;
};

// In both, `text` follows words such as "trees.nwk: entry 3".
void warn_of_entry(const store::origin& from, const std::string& text);
[[noreturn]] void fail_at_entry(const store::origin& from, const std::string& text);
} // namespace mcst

#endif
