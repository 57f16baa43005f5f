// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// --match agreement

#include "mcst/kinds/comparison.hpp"
#include "mcst/kinds/control.hpp"
#include "mcst/kinds/tree_graph.hpp"
#include "mcst/output/common_part.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/tree_writers.hpp"
#include "mcst/pictures/tanglegram.hpp"

#include <boost/graph/maximum_agreement_subtree.hpp>

namespace mcst
{
namespace
{
/// The names of leaves, by what became of them. A name that repeats is listed as often as it
/// counts.
struct taxon_lists
{
    using names = std::vector<std::string_view>;

    names agree;
    names dropped;             // In both trees, but not in the agreement subtree.
    std::array<names, 2> only; // In one tree only.

    std::size_t shared() const { return agree.size() + dropped.size(); }
};

/// A line such as "dropped (2): oak, elm", or none for no names.
std::string list_line(const std::string& title, const taxon_lists::names& names)
{
    std::string line;
    for (const std::string_view name : names)
        line += (line.empty() ? title + " (" + std::to_string(names.size()) + "): " : ", ")
                + plain_text(name);
    return line.empty() ? "" : line + "\n";
}

class agreement_comparison : public comparison
{
public:
    explicit agreement_comparison(const comparison_input& input)
        : comparison(input), m_graphs{{{trees()[0], scores()}, {trees()[1], scores()}}}
    {
        // A vertex that is no named leaf gets a taxon that the other tree does not have.
        for (const int side : {0, 1})
        {
            const std::vector<bool> is_leaf = readers::find_leaves(trees()[side]);
            for (std::size_t v = 0; v < is_leaf.size(); ++v)
                if (!is_leaf[v] || trees()[side].labels[v].empty())
                    m_graphs[side].vertex_labels[v] = -1 - side;
        }
    }

    optimum find() override
    {
        const auto solve = [&](const auto& parameters) {
            return boost::graph::maximum_agreement_subtree(m_graphs[0], m_graphs[1], taxa(0).data(),
                                                           taxa(1).data(), parameters);
        };
        progress_bar bar;
        const auto control = control_parameters(match(), bar);
        const auto result = is_rooted()
                                ? solve(control.keep_ancestry(trees()[0].root, trees()[1].root))
                                : solve(control);
        optimum best = make_optimum(result.weight, result.mapping);
        describe(best);
        return best;
    }

    std::string draw(const optimum& best, const std::array<std::string, 2>& titles,
                     picture_format format) const override
    {
        return draw_tanglegram(trees(), {taxa(0), taxa(1)}, best.pairs, titles, is_rooted(),
                               format);
    }

private:
    bool is_rooted() const { return match().roots != rooting::none; }
    const std::vector<int>& taxa(int side) const { return m_graphs[side].vertex_labels; }

    taxon_lists sort_taxa(const mapping& pairs) const
    {
        std::vector<int> unlisted(
            scores().label_count()); // By taxon: its leaves in the second tree.
        for (const int taxon : taxa(1))
            if (taxon >= 0)
                ++unlisted[taxon];
        std::vector<bool> agrees(trees()[0].order());
        for (const auto& pair : pairs)
            if (const int taxon = taxa(0)[pair.first]; taxon >= 0)
            {
                agrees[pair.first] = true;
                --unlisted[taxon];
            }

        taxon_lists lists;
        for (std::size_t v = 0; v < agrees.size(); ++v)
            if (const int taxon = taxa(0)[v]; taxon >= 0)
                (agrees[v]               ? lists.agree
                 : unlisted[taxon]-- > 0 ? lists.dropped
                                         : lists.only[0])
                    .push_back(trees()[0].labels[v]);
        for (std::size_t v = 0; v < trees()[1].order(); ++v)
            if (const int taxon = taxa(1)[v]; taxon >= 0 && unlisted[taxon]-- > 0)
                lists.only[1].push_back(trees()[1].labels[v]);
        return lists;
    }

    /// The agreement subtree by the names of its leaves alone.
    std::string topology(const mapping& pairs) const
    {
        readers::labelled_tree part =
            common_part(trees()[0], mapped_vertices(pairs, 0), between::top);
        part.lengths.clear();
        for (const readers::labelled_tree::edge& e : part.edges)
            part.labels.set(e.source, "");
        return to_newick(part);
    }

    void describe(optimum& best) const
    {
        const taxon_lists lists = sort_taxa(best.pairs);
        const std::string newick = best.weight ? topology(best.pairs) : "";
        const auto taxa_of = [&](int side) {
            return std::to_string(lists.shared() + lists.only[side].size());
        };
        best.findings.push_back(
            {"\"shared\":" + std::to_string(lists.shared()) + ",\"agree\":" + json_list(lists.agree)
                 + ",\"dropped\":" + json_list(lists.dropped) + ",\"only1\":"
                 + json_list(lists.only[0]) + ",\"only2\":" + json_list(lists.only[1])
                 + ",\"newick\":" + (best.weight ? json_string(newick) : "null"),
             ""});
        best.own_text = "trees: " + taxa_of(0) + " and " + taxa_of(1) + " taxa, "
                        + std::to_string(lists.shared()) + " in both\n"
                        + (best.weight ? "weight: " + number_text(*best.weight) + "\n"
                                       : "no agreement subtree\n")
                        + list_line("agree", lists.agree) + list_line("dropped", lists.dropped)
                        + list_line("only in the first", lists.only[0])
                        + list_line("only in the second", lists.only[1])
                        + (best.weight ? "agreement subtree: " + plain_text(newick) + "\n" : "");
    }

    std::array<tree_graph, 2> m_graphs;
};
} // namespace

std::unique_ptr<comparison> compare_phylogenies(const comparison_input& input)
{
    return std::make_unique<agreement_comparison>(input);
}
} // namespace mcst
