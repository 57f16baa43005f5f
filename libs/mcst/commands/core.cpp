// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst core

#include "mcst/collection/reading.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/core/core_report.hpp"
#include "mcst/input/output_paths.hpp"
#include "mcst/kinds/advice.hpp"
#include "mcst/kinds/scoring.hpp"
#include "mcst/kinds/tree_graph.hpp"
#include "mcst/output/common_part.hpp"
#include "mcst/output/files.hpp"
#include "mcst/output/tree_writers.hpp"
#include "readers/text/strings.hpp"

#include <boost/graph/common_core.hpp>

#include <algorithm>
#include <array>
#include <numeric>

namespace mcst
{
namespace
{
struct core_options : collection_options
{
    std::optional<double> share;
    std::string draw;
    std::string write;
};

constexpr std::array options_for_trees{"--ancestry", "--rooted", "--contract"};
constexpr std::array options_for_graphs{"--any-element", "--any-bond", "--no-lone-ring-atoms",
                                        "--all-fragments"};

class core_command
{
public:
    core_command(const command_line& line, core_options& given)
        : m_line(line), m_given(given), m_match(given.match)
    {
    }

    void run()
    {
        m_match.is_default_kind = !m_line.was_given("--match");
        if (!m_match.is_default_kind)
            refuse_idle_options();
        read();
        if (m_match.is_default_kind)
            refuse_idle_options();
        check_ending();

        const found_core core = solve();
        const bool has_core = core.weight > 0;
        if (!core.is_proven)
            warn("the core is not proven: the search was cut short, so there may be a larger one; "
                 + m_match.subgraph.how_to_search_longer());
        if (!has_core)
            explain_no_core();
        const std::unique_ptr<core_report> report =
            m_match.kind == match_kind::agreement ? report_on_phylogenies(core, m_match)
            : are_molecules()                     ? report_on_molecules(core, m_match)
                                                  : std::make_unique<core_report>(core, m_match);
        for (const std::string& path : {m_given.write, m_given.draw})
            if (!path.empty() && !has_core)
                inputs::source_of(path).warn(0, "not written, since there is no core");
        if (has_core && !m_given.write.empty())
            replace_file(m_given.write, report->write(readers::ending_of(m_given.write)));
        if (has_core && !m_given.draw.empty())
            replace_file(m_given.draw, report->draw(picture_format_of(m_given.draw).value()));
        if (m_given.json)
            report->print_json();
        else
            report->print_text();
    }

private:
    /// Needs the kind of match.
    void refuse_idle_options() const
    {
        const std::string kind = "with --match " + name_of(m_match.kind);
        if (m_match.kind == match_kind::subgraph)
            for (const char* name : options_for_trees)
                m_line.refuse_if_given(name, kind);
        else
            for (const char* name : options_for_graphs)
                m_line.refuse_if_given(name, kind + ", only with --match subgraph");
        if (m_match.kind == match_kind::agreement)
        {
            m_line.refuse_if_given("--ignore-labels", kind + ", which compares names");
            if (m_given.share.value_or(1) != 1)
                throw usage_error("--min-share must be 1 " + kind + ": all trees must agree");
        }
        warn_of_repeats(m_line, m_match);
    }

    /// Without `--match`, the entries choose the kind. So they are read with their rings, unless an
    /// option asks for trees.
    void read()
    {
        m_match.settle_roots();
        match_options reading = m_match;
        if (m_match.is_default_kind && m_match.roots == rooting::none && !m_match.contract)
            reading.kind = match_kind::subgraph;
        inputs files(m_given.input, m_given.collection, reading);
        check_outputs({{"--draw", m_given.draw}, {"--write", m_given.write}},
                      files.files_of(m_given.collection));
        collection_notes notes(m_match, scoring(m_match, std::nullopt));
        read_entries(files, m_given, [&](const std::vector<store::entry>& entries) {
            notes.see(entries, files.options());
            notes.see(to_batch(entries));
            m_entries.insert(m_entries.end(), entries.begin(), entries.end());
        });
        if (!m_match.is_default_kind)
            return;
        if (std::any_of(m_entries.begin(), m_entries.end(), [](const store::entry& found) {
                return found.is_molecule() || found.tree.has_cycles;
            }))
            m_match.kind = match_kind::subgraph;
        else if (m_entries.at(0).tree.points.empty()) // The hint for tracings names embeddings.
            advise(m_entries[0].tree, m_match);
    }

    template <class Predicate>
    bool all_trees(Predicate holds) const
    {
        return std::all_of(m_entries.begin(), m_entries.end(),
                           [&](const store::entry& found) { return holds(found.tree); });
    }

    bool are_molecules() const
    {
        return all_trees([](const auto& tree) { return !tree.molecule.empty(); });
    }

    void check_ending() const
    {
        const std::string ending = readers::ending_of(m_given.write);
        const std::string format = written_format(ending);
        const bool is_for_molecules = readers::is_one_of(ending, {".csv", ".smarts", ".sma"});
        const bool is_offered =
            format == "swc" ? all_trees([](const auto& tree) { return !tree.points.empty(); })
                            : !format.empty() || (is_for_molecules && are_molecules());
        if (!m_given.write.empty() && !is_offered)
            throw usage_error(
                "--write: the name must end in .nwk, .graphml or .dot; or in .swc for "
                "SWC files; or in .csv or .smarts for molecules under --match subgraph");
    }

