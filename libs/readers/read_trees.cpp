// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/read_trees.hpp"

#include "readers/parsers.hpp"
#include "readers/strings.hpp"
#include "readers/text_file.hpp"

#include <array>
#include <filesystem>
#include <utility>

namespace readers
{
namespace
{
struct format
{
    const char* name;
    const char* endings;
    void (*parse)(std::string_view, tree_builder&);
};

constexpr std::array formats{
    format{"newick", ".nwk .newick .nhx .tre .tree", parse_newick},
    format{"swc", ".swc", parse_swc},
    format{"graphml", ".graphml", parse_graphml},
    format{"dot", ".dot .gv", parse_dot},
    format{"edges", ".csv .tsv .txt", parse_edge_list},
    format{"smiles", ".smi", parse_smiles},
    format{"sdf", ".sdf .mol", parse_sdf},
};

[[noreturn]] void refuse_format(const source& from)
{
    std::string names;
    for (const format& known : formats)
        names += (names.empty() ? "" : ", ") + std::string(known.name);
    from.fail(0, "no known ending tells the format; give --format with one of " + names);
}
} // namespace

std::vector<std::string> format_names()
{
    std::vector<std::string> names;
    names.reserve(formats.size());
    for (const format& known : formats)
        names.emplace_back(known.name);
    return names;
}

std::string format_of(const std::string& path)
{
    const std::string ending = lower_case(std::filesystem::path(path).extension().string());
    for (const format& known : formats)
        for (const std::string_view listed : split(known.endings, " "))
            if (listed == ending)
                return known.name;
    return "";
}

std::vector<labelled_tree> parse_trees(std::string bytes, const read_options& options,
                                       const source& from)
{
    const auto* const chosen =
        std::find_if(formats.begin(), formats.end(),
                     [&](const format& known) { return known.name == options.format; });
    if (chosen == formats.end())
        refuse_format(from);
    tree_builder builder(from, options);
    chosen->parse(decode_text(std::move(bytes), options.encoding, from), builder);
    return builder.take_trees();
}
} // namespace readers
