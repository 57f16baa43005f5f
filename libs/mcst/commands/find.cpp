// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst find

#include "mcst/collection/reading.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/input/parts.hpp"
#include "mcst/output/common_part.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/output/output.hpp"
#include "mcst/patterns/pattern_finder.hpp"
#include "readers/text/strings.hpp"

#include <cstdint>
#include <utility>

namespace mcst
{
namespace
{
struct find_options : collection_options
{
    std::string pattern;
    std::size_t entry = 1;
    std::size_t limit = SIZE_MAX;
    std::string wildcard;
};

/// Prints occurrences as they are found. Nothing is printed before the first, or the end.
class occurrence_printer
{
public:
    occurrence_printer(const readers::labelled_tree& pattern, bool as_json)
        : m_pattern(pattern), m_as_json(as_json)
    {
    }

    std::size_t count() const { return m_count; }

    void add(const store::entry& entry, const pattern_place& found)
    {
        if (m_count++ == 0)
            begin();
        const store::origin& from = entry.from;
        const std::string_view place = entry.tree.ids[found.images[0]];
        if (!m_as_json)
            return print(number_text(found.weight) + "," + std::to_string(from.entry) + ","
                         + csv_cell(from.name) + "," + csv_cell(from.file) + "," + csv_cell(place)
                         + "\n");
        m_json.new_line().begin_object().member("entry", from.entry).member("name", from.name);
        m_json.member("file", from.file).member("place", place).member("weight", found.weight);
        m_json.key("mapping").begin_array();
        for (std::size_t u = 0; u < found.images.size(); ++u)
            m_json.pair(m_pattern.ids[u], entry.tree.ids[found.images[u]]);
        m_json.end_array().end_object();
    }

    void finish()
    {
        if (m_count == 0)
            begin();
        if (m_as_json)
            m_json.end_array().end_object();
    }

private:
    void begin()
    {
        if (m_as_json)
            m_json.begin_object().key("occurrences").begin_array();
        else
            print("weight,entry,name,file,place\n");
    }

    const readers::labelled_tree& m_pattern;
    bool m_as_json;
    json_writer m_json;
    std::size_t m_count = 0;
};

void settle_for_molecules(const command_line& line, match_options& match)
{
    for (const char* option : {"--ancestry", "--rooted", "--ordered"})
        line.refuse_if_given(option, "on molecules, which have no root");
    for (const char* option : {"--weights", "--wildcard", "--contract", "--memory"})
        line.refuse_if_given(option, "on molecules: it is for trees");
    match.kind = match_kind::subgraph;
    report_error("note: atoms match by their elements and bonds by their types; charges, isotopes, "
                 "hydrogens and stereochemistry are not compared");
}

/// Numbers the vertices from the root down. Of an XML document, it keeps the outermost element.
readers::labelled_tree tree_pattern(const readers::labelled_tree& read, document_type type,
                                    const match_options& match, const readers::source& from)
{
    readers::labelled_tree tree = read;
    const hung_forest hung = turn_downward(tree, [&](const std::string& doubt) {
        if (match.roots != rooting::none)
            from.warn(0, doubt);
    });
    std::vector<int> kept;
    if (type == document_type::xml && match.roots != rooting::roots)
    {
        std::vector<bool> is_kept(tree.order());
        for (const int v : hung.order)
            if (const int above = hung.parent[v];
                above != no_vertex
                && (is_kept[above]
                    || (above == tree.root && role_of(tree.labels[v], type) == role::container)))
            {
                if (above == tree.root && !kept.empty())
                    from.fail(0, "the pattern must be one element, but this has several");
                is_kept[kept.emplace_back(v)] = true;
            }
    }
    tree = common_part(tree, kept.empty() ? hung.order : kept, between::none);
    if (match.ordered)
        sort_names(tree, type);
    return tree;
}

struct limit_reached
{
};

void find(const command_line& line, find_options& given)
{
    // Only the pattern tells whether molecules are sought, so all is read as their atoms need it.
    match_options reading = given.match;
    reading.kind = match_kind::subgraph;
    reading.subgraph.all_fragments = true;
    inputs files(given.input, given.paths_with(given.pattern), reading);

    const readers::source from = inputs::source_of(given.pattern);
    readers::labelled_tree pattern = files.chosen_tree(given.pattern, given.entry, "--entry1");
    if (const std::size_t parts = count_parts(pattern); parts > 1)
        from.fail(0,
                  "the pattern must be connected, but it has " + std::to_string(parts) + " parts");
    const document_type type =
        document_type_of(pattern, given.pattern, given.entry, files.options());
    if (!pattern.molecule.empty())
        settle_for_molecules(line, given.match);
    else
    {
        for (const char* option : {"--any-element", "--any-bond"})
            line.refuse_if_given(option, "on trees: it is for molecules");
        if (pattern.has_cycles)
            from.fail(0, "the pattern must be a tree or a molecule, but it has a cycle");
        if (type != document_type::none && given.match.roots == rooting::none)
            given.match.roots = rooting::keep_ancestry;
        pattern = tree_pattern(pattern, type, given.match, from);
    }

    pattern_finder finder(std::move(pattern), type, given.match, files.weights(), given.wildcard);
    occurrence_printer out(finder.pattern(), given.json);
    std::size_t searched = 0;
    try
    {
        read_entries(files, given, [&](const auto& entries) {
            const std::vector<std::vector<pattern_place>> places = finder.find(entries);
            for (std::size_t i = 0; i < entries.size(); ++i, ++searched)
                for (const pattern_place& found : places[i])
                {
                    if (out.count() == given.limit)
                        throw limit_reached();
                    out.add(entries[i], found);
                }
        });
        finder.check_table_was_used();
    }
    catch (const limit_reached&)
    {
        warn("there are more occurrences than --limit lets through");
    }
    out.finish();
    if (out.count() > 0)
        return;
    const std::optional<std::string> missing = finder.missing_label();
    report_error(
        "the pattern does not occur in "
        + (searched == 1 ? "the entry" : "any of the " + std::to_string(searched) + " entries")
        + (!missing           ? ""
           : missing->empty() ? "; it has a vertex without a label, and they have none"
                              : "; no vertex has its label " + readers::quote(*missing)));
}
} // namespace

void declare_find(command_line& line)
{
    auto& given = line.make<find_options>();
    match_options& match = given.match;
    line.argument("PATTERN", given.pattern, "A file with a tree or a molecule");
    line.arguments("COLLECTION", given.collection, "Files, folders or indexes");
    line.count("--entry1", given.entry, "Which tree of PATTERN, counting from 1");
    line.count("--limit", given.limit, "Stop after N occurrences");
    declare_json(line, given.json);

    line.heading("What matches");
    declare_flags(line, match, {"--ancestry"});
    line.flag("--rooted", match.rooted, "Also map the root to a root");
    line.flag("--ordered", match.ordered, "Keep the order of children; implies --ancestry");
    declare_flags(line, match, {"--contract", "--ignore-labels"});
    line.text("--wildcard", "LABEL", given.wildcard,
              "The pattern's vertices with this label match any vertex")
        .excludes("--ignore-labels");
    line.text("--weights", "FILE", match.weights, "A table of what pairs of labels weigh");
    declare_flags(line, match, {"--any-element", "--any-bond"});

    declare_resources(line, match);
    declare_input_options(line, given.input);
    line.then([&] {
        match.settle_roots();
        find(line, given);
    });
}
} // namespace mcst
