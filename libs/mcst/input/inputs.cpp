// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/input/inputs.hpp"

#include "mcst/input/stored_entries.hpp"
#include "mcst/output/output.hpp"
#include "readers/detection/detection.hpp"
#include "readers/read_trees.hpp"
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
} // namespace

void declare_text_options(command_line& line, input_options& given)
{
    given.line = &line;
    line.heading("Reading files");
    line.text("--encoding", "NAME", given.trees.encoding,
              "The code page of files that are not Unicode, such as CP1251")
        .check([](const std::string& name) {
            return readers::is_known_encoding(name)
                       ? ""
                       : "this encoding is unknown; `iconv -l` lists the names";
        });
    line.choice(
        "--decimal", {".", ","}, [&](std::size_t i) { given.decimal_mark = ".,"[i]; },
        "The decimal mark of tables, where the numbers cannot tell");
}

void declare_input_options(command_line& line, input_options& given)
{
    declare_text_options(line, given);
    line.choice("--format", readers::format_names(), given.trees.format,
                "The format, in place of what the ending and the content tell");
    line.text("--label", "KEY", given.trees.label,
              "The key, attribute, column or SD field that labels a vertex or names a molecule");
    line.flag("--leaves-only", given.trees.leaves_only, "Ignore the labels of inner vertices");
    line.flag("--equate-underscores", given.trees.equate_underscores,
              "Take every _ in a label for a blank");
    line.flag("--largest-fragment", given.trees.largest_fragment,
              "Keep only the largest part of a salt or mixture");
    line.flag(
        "--header", [&] { given.trees.header = true; }, "An edge list begins with a header");
    line.flag(
            "--no-header", [&] { given.trees.header = false; }, "An edge list has no header")
        .excludes("--header");
}

std::string list_formats()
{
    std::string text = "Formats, told by the content or by these endings, also before .gz:\n";
    for (const readers::format& known : readers::all_formats())
    {
        const std::string name = known.name;
        text += "  " + name + std::string(10 - name.size(), ' ') + known.endings + "\n";
    }
    return text;
}

inputs::inputs(input_options given, const std::vector<std::string>& paths, match_options match)
    : m_given(std::move(given)), m_match(std::move(match)),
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
    m_given.trees.largest_fragment |= m_given.trees.allow_cycles && !m_match.subgraph.all_fragments;
}

readers::source inputs::source_of(const std::string& path)
{
    return {path == "-" ? "standard input" : path, warn};
}

readers::byte_stream inputs::bytes(const std::string& path)
{
    if (path != "-" || !m_keeps_standard_input)
        return readers::byte_stream::open(path, source_of(path));
    if (!m_standard_input)
        m_standard_input = readers::read_bytes(path, source_of(path));
    return {*m_standard_input, source_of(path)};
}

std::string inputs::text(const std::string& path)
{
    return std::string(readers::text_stream(bytes(path), m_given.trees.encoding).take_rest());
}

readers::labelled_tree inputs::tree(const std::string& path, std::size_t entry)
{
    if (store::is_index(path))
    {
        store::index_reader index(path);
        return tree_in_index(index, entry, m_given.trees, source_of(path));
    }
    readers::read_options how = m_given.trees;
    how.only_entry = entry;
    readers::labelled_tree found = std::move(readers::read_trees(bytes(path), how).front());
    advise(found, path);
    return found;
}

void inputs::advise(const readers::labelled_tree& tree, const std::string& path)
{
    if (m_match.ignore_labels)
        return;
    m_underscores.show(tree, source_of(path));
    if (m_match.kind != match_kind::agreement)
        readers::doubt_inner_names(tree, source_of(path));
}

std::shared_ptr<readers::record_reader> inputs::open(const std::string& path)
{
    return std::make_shared<readers::record_reader>(bytes(path), m_given.trees);
}

std::optional<readers::weight_table> inputs::weights()
{
    if (m_match.weights.empty())
        return std::nullopt;
    return readers::parse_weight_table(text(m_match.weights), m_given.decimal_mark,
                                       source_of(m_match.weights));
}

std::vector<std::string> inputs::files_in(const std::string& folder) const
{
    std::error_code error;
    std::vector<fs::path> found(fs::directory_iterator(folder, error), {});
    if (error)
        source_of(folder).fail(0, "cannot open the folder: " + error.message());
    std::sort(found.begin(), found.end());
    std::vector<std::string> files;
    for (const fs::path& path : found)
    {
        if (path.filename().string()[0] == '.')
            continue;
        if (std::error_code unknown; fs::is_other(path, unknown) || is_folder(path))
            source_of(path).warn(0, is_folder(path) ? "skipped a folder within the folder"
                                                    : "skipped, since it is no regular file");
        else
            files.push_back(path);
    }
    return readers::select_tree_files(files, m_given.trees, source_of(folder));
}

std::vector<std::string> inputs::files_of(const std::vector<std::string>& collection)
{
    std::vector<std::string> files;
    for (const std::string& path : collection)
        for (const std::string& file : is_folder(path) ? files_in(path) : std::vector{path})
            files.push_back(file);
    return files;
}

std::vector<listed_file> inputs::list(const std::vector<std::string>& collection)
{
    const std::vector<std::string> files = files_of(collection);
    std::map<fs::path, int> namesakes;
    for (const std::string& file : files)
        ++namesakes[fs::path(file).filename()];
    std::vector<listed_file> listed;
    for (const std::string& file : files)
    {
        const fs::path base = fs::path(file).filename();
        listed.push_back({file, files.size() == 1     ? ""
                                : namesakes[base] > 1 ? file
                                                      : base.string()});
    }
    return listed;
}

void inputs::for_each_record(const std::vector<listed_file>& files,
                             const std::function<void(pending_member)>& visit)
{
    for (const auto& [file, title] : files)
    {
        const std::shared_ptr<readers::record_reader> reader = open(file);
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
}
} // namespace mcst
