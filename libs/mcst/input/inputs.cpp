// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/input/inputs.hpp"

#include "mcst/input/stored_entries.hpp"
#include "mcst/output/output.hpp"
#include "readers/detection/detection.hpp"
#include "readers/text/strings.hpp"
#include "readers/text/text_file.hpp"

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <map>
#include <utility>

namespace mcst
{
namespace fs = std::filesystem;

namespace
{
bool is_folder(const std::string& path)
{
    std::error_code unknown;
    return path != "-" && fs::is_directory(path, unknown);
}

bool is_pipe(const std::string& path)
{
    std::error_code unknown;
    return path == "-" || fs::is_other(path, unknown);
}

struct entry_of_file
{
    readers::labelled_tree tree;
    std::string others; // How many entries the file has, in words. Empty if it has only one.
};

std::string several_entries(std::size_t count)
{
    return count > 1 ? std::to_string(count) + " entries" : "";
}

/// A fault in any tree casts doubt on the whole file, so all are parsed.
entry_of_file read_tree(readers::record_reader& reader, std::size_t entry,
                        const readers::source& from)
{
    std::optional<readers::labelled_tree> wanted;
    std::size_t last = 0;
    for (readers::record found; reader.next(found);)
    {
        last = found.entry;
        if (last == entry)
            wanted = reader.parse(std::exchange(found, {}), from);
        else
            reader.parse(std::exchange(found, {}), {from.name, {}});
    }
    if (!wanted)
        readers::refuse_entry(entry, last, from);
    return {std::move(*wanted), several_entries(last)};
}

/// Molecules are independent, so the file is read only as far as is needed.
entry_of_file read_molecule(readers::record_reader& reader, std::size_t entry,
                            const readers::source& from)
{
    readers::record found;
    std::size_t last = 0;
    while (last < entry && reader.next(found))
        last = found.entry;
    std::optional<readers::labelled_tree> wanted;
    if (last == entry)
        wanted = reader.parse(std::exchange(found, {}), from);
    if (!wanted)
        readers::refuse_entry(entry, last, from);
    bool has_more = true;
    try
    {
        has_more = entry > 1 || reader.next(found);
    }
    catch (const readers::input_error&) // A broken entry is an entry too.
    {
        has_more = true;
    }
    return {std::move(*wanted), has_more ? "several molecules" : ""};
}
} // namespace

inputs::inputs(input_options given, const std::vector<std::string>& paths, match_options match)
    : m_given(std::move(given)), m_match(std::move(match)), m_unchecked(paths),
      m_idle(*m_given.line, m_given.trees.format),
      m_keeps_standard_input(
          std::count(paths.begin(), paths.end(), "-") + (m_match.weights == "-" ? 1 : 0) > 1)
{
    std::vector<std::string> files;
    std::copy_if(
        paths.begin(), paths.end(), std::back_inserter(files),
        [](const std::string& path) { return !is_folder(path) && !store::is_index(path); });
    m_given.trees.format_is_hint = readers::is_format_a_hint(m_given.trees.format, files);
    m_given.trees.contract = m_match.contract;
    m_given.trees.allow_cycles = m_match.kind == match_kind::subgraph;
    if (m_given.trees.allow_cycles && !m_match.subgraph.all_fragments
        && !m_given.trees.largest_fragment)
        m_given.trees.largest_fragment = m_given.trees.warns_of_dropped_fragments = true;
}

readers::source inputs::source_of(const std::string& path)
{
    return {path == "-" ? "standard input" : path, warn};
}

readers::byte_stream inputs::bytes(const std::string& path, const readers::source& from)
{
    if (path != "-" || !m_keeps_standard_input)
        return readers::byte_stream::open(path, from);
    if (!m_standard_input)
        m_standard_input = readers::read_bytes(path, from);
    return {*m_standard_input, from};
}

std::string inputs::text(const std::string& path)
{
    return std::string(
        readers::text_stream(bytes(path, source_of(path)), m_given.trees.encoding).take_rest());
}

void inputs::check_options()
{
    const std::vector<std::string> paths = std::exchange(m_unchecked, {});
    if (paths.empty() || m_idle.empty())
        return;
    try
    {
        for (const std::string& file : files_of(paths))
        {
            if (m_idle.empty())
                return;
            if (is_pipe(file))
                m_unopened_pipes.insert(file);
            else if (store::is_index(file))
                m_idle.see_index(store::index_reader(file).has_molecules());
            else
                m_idle.see(open(file, readers::source{file, {}})->file_format().name);
        }
    }
    catch (const readers::input_error&) // It is reported when the file's turn comes.
    {
        m_unopened_pipes.clear();
        return;
    }
    if (m_unopened_pipes.empty())
        m_idle.refuse();
}

readers::labelled_tree inputs::chosen_tree(const std::string& path, std::size_t entry,
                                           const std::string& option)
{
    check_options();
    const readers::source from = source_of(path);
    entry_of_file found;
    if (store::is_index(path))
    {
        store::index_reader index(path);
        found = {tree_in_index(index, entry, m_given.trees, from),
                 several_entries(index.last_number())};
    }
    else
    {
        readers::byte_stream stream = bytes(path, from);
        stream.check_size(stream.stored_size());
        const auto reader = open(path, std::move(stream), m_given.trees);
        found = reader->file_format().holds_molecules ? read_molecule(*reader, entry, from)
                                                      : read_tree(*reader, entry, from);
        advise(found.tree, path);
    }
    if (!found.others.empty() && !m_given.line->was_given(option))
        from.warn(
            0, "it holds " + found.others + ", and only the first is used; " + option
                   + " chooses one"
                   + (m_given.line->has("--all-queries") ? ", and --all-queries takes all" : ""));
    return std::move(found.tree);
}

void inputs::advise(const readers::labelled_tree& tree, const std::string& path)
{
    if (m_match.ignore_labels)
        return;
    m_underscores.show(tree, source_of(path));
    if (m_match.kind != match_kind::agreement)
        readers::doubt_inner_names(tree, source_of(path));
}

std::shared_ptr<readers::record_reader> inputs::open(const std::string& path,
                                                     const readers::source& from)
{
    return open(path, bytes(path, from), m_given.trees);
}

std::shared_ptr<readers::record_reader>
inputs::open(const std::string& path, readers::byte_stream stream, const readers::read_options& how)
{
    auto reader = std::make_shared<readers::record_reader>(std::move(stream), how);
    if (m_unopened_pipes.erase(path) > 0)
    {
        m_idle.see(reader->file_format().name);
        if (m_unopened_pipes.empty())
            m_idle.refuse();
    }
    return reader;
}

std::optional<readers::weight_table> inputs::weights()
{
    if (m_match.weights.empty())
        return std::nullopt;
    const readers::source from = source_of(m_match.weights);
    readers::weight_table table =
        readers::parse_weight_table(text(m_match.weights), m_given.decimal_mark, from);
    if (m_match.ignore_labels && !(table.vertices.pairs.empty() && table.edges.pairs.empty()))
        from.warn(0, "its pairs of labels are left out, because of --ignore-labels");
    return table;
}

const std::vector<std::string>& inputs::files_in(const std::string& folder)
{
    if (const auto known = m_folders.find(folder); known != m_folders.end())
        return known->second;
    std::error_code error;
    std::vector<std::string> found;
    for (const fs::directory_entry& each : fs::directory_iterator(folder, error))
        if (each.path().filename().string()[0] != '.')
            found.push_back(each.path());
    if (error)
        source_of(folder).fail(0, "cannot open the folder: " + error.message());
    std::sort(found.begin(), found.end());
    std::vector<std::string> files;
    for (const std::string& path : found)
        if (is_folder(path))
            source_of(path).warn(0, "skipped a folder within the folder");
        else if (is_pipe(path))
            source_of(path).warn(0, "skipped, since it is no regular file");
        else
            files.push_back(path);
    // By the ending alone, since a checkpoint is an SQLite file too.
    const auto is_index = [](const std::string& file) {
        return readers::ending_of(file) == ".mcst";
    };
    return m_folders[folder] =
               readers::select_tree_files(files, m_given.trees, source_of(folder), is_index);
}

std::vector<std::string> inputs::files_of(const std::vector<std::string>& collection)
{
    check_options();
    std::vector<std::string> files;
    for (const std::string& path : collection)
        for (const std::string& file : is_folder(path) ? files_in(path) : std::vector{path})
            files.push_back(file);
    return files;
}

std::vector<listed_file> inputs::list(const std::vector<std::string>& collection)
{
    const std::vector<std::string> files = files_of(collection);
    std::map<std::string, std::size_t> namesakes;
    for (const std::string& file : files)
        ++namesakes[fs::path(file).filename()];
    std::vector<listed_file> listed;
    for (const std::string& file : files)
    {
        const std::string base = fs::path(file).filename();
        listed.push_back({file, files.size() == 1 ? "" : namesakes[base] > 1 ? file : base});
    }
    return listed;
}

void inputs::for_each_record(const listed_file& listed,
                             const std::function<void(pending_entry)>& visit)
{
    const auto& [file, title] = listed;
    readers::read_options how = m_given.trees;
    how.warns_of_dropped_fragments = false; // A collection gets one warning for all its salts.
    const auto reader = open(file, bytes(file, source_of(file)), how);
    readers::record ahead;
    for (bool has_more = reader->next(ahead); has_more;)
    {
        readers::record found = std::exchange(ahead, {});
        has_more = reader->next(ahead);
        if (found.entry == 1 && !reader->file_format().holds_molecules)
        {
            if (!found.tree)
                found.tree = reader->parse(found, source_of(file));
            advise(found.tree.value(), file);
        }
        std::string name = title;
        if (title.empty() || found.entry > 1 || has_more)
            name.append(name.empty() ? "" : ":")
                .append(found.name.empty() ? std::to_string(found.entry) : found.name);
        visit({{file, found.entry, name}, std::move(found), reader});
    }
}

void warn_of_entry(const store::origin& from, const std::string& text)
{
    inputs::source_of(from.file).warn(0, "entry " + std::to_string(from.entry) + text);
}

void fail_at_entry(const store::origin& from, const std::string& text)
{
    inputs::source_of(from.file).fail(0, "entry " + std::to_string(from.entry) + text);
}
} // namespace mcst
