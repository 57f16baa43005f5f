// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// `--match subgraph`: the common subgraph that keeps blocks and bridges, of molecules or any
// graphs.

#include "mcst/kinds/subgraph_comparison.hpp"

#include "chemistry/chemistry.hpp"
#include "mcst/kinds/weighted_comparison.hpp"
#include "mcst/output/escaping.hpp"
#include "readers/text/strings.hpp"

#include <boost/graph/maximum_common_bbp_subgraph.hpp>

#include <algorithm>

namespace mcst
{
namespace
{
std::vector<std::string> xml_caption(std::vector<std::string> lines)
{
    constexpr std::size_t longest = 48;
    for (std::string& line : lines)
        line = xml_text(readers::shorten(line, longest));
    return lines;
}

class subgraph_comparison : public weighted_comparison
{
public:
    explicit subgraph_comparison(const comparison_input& input) : weighted_comparison(input) {}

    optimum find() override
    {
        bool is_proven = true;
        optimum best = solve(is_proven);
        const subgraph_options& given = match().subgraph;
        if (is_proven && are_molecules() && !scores().has_table()
            && (given.any_element || given.any_bond || match().ignore_labels))
            if (mapping closest = most_alike(); closest.size() == best.pairs.size())
                best.pairs = std::move(closest);
        best.findings.push_back(is_proven ? finding{"\"proven\":true", ""}
                                          : finding{"\"proven\":false", "proven: no\n"});
        if (!is_proven)
            warn("the weight is not proven: " + unproven_advice(given));
        if (are_molecules())
        {
            const std::string smarts = chemistry::common_smarts(trees()[0], trees()[1], best.pairs);
            best.findings.push_back(best.weight ? finding{"\"smarts\":" + json_string(smarts),
                                                          "smarts: " + smarts + "\n"}
                                                : finding{"\"smarts\":null", ""});
        }
        return best;
    }

    std::string draw(const optimum& best, const std::array<std::string, 2>& titles,
                     picture_format format) const override
    {
        if (!are_molecules() || format != picture_format::svg)
            return comparison::draw(best, titles, format);
        const auto caption = [&](int side) {
            return xml_caption({titles[side], std::to_string(best.pairs.size()) + " of "
                                                  + readers::counted(trees()[side].order(), "atom")
                                                  + " in common"});
        };
        return chemistry::draw_comparison({&trees()[0], caption(0), {}},
                                          {&trees()[1], caption(1), best.pairs});
    }

    bool can_write(const std::string& ending) const override
    {
        return format_of(ending) ? !trees()[0].molecule.empty() : comparison::can_write(ending);
    }

    std::string write(const optimum& best, const std::string& ending) const override
    {
        const auto format = format_of(ending);
        return format ? chemistry::common_structure(trees()[0], best.pairs, *format)
                      : comparison::write(best, ending);
    }

private:
    optimum solve(bool& is_proven) const
    {
        const boost::graph::detail::bbp_options options = match().subgraph.for_library();
        progress_bar bar;
        const auto result = boost::graph::maximum_common_bbp_subgraph(
            first(), second(),
            table_of_labels(bar)
                .search_budget(options.search_budget)
                .accept_unproven(options.accept_unproven)
                .lone_ring_vertices(options.lone_ring_vertices));
        is_proven = result.is_proven;
        return make_optimum(result.weight, result.mapping);
    }

    /// Where unequal atoms or bonds may match, many mappings tie, and a chemist expects the one
    /// that keeps the most equal. The bonus for that never adds up to one atom.
    mapping most_alike() const
    {
        constexpr double bonus = 1.0 / (1 << 24);
        readers::weight_table table;
        table.vertices.equal += bonus;
        table.edges.equal += bonus;
        match_options labelled = match();
        labelled.ignore_labels = false;
        labelled.subgraph.any_element = false;
        labelled.subgraph.any_bond |= match().ignore_labels;
        if (match().subgraph.any_element || match().ignore_labels)
            table.vertices.unequal = 1;
        scoring with_bonus(labelled, table);
        bool is_proven = true; // Any mapping of the right size will do.
        return subgraph_comparison({trees(), trees()[0], with_bonus, labelled})
            .solve(is_proven)
            .pairs;
    }

    bool are_molecules() const
    {
        return !trees()[0].molecule.empty() && !trees()[1].molecule.empty();
    }

    static std::optional<chemistry::structure_format> format_of(const std::string& ending)
    {
        if (readers::is_one_of(ending, {".smi", ".smiles"}))
            return chemistry::structure_format::smiles;
        if (readers::is_one_of(ending, {".sdf", ".sd"}))
            return chemistry::structure_format::sd;
        return std::nullopt;
    }
};
} // namespace

std::unique_ptr<comparison> compare_subgraphs(const comparison_input& input)
{
    return std::make_unique<subgraph_comparison>(input);
}

std::string draw_hits(const captioned_molecule& query, const std::vector<captioned_molecule>& hits,
                      scoring& scores, const match_options& match)
{
    std::vector<chemistry::panel> panels{{&query.atoms, xml_caption(query.caption), {}}};
    for (const captioned_molecule& hit : hits)
    {
        const tree_pair pair{query.atoms, hit.atoms};
        panels.push_back({&hit.atoms, xml_caption(hit.caption),
                          subgraph_comparison({pair, pair[0], scores, match}).find().pairs});
    }
    return chemistry::draw_grid(panels);
}
} // namespace mcst
