// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The list of commands, and what the tool says and returns when one fails.

#include "mcst/commands/commands.hpp"
#include "mcst/input/inputs.hpp"
#include "mcst/output/output.hpp"
#include "mcst/version.hpp"

#include <boost/graph/maximum_common_subtree.hpp>

#include <csignal>

namespace
{
mcst::program describe_tool()
{
    mcst::program tool;
    tool.name = "mcst";
    tool.summary = "Finds what phylogenies, neurons, molecules and other trees have in common.";
    tool.version = std::string("mcst ") + mcst::version + " ("
                   + boost::graph::instruction_set_name() + " instructions)";
    tool.commands = {
        {"compare", "Find the largest common part of two trees", mcst::declare_compare},
        {"diff", "List what changed between two versions of a tree", mcst::declare_diff},
        {"search", "Rank a collection by similarity to one tree", mcst::declare_search},
        {"find", "List where a pattern occurs in a collection", mcst::declare_find},
        {"matrix", "Weigh all pairs of a collection, as CSV", mcst::declare_matrix},
        {"pairs", "List the similar pairs of a collection, as CSV", mcst::declare_pairs},
        {"core", "Find what many trees or molecules have in common", mcst::declare_core},
        {"index", "Store a collection in one file, to read it only once", mcst::declare_index},
        {"assign", "Pair the rows and columns of a table at the least cost", mcst::declare_assign},
        {"info", "Say what is read from a file", mcst::declare_info},
    };
    tool.footer =
        "By default labels must be equal, and the weight is the number of mapped vertices.\n"
        "  phylogenies: mcst compare a.nwk b.nwk --match agreement --draw trees.svg\n"
        "  neurons:     mcst search cell.swc cells/ --match embedding --contract --lengths\n"
        "  molecules:   mcst compare a.smi b.smi --match subgraph\n"
        "  documents:   mcst diff old.xml new.xml --format any-xml --ordered\n\n"
        + mcst::list_formats()
        + "\n"
          "Exit status: 0 done, 1 bad input or no assignment, 2 bad usage.";
    return tool;
}
} // namespace

int main(int argc, char** argv)
{
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try
    {
        mcst::run(describe_tool(), argc, argv);
        mcst::flush_output();
        mcst::sum_up_warnings();
        return 0;
    }
    catch (const mcst::reader_has_left&)
    {
        return 0;
    }
    catch (const mcst::usage_error& error)
    {
        mcst::report_error(error.what());
        mcst::report_error("run with --help for more information");
        return 2;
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
        mcst::sum_up_warnings();
        mcst::report_error(error.what());
    }
    return 1;
}
