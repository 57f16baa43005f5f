// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst compare

#include "mcst/commands/commands.hpp"
#include "mcst/input/inputs.hpp"
#include "mcst/input/output_paths.hpp"
#include "mcst/input/parts.hpp"
#include "mcst/input/positions.hpp"
#include "mcst/kinds/advice.hpp"
#include "mcst/kinds/comparison.hpp"
#include "mcst/kinds/optimum_printer.hpp"
#include "mcst/kinds/scoring.hpp"
#include "mcst/output/files.hpp"
#include "mcst/output/output.hpp"
#include "mcst/output/tree_writers.hpp"
#include "readers/text/strings.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace mcst
{
namespace
{
struct compare_options : two_file_options
{
    bool all = false;
    std::size_t limit = 0;
    bool count = false;
    std::string write;
};

void check_tree(const readers::labelled_tree& tree, const readers::source& from,
                const match_options& match)
{
    check_lengths(tree, from, match);
    if (match.nearest)
        check_positions(tree, from);
    if (match.roots == rooting::none)
        return;
    if (match.hangs_all_trees() && count_parts(tree) > 1)
    {
        if (!readers::find_child_end(tree))
            from.warn(0, "the file does not mark one root for each tree, so the first vertex that "
                         "will do is taken");
    }
    else if (!tree.has_one_root)
        from.warn(0, "the file marks no single root, so " + describe_vertex(tree, tree.root)
                         + " is taken");
    else if (tree.marked_unrooted)
        from.warn(0, "the file marks the tree as unrooted, so its root may mean nothing");
}

std::string title_of(const tree_pair& trees, int side, const compare_options& given)
{
    const std::string file = given.file_name(side);
    if (!trees[side].name.empty())
        return file + ": " + trees[side].name;
    return given.entries[0] == given.entries[1]
               ? file
               : file + ", entry " + std::to_string(given.entries[side]);
}

void save_files(const tree_pair& trees, const comparison& problem, const optimum& best,
                const compare_options& given)
{
    if (!given.write.empty() && best.weight)
        replace_file(given.write, problem.write(best, readers::ending_of(given.write)));
    else if (!given.write.empty())
        inputs::source_of(given.write).warn(0, "not written, since there is no common part");
    if (given.draw.empty())
        return;
    if (trees[0].order() + trees[1].order() > 10000)
        announce("laying out the picture, which may take half a minute");
    replace_file(given.draw,
                 problem.draw(best, {title_of(trees, 0, given), title_of(trees, 1, given)},
                              picture_format_of(given.draw).value()));
}

void warn_of_what_is_left_out(const tree_pair& trees, const comparison& problem,
                              const optimum& best, const compare_options& given)
{
    std::array<readers::source, 2> files;
    for (const int side : {0, 1})
    {
        files[side] = inputs::source_of(given.paths[side]);
        if (given.paths[0] == given.paths[1] && given.entries[0] != given.entries[1])
            files[side].name += ", entry " + std::to_string(given.entries[side]);
    }
    warn_of_other_parts(trees[0], best.pairs[0].first, files[0], given.match);
    warn_of_other_parts(trees[1], best.pairs[0].second, files[1], given.match);
    problem.warn_of_limits(best, files);
}

void compare(const compare_options& given)
{
    check_outputs({{"--draw", given.draw}, {"--write", given.write}},
                  {given.paths[0], given.paths[1], given.match.weights});
#ifdef __GLIBC__
    // By default, the process keeps arrays of up to 32 MB that reading has freed.
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif

    // An SWC file is written with all its points, so those that --contract removes are kept aside.
    const bool keeps_points =
        given.match.contract && written_format(readers::ending_of(given.write)) == "swc";
    match_options reading = given.match;
    reading.contract = reading.contract && !keeps_points;
    inputs files(given.input, {given.paths[0], given.paths[1]}, reading);
    scoring scores(given.match, files.weights());
    tree_pair trees{files.chosen_tree(given.paths[0], given.entries[0], "--entry1"),
                    files.chosen_tree(given.paths[1], given.entries[1], "--entry2")};
    readers::labelled_tree traced;
    if (keeps_points)
    {
        traced = std::exchange(trees[0], readers::contract(trees[0]));
        trees[1] = readers::contract(trees[1]);
    }
    for (const int side : {0, 1})
        check_tree(trees[side], inputs::source_of(given.paths[side]), given.match);
    if (!given.draw.empty())
        check_drawable(trees);

    const comparison_input input{trees, keeps_points ? traced : trees[0], scores, given.match};
    const std::unique_ptr<comparison> problem = make_comparison(input);
    input.scores.forget_text();
    if (!given.write.empty() && !problem->can_write(readers::ending_of(given.write)))
        throw usage_error("--write: the name must end in .nwk, .graphml or .dot; or in .swc if "
                          "FIRST is an SWC file; "
                          "or in .smi, .sdf or .smarts for molecules under --match subgraph");
    scores.check_table_was_used();
    const optimum best = problem->find();
    const std::string count = given.count ? problem->count() : "";
    save_files(trees, *problem, best, given);
    if (best.weight)
        warn_of_what_is_left_out(trees, *problem, best, given);
    else
        scores.explain_no_result();
    advise(trees, best.pairs, given.match);
    print_optimum(input, *problem, best, count, {given.json, given.all, given.limit});
}
} // namespace

void declare_compare(command_line& line)
{
    auto& given = line.make<compare_options>();
    declare_two_files(line, given, {"FIRST", "SECOND"},
                      {"A file of trees or molecules", "Another, or the same"});
    line.flag("--count", given.count, "Count the optima");
    line.flag("--all", given.all, "List the optima");
    line.count("--limit", given.limit, "List at most N").needs("--all");
    line.text("--draw", "FILE", given.draw,
              "Draw both trees and the mapping into FILE.svg or FILE.dot")
        .check(objection_to_picture);
    line.text("--write", "FILE", given.write,
              "Save the common part in FILE.nwk, .graphml, .dot, .swc, .smi, .sdf or .smarts");
    declare_json(line, given.json);
    declare_match_options(line, given.match);
    declare_position_options(line, given.match);
    declare_input_options(line, given.input);
    line.then([&] { compare(given); });
}
} // namespace mcst
