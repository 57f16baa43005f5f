// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst index

#include "mcst/collection/reading.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/input/stored_entries.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/files.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/output/output.hpp"
#include "readers/molecules/molecule.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <filesystem>

namespace mcst
{
namespace
{
struct index_options : collection_options
{
    std::string output;
};

/// While this lives, a signal that ends the tool first removes a file.
class removal_on_signal
{
public:
    explicit removal_on_signal(std::string path) : m_path(std::move(path))
    {
        doomed_path = m_path.c_str();
        for (const int number : {SIGHUP, SIGINT, SIGTERM})
            if (std::signal(number, remove_and_end) == SIG_IGN)
                std::signal(number, SIG_IGN);
    }
    removal_on_signal(const removal_on_signal&) = delete;
    removal_on_signal& operator=(const removal_on_signal&) = delete;
    ~removal_on_signal() { doomed_path = nullptr; }

private:
    static void remove_and_end(int number)
    {
        if (const char* const path = doomed_path)
            unlink(path);
        std::signal(number, SIG_DFL);
        std::raise(number);
    }

    static inline std::atomic<const char*> doomed_path{nullptr};
    std::string m_path;
};

/// A folder may hold the index that is to be replaced. Reading that too would repeat its entries.
std::vector<std::string> files_to_index(inputs& files, const index_options& given)
{
    std::vector<std::string> paths = files.files_of(given.collection);
    const auto is_replaced = [&](const std::string& path) {
        std::error_code unknown;
        return std::filesystem::equivalent(path, given.output, unknown);
    };
    if (std::none_of(given.collection.begin(), given.collection.end(), is_replaced)
        && !std::all_of(paths.begin(), paths.end(), is_replaced))
        paths.erase(std::remove_if(paths.begin(), paths.end(), is_replaced), paths.end());
    return paths;
}

/// An index holds a molecule in both of its views.
void add_views(store::entry& own, const readers::source&)
{
    if (!own.is_molecule())
        return;
    own.atoms = readers::largest_fragment(own.tree);
    own.tree = readers::block_tree(own.tree);
}

void make_index(index_options& given)
{
    match_options any_graph;
    any_graph.kind = match_kind::subgraph;
    any_graph.subgraph.all_fragments = true;
    inputs files(given.input, given.collection, any_graph);
    if (changes_entries(files.options()) || files.options().largest_fragment)
        throw usage_error("an index keeps its entries whole: give options that change labels or "
                          "fragments to the command that uses it");
    check_writable(given.output);

    store::index_writer index(given.output);
    const removal_on_signal guard(index.unfinished_path());
    std::size_t entries = 0;
    const auto keep = [&](const std::vector<store::entry>& read) {
        index.add_batch(read);
        entries += read.size();
    };
    given.collection = files_to_index(files, given);
    read_entries(files, given, keep, add_views);
    index.finish();
    if (given.json)
        json_writer()
            .begin_object()
            .member("file", given.output)
            .member("entries", entries)
            .end_object();
    else
        print(plain_text(given.output) + ": " + std::to_string(entries)
              + (entries == 1 ? " entry\n" : " entries\n"));
}
} // namespace

void declare_index(command_line& line)
{
    auto& given = line.make<index_options>();
    line.arguments("COLLECTION", given.collection, "Files, folders or indexes");
    line.text("--output", "FILE.mcst", given.output, "The index to write")
        .required()
        .ends_in(".mcst");
    declare_threads(line, given.match);
    declare_json(line, given.json);
    declare_input_options(line, given.input);
    for (const char* refused : {"--leaves-only", "--equate-underscores", "--largest-fragment"})
        line.find(refused).hidden();
    line.footer("Example: mcst index drugs.smi --output drugs.mcst");
    line.then([&] { make_index(given); });
}
} // namespace mcst
