// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/inputs.hpp"

#include "mcst/output.hpp"
#include "readers/read_trees.hpp"
#include "readers/text_file.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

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

bool tells_no_format(const std::string& path)
{
    return !is_folder(path) && readers::format_of(path).empty();
}
} // namespace

void declare_text_options(command_line& line, input_options& given)
{
    line.heading("Reading files");
    line.text("--encoding", "NAME", given.encoding,
              "The code page of files that are not Unicode, such as CP1251");
    line.choice(
        "--decimal", {".", ","}, [&](std::size_t i) { given.decimal_mark = ".,"[i]; },
        "The decimal mark of tables, where the numbers cannot tell");
}

void declare_input_options(command_line& line, input_options& given)
{
    declare_text_options(line, given);
    line.choice("--format", readers::format_names(), given.format,
                "The format of standard input (-), or in place of the files' endings");
    line.flag(
        "--header", [&] { given.header = true; }, "An edge list begins with a header");
    line.flag(
            "--no-header", [&] { given.header = false; }, "An edge list has no header")
        .excludes("--header");
}

inputs::inputs(input_options given, const std::vector<std::string>& paths, match_options match)
    : m_given(std::move(given)), m_match(std::move(match)),
      m_format_overrides(!m_given.format.empty()
                         && std::none_of(paths.begin(), paths.end(), tells_no_format))
{
}

readers::source inputs::source_of(const std::string& path)
{
    return {path == "-" ? "standard input" : path, warn};
}

std::string inputs::bytes(const std::string& path)
{
    if (path != "-")
        return readers::read_bytes(path, source_of(path));
    if (!m_standard_input)
        m_standard_input = readers::read_bytes(path, source_of(path));
    return *m_standard_input;
}

std::string inputs::text(const std::string& path)
{
    return readers::decode_text(bytes(path), m_given.encoding, source_of(path));
}

std::vector<readers::labelled_tree> inputs::trees(const std::string& path, std::size_t only_entry)
{
    readers::read_options how{readers::format_of(path), m_given.encoding, m_given.header,
                              only_entry};
    if (m_format_overrides || how.format.empty())
        how.format = m_given.format;
    // Without a format, standard input is refused before anyone waits for it.
    return readers::parse_trees(how.format.empty() && path == "-" ? "" : bytes(path), how,
                                source_of(path));
}

readers::labelled_tree inputs::tree(const std::string& path, std::size_t entry)
{
    return std::move(trees(path, entry).front());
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
        if (is_folder(path) || (m_given.format.empty() && tells_no_format(path)))
            source_of(path).warn(0, is_folder(path)
                                        ? "skipped a folder within the folder"
                                        : "skipped, since no known ending tells the format");
        else
            files.push_back(path);
    }
    if (files.empty())
        source_of(folder).fail(0, "the folder holds no file with a known ending");
    return files;
}

void inputs::for_each_member(
    const std::vector<std::string>& collection,
    const std::function<void(member, const readers::labelled_tree&)>& visit)
{
    std::vector<std::string> files;
    for (const std::string& path : collection)
        for (const std::string& file : is_folder(path) ? files_in(path) : std::vector{path})
            files.push_back(file);
    std::map<fs::path, int> namesakes;
    for (const std::string& file : files)
        ++namesakes[fs::path(file).filename()];
    for (const std::string& file : files)
    {
        const fs::path base = fs::path(file).filename();
        const std::string shown = namesakes[base] > 1 ? file : base.string();
        const std::vector<readers::labelled_tree> found = trees(file, 0);
        for (const readers::labelled_tree& tree : found)
        {
            std::string name = files.size() > 1 ? shown : "";
            if (files.size() == 1 || found.size() > 1)
                name.append(name.empty() ? "" : ":")
                    .append(tree.name.empty() ? std::to_string(tree.entry) : tree.name);
            visit({file, tree.entry, name}, tree);
        }
    }
}
} // namespace mcst
