// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// --match agreement

#include "mcst/kinds/comparison.hpp"
#include "mcst/kinds/tree_graph.hpp"
#include "mcst/output/common_part.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/tree_writers.hpp"
#include "mcst/pictures/drawing.hpp"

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

class agreement_comparison : public comparison
{
public:
    explicit agreement_comparison(const comparison_input& input)
        : comparison(input), m_graphs{{{trees()[0], scores()}, {trees()[1], scores()}}}
    {
        // A vertex that is no named leaf gets a taxon that the other tree does not have.
        for (const int side : {0, 1})
        {
            const std::vector<bool> is_taxon = find_taxa(trees()[side]);
            for (std::size_t v = 0; v < is_taxon.size(); ++v)
                if (!is_taxon[v])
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

    void warn_of_limits(const optimum&, const std::array<readers::source, 2>& files) const override
    {
        for (const int side : {0, 1})
            if (const std::size_t count = m_has_dropped_taxa ? count_polytomies(side) : 0;
                count > 0)
                files[side].warn(0,
                                 "the tree has " + std::to_string(count)
                                     + (count == 1 ? " polytomy" : " polytomies")
                                     + " among the shared taxa. A polytomy agrees with no resolved "
                                       "split, so taxa may be dropped although no split conflicts");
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

    /// In one tree, once it is cut down to the taxa that the other has too.
    std::size_t count_polytomies(int side) const
    {
        const readers::labelled_tree& tree = trees()[side];
        if (!has_polytomy(tree, is_rooted()))
            return 0;
        std::vector<bool> is_shared(scores().label_count());
        for (const int taxon : taxa(1 - side))
            if (taxon >= 0)
                is_shared[taxon] = true;

        const hung_forest hung(tree, tree.root);
        std::vector<int> taxa_below(tree.order());
        std::vector<int> branches_below(tree.order()); // Those that hold a shared taxon.
        for (auto v = hung.order.rbegin(); v != hung.order.rend(); ++v)
        {
            if (const int taxon = taxa(side)[*v]; taxon >= 0 && is_shared[taxon])
                ++taxa_below[*v];
            if (const int parent = hung.parent[*v]; parent != no_vertex && taxa_below[*v] > 0)
            {
                taxa_below[parent] += taxa_below[*v];
                ++branches_below[parent];
            }
        }
        std::size_t count = 0;
        int taxa_of_part = 0;
        for (const int v : hung.order)
        {
            if (hung.parent[v] == no_vertex)
                taxa_of_part = taxa_below[v];
            const bool has_branch_above = is_rooted() || taxa_below[v] < taxa_of_part;
            count += branches_below[v] + (has_branch_above ? 1 : 0) > 3 ? 1 : 0;
        }
        return count;
    }

    taxon_lists sort_taxa(const mapping& pairs) const
    {
        // By taxon: its leaves in the second tree.
        std::vector<int> unlisted(scores().label_count());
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

    void describe(optimum& best)
    {
        taxon_lists lists = sort_taxa(best.pairs);
        std::optional<std::string> newick;
        if (best.weight)
            newick =
                topology_of(common_part(trees()[0], mapped_vertices(best.pairs, 0), between::top));
        const auto taxa_of = [&](int side) {
            return std::to_string(lists.shared() + lists.only[side].size());
        };
        best.own_text = "trees: " + taxa_of(0) + " and " + taxa_of(1) + " taxa, "
                        + std::to_string(lists.shared()) + " in both\n"
                        + (best.weight ? "weight: " + number_text(*best.weight) + "\n"
                                       : "no agreement subtree\n")
                        + line_of_names("agree", lists.agree)
                        + line_of_names("dropped", lists.dropped)
                        + line_of_names("only in the first", lists.only[0])
                        + line_of_names("only in the second", lists.only[1])
                        + (newick ? "agreement subtree: " + plain_text(*newick) + "\n" : "");
        m_has_dropped_taxa = !lists.dropped.empty();
        auto write_members = [lists = std::move(lists),
                              newick = std::move(newick)](json_writer& out) {
            out.member("shared", lists.shared());
            out.key("agree").array(lists.agree).key("dropped").array(lists.dropped);
            out.key("only1").array(lists.only[0]).key("only2").array(lists.only[1]);
            out.member("newick", newick);
        };
        best.findings.push_back({std::move(write_members), ""});
    }

    std::array<tree_graph, 2> m_graphs;
    bool m_has_dropped_taxa = false;
};
} // namespace

std::unique_ptr<comparison> compare_phylogenies(const comparison_input& input)
{
    return std::make_unique<agreement_comparison>(input);
}
} // namespace mcst
