// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/input/input_options.hpp"

#include "mcst/input/inputs.hpp"
#include "readers/detection/formats.hpp"
#include "readers/text/text_file.hpp"

#include <filesystem>

namespace mcst
{
std::string two_file_options::file_name(int side) const
{
    return std::filesystem::path(inputs::source_of(paths[side]).name).filename();
}

void declare_two_files(command_line& line, two_file_options& given,
                       const std::array<std::string, 2>& names,
                       const std::array<std::string, 2>& help)
{
    line.argument(names[0], given.paths[0], help[0]);
    line.argument(names[1], given.paths[1], help[1]);
    line.count("--entry1", given.entries[0], "Which tree of " + names[0] + ", counting from 1");
    line.count("--entry2", given.entries[1], "Which tree of " + names[1]);
}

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
    if (!line.has("--weights"))
        line.find("--decimal").hidden();
    line.then([&] {
        if (!line.was_given("--weights"))
            line.refuse_if_given("--decimal", "without --weights: it is for tables of numbers");
    });
}

std::string list_formats()
{
    std::string text = "Formats, told by the content or by these endings, also before .gz:\n";
    for (const readers::format& known : readers::all_formats())
    {
        const std::string name = known.name;
        text += "  " + name + std::string(10 - name.size(), ' ')
                + (*known.endings == '\0' ? known.title : known.endings) + "\n";
    }
    return text;
}
} // namespace mcst
