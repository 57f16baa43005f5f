// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst info

#include "mcst/commands/commands.hpp"
#include "mcst/input/inputs.hpp"
#include "mcst/input/parts.hpp"
#include "mcst/input/stored_entries.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"
#include "readers/text/warning_log.hpp"
#include "readers/tree/label_advice.hpp"
#include "store/shapes.hpp"

#include <algorithm>
#include <cmath>

namespace mcst
{
namespace
{
struct info_options : command_options
{
    std::vector<std::string> paths;
    std::size_t entry = 0; // The first that can be read.
};

struct file_facts
{
    std::string path;
    std::string format = "index";
    std::size_t entries = 0;
    std::size_t skipped = 0;
    std::size_t least_order = readers::nowhere;
    std::size_t greatest_order = 0;
    std::optional<readers::labelled_tree> shown;
    std::vector<std::string> warnings;
};

file_facts examine_index(const std::string& path, const readers::read_options& options,
                         std::size_t entry)
{
    store::index_reader index(path);
    file_facts facts;
    facts.path = path;
    facts.entries = facts.skipped = index.last_number();
    for (std::size_t batch = 0; batch < index.batch_count(); ++batch)
    {
        const std::string bytes =
            index.shapes(batch, options.allow_cycles ? store::view::atoms : store::view::trees);
        store::shape_reader shapes(bytes);
        for (std::size_t i = 0; i < index.batch_size(batch); ++i, --facts.skipped)
        {
            const std::size_t order = shapes.next().labels.size();
            facts.least_order = std::min(facts.least_order, order);
            facts.greatest_order = std::max(facts.greatest_order, order);
        }
    }
    const std::size_t number = entry > 0 ? entry : index.entries(0).at(0).from.entry;
    facts.shown = tree_in_index(index, number, options, inputs::source_of(path));
    facts.shown->entry = number;
    return facts;
}

file_facts examine(const std::string& path, inputs& files, std::size_t entry)
{
    if (store::is_index(path))
        return examine_index(path, files.options(), entry);
    file_facts facts;
    facts.path = path;
    readers::warning_log log;
    readers::source from = inputs::source_of(path);
    from.on_warning = [&](const std::string& message) {
        if (log.admit(message))
            facts.warnings.push_back(message);
    };
    const std::shared_ptr<readers::record_reader> reader = files.open(path, from);
    facts.format = reader->file_format().name;
    for (readers::record found; reader->next(found);)
    {
        facts.entries = found.entry;
        std::optional<readers::labelled_tree> tree = reader->parse(std::exchange(found, {}), from);
        facts.skipped += tree ? 0 : 1;
        if (!tree)
            continue;
        facts.least_order = std::min(facts.least_order, tree->order());
        facts.greatest_order = std::max(facts.greatest_order, tree->order());
        if (!facts.shown && (entry == 0 || entry == tree->entry))
            facts.shown = std::move(tree);
    }
    if (facts.shown)
        readers::doubt_inner_names(*facts.shown, from);
    for (std::string& line : log.sum_up())
        facts.warnings.push_back(std::move(line));
    if (!facts.shown)
    {
        std::for_each(facts.warnings.begin(), facts.warnings.end(), warn);
        readers::refuse_entry(entry, facts.entries, from);
    }
    return facts;
}

struct tree_facts
{
    std::size_t leaves = 0;
    std::size_t parts = 0;
    std::size_t labelled = 0;
    std::size_t lengths = 0;
    std::vector<std::string_view> leaf_labels; // The first few that differ.
    std::vector<std::string_view> inner_labels;
};

tree_facts examine(const readers::labelled_tree& tree)
{
    constexpr std::size_t most_samples = 5;
    tree_facts facts;
    const std::vector<bool> is_leaf = readers::find_leaves(tree);
    for (std::size_t v = 0; v < tree.order(); ++v)
    {
        const std::string_view label = tree.labels[v];
        std::vector<std::string_view>& samples =
            is_leaf[v] ? facts.leaf_labels : facts.inner_labels;
        facts.leaves += is_leaf[v] ? 1 : 0;
        facts.labelled += label.empty() ? 0 : 1;
        if (!label.empty() && samples.size() < most_samples
            && std::find(samples.begin(), samples.end(), label) == samples.end())
            samples.push_back(label);
    }
    facts.parts = count_parts(tree);
    for (const double length : tree.lengths)
        facts.lengths += std::isnan(length) ? 0 : 1;
    return facts;
}

void write_facts(const file_facts& file, json_writer& out)
{
    const readers::labelled_tree& tree = *file.shown;
    const tree_facts facts = examine(tree);
    out.begin_object().member("file", file.path).member("format", file.format);
    out.member("entries", file.entries).member("skipped", file.skipped);
    out.member("entry", tree.entry).member("name", tree.name);
    out.member("vertices", tree.order()).member("edges", tree.edges.size());
    out.member("leaves", facts.leaves).member("parts", facts.parts);
    out.member("labelled", facts.labelled).member("lengths", facts.lengths);
    out.member("root", tree.has_one_root ? std::optional(tree.ids[tree.root]) : std::nullopt);
    out.key("leaf_labels").array(facts.leaf_labels);
    out.key("inner_labels").array(facts.inner_labels);
    out.key("warnings").array(file.warnings).end_object();
}

std::string facts_as_text(const file_facts& file)
{
    using std::to_string;
    const readers::labelled_tree& tree = *file.shown;
    const tree_facts facts = examine(tree);
    std::string text = plain_text(inputs::source_of(file.path).name) + "\n";
    const auto add = [&](const std::string& key, const std::string& value) {
        text += "  " + key + ": " + plain_text(value) + "\n";
    };
    const auto samples = [](const std::vector<std::string_view>& labels) {
        std::string all;
        for (const std::string_view label : labels)
            all.append(all.empty() ? "" : ", ").append(readers::quote(label));
        return all.empty() ? "none" : all;
    };

    add("format", file.format);
    std::string entries = to_string(file.entries);
    if (file.least_order != file.greatest_order)
        entries += ", of " + to_string(file.least_order) + " to " + to_string(file.greatest_order)
                   + " vertices";
    add("entries",
        entries + (file.skipped > 0 ? " (" + to_string(file.skipped) + " skipped)" : ""));
    if (file.entries > 1 || !tree.name.empty())
        add("shown", "entry " + to_string(tree.entry)
                         + (tree.name.empty() ? "" : ", " + readers::quote(tree.name)));
    add("vertices",
        to_string(tree.order()) + ", of which " + to_string(facts.labelled) + " labelled"
            + (facts.parts > 1 ? ", in " + to_string(facts.parts) + " separate parts" : ""));
    add("edges",
        to_string(tree.edges.size())
            + (facts.lengths > 0 ? ", of which " + to_string(facts.lengths) + " with a length" : "")
            + (tree.has_cycles ? ", with cycles" : ""));
    add("leaves", to_string(facts.leaves));
    add("root", !tree.has_one_root
                    ? "none"
                    : readers::quote(tree.ids[tree.root])
                          + (tree.marked_unrooted ? ", but the file calls the tree unrooted" : ""));
    add("leaf labels", samples(facts.leaf_labels));
    add("inner labels", samples(facts.inner_labels));
    for (const std::string& warning : file.warnings)
        add("warning", warning);
    return text;
}

/// A file that cannot be read does not stop the others.
void info(const info_options& given)
{
    inputs files(given.input, given.paths, given.match);
    const std::vector<std::string> paths = files.files_of(given.paths);
    json_writer out;
    if (given.json)
        out.begin_object().key("files").begin_array();
    std::size_t failures = 0;
    for (const std::string& path : paths)
    {
        try
        {
            const file_facts facts = examine(path, files, given.entry);
            if (given.json)
                write_facts(facts, out);
            else
                print(facts_as_text(facts));
        }
        catch (const readers::input_error& error)
        {
            if (paths.size() == 1)
                throw;
            flush_output();
            report_error(error.what());
            if (given.json)
                out.begin_object().member("file", path).member("error", error.what()).end_object();
            ++failures;
        }
        out.new_line();
    }
    if (given.json)
        out.end_array().end_object();
    flush_output();
    if (failures > 0)
        throw readers::input_error(std::to_string(failures) + " of "
                                   + readers::counted(paths.size(), "file") + " cannot be read");
}
} // namespace

void declare_info(command_line& line)
{
    auto& given = line.make<info_options>();
    line.arguments("FILE", given.paths, "Files or folders");
    line.count("--entry", given.entry, "Which entry to describe, counting from 1");
    declare_json(line, given.json);
    line.choice(
        "--match", kind_names(),
        [&](std::size_t kind) { given.match.kind = static_cast<match_kind>(kind); },
        "Read as for this kind of match; subgraph allows cycles, and reads atoms");
    line.flag("--contract", given.match.contract,
              "Remove each vertex with one parent and one child");
    declare_input_options(line, given.input);
    line.footer(list_formats());
    line.then([&] { info(given); });
}
} // namespace mcst
