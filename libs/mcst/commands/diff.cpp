// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst diff

#include "mcst/changes/picture.hpp"
#include "mcst/changes/printing.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/input/inputs.hpp"
#include "mcst/input/output_paths.hpp"
#include "mcst/output/files.hpp"
#include "readers/text/strings.hpp"

#include <array>
#include <filesystem>
#include <utility>

namespace mcst
{
namespace
{
struct diff_options
{
    std::array<std::string, 2> paths;
    std::array<std::size_t, 2> entries{1, 1};
    input_options input;
    match_options match;
    bool json = false;
    std::string draw;
};

tree_version read_version(inputs& files, const diff_options& given, int side)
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

std::string version_title(const diff_options& given, int side)
{
    const auto file = [&](int of) {
        return std::filesystem::path(inputs::source_of(given.paths[of]).name).filename().string();
    };
    if (given.entries[0] != given.entries[1])
        return file(side) + ", entry " + std::to_string(given.entries[side]);
    return file(0) == file(1) ? given.paths[side] : file(side);
}

void diff(const diff_options& given)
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
    auto& given = line.make<diff_options>();
    line.argument("OLD", given.paths[0], "A file of rooted trees, or a document");
    line.argument("NEW", given.paths[1], "Its later version");
    line.count("--entry1", given.entries[0], "Which tree of OLD, counting from 1");
    line.count("--entry2", given.entries[1], "Which tree of NEW");
    line.flag("--ordered", given.match.ordered, "Also list the children that changed places");
    line.text("--draw", "FILE.svg", given.draw, "Draw the changes, and fold what is the same")
        .check([](const std::string& path) {
            return readers::ends_with(readers::lower_case(path), ".svg")
                       ? ""
                       : "the name must end in .svg";
        });
    declare_json(line, given.json);
    line.heading("Resources");
    declare_threads_and_memory(line, given.match);
    declare_input_options(line, given.input);
    line.find("--largest-fragment").hidden();
    line.footer("For any XML or JSON document, give --format any-xml or --format any-json.");
    line.then([&] { diff(given); });
}
} // namespace mcst
