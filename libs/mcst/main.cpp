// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The command line of mcst, and its exit status.

#include "mcst/drawing.hpp"
#include "mcst/options.hpp"
#include "mcst/output.hpp"
#include "mcst/version.hpp"
#include "readers/read_trees.hpp"
#include "readers/strings.hpp"

#include <boost/graph/common_subtree/exceptions.hpp>

#include <CLI/CLI.hpp>

#include <charconv>
#include <csignal>
#include <map>

namespace
{
using mcst::options;
using words = std::vector<std::string>;

/// Also drops leading zeros, which CLI11 would take for octal.
CLI::Validator positive(std::size_t most = 1000000000000000000)
{
    const auto check = [most](std::string& text) -> std::string {
        std::size_t value = 0;
        const char* const end = text.data() + text.size();
        if (std::from_chars(text.data(), end, value).ptr != end || value == 0 || value > most)
            return readers::quote(text) + " is not a whole number from 1 to "
                   + std::to_string(most);
        text = std::to_string(value);
        return "";
    };
    return {check, ""};
}

template <class Count>
CLI::Option* add_count(CLI::App& command, const std::string& name, Count& count,
                       const std::string& help)
{
    return command.add_option(name, count, help)->transform(positive())->type_name("N");
}

/// One of some words, in any letter case.
template <class Words>
void restrict_to(CLI::Option* option, const Words& words)
{
    CLI::Validator member = CLI::IsMember(words, CLI::ignore_case);
    option->type_name(member.get_description());
    option->transform(member.description(""));
}

void add_shared_options(CLI::App& command, options& given, bool reads_trees)
{
    command.add_flag("--json", given.json, "Print one JSON object");
    CLI::Option* const ignore =
        command.add_flag("--ignore-labels", given.ignore_labels, "Compare by shape alone");
    CLI::Option* const weights =
        command.add_option("--weights", given.weights, "A table of what pairs of labels weigh")
            ->type_name("FILE");
    CLI::Option* const threads =
        command
            .add_option("--threads", given.threads, "Use at most N threads (default: all cores)")
            ->transform(positive(1024))
            ->type_name("N");
    command
        .add_option("--encoding", given.encoding,
                    "The code page of files that are not Unicode, such as CP1251")
        ->type_name("NAME");
    restrict_to(command.add_option("--decimal", given.decimal_mark,
                                   "The decimal mark of tables, where the numbers cannot tell"),
                words{".", ","});
    if (!reads_trees)
    {
        for (CLI::Option* const idle : {ignore, weights, threads})
            idle->group("");
        return;
    }
    restrict_to(
        command.add_option("--format", given.format,
                           "The format of standard input (-), or in place of the files' endings"),
        readers::format_names());
    command.add_flag_callback(
        "--header", [&] { given.header = true; }, "An edge list begins with a header");
    command
        .add_flag_callback(
            "--no-header", [&] { given.header = false; }, "An edge list has no header")
        ->excludes("--header");
    command
        .add_option("--memory", given.memory_mebibytes,
                    "The most MiB that the table may take (default: 2048)")
        ->transform(positive(1U << 30))
        ->type_name("N");
}

void add_compare(CLI::App& app, options& given)
{
    CLI::App& command =
        *app.add_subcommand("compare", "Find a maximum common subtree of two trees");
    command.add_option("FIRST", given.first, "A file of trees or molecules")
        ->required()
        ->type_name("");
    command.add_option("SECOND", given.second, "Another, or the same")->required()->type_name("");
    add_count(command, "--entry1", given.entries[0], "Which tree of FIRST, counting from 1");
    add_count(command, "--entry2", given.entries[1], "Which tree of SECOND");
    command.add_flag("--rooted", given.rooted, "Map the root to the root");
    command.add_flag("--count", given.count, "Count the optima");
    command.add_flag("--all", given.all, "List the optima");
    add_count(command, "--limit", given.limit, "List at most N")->needs("--all");
    const auto is_picture = [](const std::string& path) {
        return mcst::picture_format_of(path) ? "" : "the name must end in .svg, .dot or .gv";
    };
    command
        .add_option("--draw", given.draw,
                    "Draw both trees and the mapping into FILE.svg or FILE.dot")
        ->check(is_picture)
        ->type_name("FILE");
    add_shared_options(command, given, true);
    command.callback([&] { mcst::compare(given); });
}

void add_search(CLI::App& app, options& given)
{
    using measure = boost::graph::similarity_measure;
    static const std::map<std::string, measure> measures{{"tanimoto", measure::tanimoto},
                                                         {"bunke-shearer", measure::bunke_shearer},
                                                         {"dice", measure::dice},
                                                         {"overlap", measure::overlap}};
    CLI::App& command =
        *app.add_subcommand("search", "Rank a collection by similarity to one tree");
    command.add_option("QUERY", given.first, "A file of trees or molecules")
        ->required()
        ->type_name("");
    command.add_option("COLLECTION", given.collection, "Files or folders")
        ->required()
        ->type_name("");
    add_count(command, "--entry1", given.entries[0], "Which tree of QUERY, counting from 1");
    add_count(command, "--top", given.top, "Show the best N (default: 10)");
    restrict_to(command.add_option_function<std::string>(
                    "--similarity",
                    [&](const std::string& name) { given.measure = measures.at(name); },
                    "What to rank by (default: tanimoto)"),
                measures);
    add_shared_options(command, given, true);
    command.callback([&] { mcst::search(given); });
}

void add_matrix(CLI::App& app, options& given)
{
    CLI::App& command = *app.add_subcommand("matrix", "Weigh all pairs of a collection, as CSV");
    command.add_option("COLLECTION", given.collection, "Files or folders")
        ->required()
        ->type_name("");
    add_shared_options(command, given, true);
    command.callback([&] { mcst::matrix(given); });
}

void add_assign(CLI::App& app, options& given)
{
    CLI::App& command =
        *app.add_subcommand("assign", "Pair the rows and columns of a table at the least cost");
    command.add_option("TABLE", given.first, "A CSV file; an empty cell forbids its pair")
        ->required()
        ->type_name("");
    command.add_flag("--maximize", given.maximize, "Seek the greatest total");
    restrict_to(
        command.add_option("--names", given.names, "Which have names, where the cells cannot tell"),
        words{"both", "rows", "columns", "none"});
    add_shared_options(command, given, false);
    command.footer("Example: mcst assign costs.csv --json");
    command.callback([&] {
        if (given.ignore_labels || !given.weights.empty())
            mcst::warn("--ignore-labels and --weights have no effect on assign");
        mcst::assign(given);
    });
}

int run(int argc, char** argv)
{
    options given;
    CLI::App app(
        "Finds the largest common subtrees of phylogenies, neurons, molecules and other trees.",
        "mcst");
    app.set_version_flag("--version", std::string("mcst ") + mcst::version);
    app.require_subcommand(0, 1);
    app.footer("By default labels must be equal, and the weight is the number of mapped vertices.\n"
               "Trees: Newick (.nwk .newick .nhx .tre .tree), SWC (.swc), GraphML (.graphml), DOT "
               "(.dot .gv),\n"
               "edge lists (.csv .tsv .txt) and molecules (.smi .sdf .mol).\n"
               "Exit status: 0 done, 1 bad input or no assignment, 2 bad usage.\n\n"
               "Example: mcst compare a.nwk b.nwk --ignore-labels --draw common.svg");
    add_compare(app, given);
    add_search(app, given);
    add_matrix(app, given);
    add_assign(app, given);
    try
    {
        app.parse(argc, argv);
        if (app.get_subcommands().empty())
            throw CLI::RequiredError("One of compare, search, matrix and assign");
    }
    catch (const CLI::ParseError& error)
    {
        return app.exit(error) == 0 ? 0 : 2;
    }
    mcst::flush_output();
    return 0;
}
} // namespace

int main(int argc, char** argv)
{
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try
    {
        return run(argc, argv);
    }
    catch (const mcst::reader_has_left&)
    {
        return 0;
    }
    catch (const boost::graph::memory_limit_exceeded& error)
    {
        mcst::report_error("the table needs " + std::to_string((error.required_bytes() >> 20) + 1)
                           + " MiB; allow that with --memory");
    }
    catch (const std::bad_alloc&)
    {
        mcst::report_error("out of memory");
    }
    catch (const std::exception& error)
    {
        mcst::report_error(error.what());
    }
    return 1;
}