    boost::graph::numbered_collection number_entries() const
    {
        scoring scores(m_match, std::nullopt);
        boost::graph::numbered_collection members;
        for (const store::entry& found : m_entries)
        {
            const readers::labelled_tree& tree = found.tree;
            std::vector<int> labels = scores.numbers_of(tree.labels);
            if (m_match.kind == match_kind::agreement)
            {
                const std::vector<bool> is_taxon = find_taxa(tree);
                for (std::size_t v = 0; v < labels.size(); ++v)
                    labels[v] = is_taxon[v] ? labels[v] : members.no_taxon;
            }
            std::vector<int> edge_labels(tree.edges.size());
            for (std::size_t e = 0; e < edge_labels.size(); ++e)
                edge_labels[e] = scores.number_of_edge(tree.edge_label(e), 0);
            members.add(labels, tree.edges, edge_labels,
                        m_match.roots == rooting::none ? std::nullopt : std::optional(tree.root));
        }
        return members;
    }

    found_core solve() const
    {
        found_core core;
        for (const store::entry& found : m_entries)
            core.all.push_back(&found);
        if (m_match.kind == match_kind::agreement)
            check_taxa(core.all);

        progress_bar bar;
        const auto keywords = control_parameters(m_match, bar)
                                  .match_by(m_match.kind)
                                  .root_by(m_match.roots)
                                  .min_share(m_given.share.value_or(1))
                                  .lone_ring_vertices(!m_match.subgraph.no_lone_ring_atoms)
                                  .search_budget(m_match.subgraph.search_budget())
                                  .accept_unproven(true);
        const auto result = boost::graph::common_core(number_entries(), keywords);
        core.weight = result.weight;
        core.is_proven = result.is_proven;
        if (result.members.empty())
            return core;

        // The core's vertices get the order that they have in its first holder.
        const std::vector<std::size_t>& first = result.members[0].mapping;
        std::vector<std::size_t> order(first.size());
        std::iota(order.begin(), order.end(), 0);
        std::sort(order.begin(), order.end(),
                  [&](std::size_t a, std::size_t b) { return first[a] < first[b]; });
        for (const auto& member : result.members)
        {
            core.holders.push_back({core.all[member.index], {}});
            for (const std::size_t v : order)
                core.holders.back().place.push_back(member.mapping[v]);
        }
        return core;
    }

    void explain_no_core() const
    {
        if (m_match.kind == match_kind::agreement)
            warn("no taxon is in every tree; the names of leaves must be equal, and letter case "
                 "counts");
        else
            warn("not even one vertex is common to enough members; try a lower --min-share");
    }

    const command_line& m_line;
    const core_options& m_given;
    match_options& m_match;
    std::vector<store::entry> m_entries;
};

/// A core has equal labels and no scores, so it takes only some of the other commands' options.
void declare_core_match(command_line& line, match_options& match)
{
    static constexpr std::array kinds{match_kind::subtree, match_kind::agreement,
                                      match_kind::subgraph};
    line.heading("What matches");
    line.choice(
        "--match", {"subtree", "agreement", "subgraph"},
        [&](std::size_t i) { match.kind = kinds.at(i); },
        "subtree (default for trees): the same connected part\n"
        "agreement: the taxa that are related alike; for phylogenies\n"
        "subgraph (default for molecules and graphs): may have rings");
    declare_flags(line, match, {"--ancestry"});
    line.flag("--rooted", match.rooted,
              "Map the roots to each other; for agreement, the same as --ancestry");
    declare_flags(line, match, {"--contract", "--ignore-labels"});

    line.heading("With --match subgraph");
    declare_flags(line, match,
                  {"--any-element", "--any-bond", "--no-lone-ring-atoms", "--all-fragments"});

    line.heading("Resources");
    line.number("--time-limit", match.subgraph.time_limit,
                "The seconds that the whole search may take (default: a number of steps)", 0);
    declare_resources(line, match);
}
} // namespace

void declare_core(command_line& line)
{
    auto& given = line.make<core_options>();
    line.arguments("COLLECTION", given.collection, "Files, folders or indexes");
    line.number("--min-share", given.share,
                "The share of the members that must have the core (default: 1)", 0, 1);
    line.text("--draw", "FILE", given.draw, "Draw the core into FILE.svg or FILE.dot")
        .check(objection_to_picture);
    line.text("--write", "FILE", given.write,
              "Save the core in FILE.nwk, .graphml, .dot, .swc or .smarts,\n"
              "or the molecules' groups in FILE.csv");
    declare_json(line, given.json);
    declare_core_match(line, given.match);
    declare_input_options(line, given.input);
    line.find("--all-fragments").excludes("--largest-fragment");
    line.footer(
        "Examples: mcst core series.sdf --min-share 0.8 --write groups.csv --draw core.svg\n"
        "          mcst core bootstrap.nwk --match agreement");
    line.then([&] {
        if (given.share == 0.0)
            throw usage_error("--min-share must be above 0");
        core_command(line, given).run();
    });
}
} // namespace mcst
