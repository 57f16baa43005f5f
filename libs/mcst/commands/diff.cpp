// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst diff

#include "mcst/changes/reports.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/input/inputs.hpp"
#include "mcst/input/output_paths.hpp"
#include "mcst/output/files.hpp"

#include <utility>

namespace mcst
{
namespace
{
tree_version read_version(inputs& files, const two_file_options& given, int side)
{
    const std::string& path = given.paths[side];
    const readers::source from = inputs::source_of(path);
    readers::labelled_tree tree =
        files.chosen_tree(path, given.entries[side], side == 0 ? "--entry1" : "--entry2");
    if (tree.is_block_tree)
        from.fail(0, "a molecule has no root, which diff needs; for what two molecules share, run "
                     "mcst compare with --match subgraph --pieces");
    const document_type type = document_type_of(tree, path, given.entries[side], files.options());
    return {std::move(tree), type, from};
}

std::string version_title(const two_file_options& given, int side)
{
    std::string file = given.file_name(side);
    if (given.entries[0] != given.entries[1])
        return file + ", entry " + std::to_string(given.entries[side]);
    return file == given.file_name(1 - side) ? given.paths[side] : file;
}

void diff(const two_file_options& given)
{
    check_outputs({{"--draw", given.draw}}, {given.paths[0], given.paths[1]});
    inputs files(given.input, {given.paths[0], given.paths[1]}, given.match);
    tree_version before = read_version(files, given, 0);
    tree_version after = read_version(files, given, 1);
    if (before.type != after.type)
        before.type = after.type = document_type::none;

    const difference changes(std::move(before), std::move(after), given.match);
    changes.warn_of_other_differences();
    if (!given.draw.empty())
        replace_file(given.draw, draw_changes(changes, version_title(given, 0) + " \u2192 "
                                                           + version_title(given, 1)));
    (given.json ? print_changes_as_json : print_changes)(changes);
}
} // namespace

void declare_diff(command_line& line)
{
    auto& given = line.make<two_file_options>();
    declare_two_files(line, given, {"OLD", "NEW"},
                      {"A file of rooted trees, or a document", "Its later version"});
    line.flag("--ordered", given.match.ordered, "Also list the children that changed places");
    line.text("--draw", "FILE.svg", given.draw, "Draw the changes, and fold what is the same")
        .ends_in(".svg");
    declare_json(line, given.json);
    declare_resources(line, given.match);
    declare_input_options(line, given.input);
    line.find("--largest-fragment").hidden();
    line.footer("For any XML or JSON document, give --format any-xml or --format any-json.");
    line.then([&] { diff(given); });
}
} // namespace mcst
