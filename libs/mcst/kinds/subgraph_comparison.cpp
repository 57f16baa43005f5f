// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// `--match subgraph`: the common subgraph that keeps blocks and bridges, of molecules or any
// graphs.

#include "mcst/kinds/subgraph_comparison.hpp"

#include "chemistry/chemistry.hpp"
#include "mcst/kinds/weighted_graphs.hpp"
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

optimum find_subgraph(const weighted_graphs& graphs)
{
    if (std::optional<optimum> best = find_pieces_or_nearest(graphs))
        return std::move(*best);
    progress_bar bar;
    const auto result = boost::graph::maximum_common_bbp_subgraph(
        graphs.first, graphs.second,
        graphs.subgraph_keywords(bar).vertex_weight_map(graphs.vertex_table()));
    optimum best = make_optimum(result.weight, result.mapping);
    best.is_proven = result.is_proven;
    return best;
}

class subgraph_comparison : public comparison
{
public:
    using comparison::comparison;

    optimum find() override
    {
        optimum best = find_subgraph(m_graphs);
        const bool is_proven = best.is_proven;
        const subgraph_options& given = match().subgraph;
        if (is_proven && are_molecules() && !scores().has_table() && !match().nearest
            && (given.any_element || given.any_bond || match().ignore_labels))
            if (optimum closest = most_alike();
                closest.pairs.size() == best.pairs.size()
                && count_pieces(closest.piece_of) == count_pieces(best.piece_of))
            {
                best.pairs = std::move(closest.pairs);
                best.piece_of = std::move(closest.piece_of);
            }
        best.findings.push_back({[is_proven](json_writer& out) { out.member("proven", is_proven); },
                                 is_proven ? "" : "proven: no\n"});
        if (!is_proven)
            warn("the weight is not proven: " + unproven_advice(given));
        if (are_molecules())
        {
            std::optional<std::string> smarts;
            if (best.weight)
            {
                describe_molecules(best);
                smarts = m_pattern.smarts;
            }
            best.findings.push_back({[smarts](json_writer& out) { out.member("smarts", smarts); },
                                     smarts ? "smarts: " + *smarts + "\n" : ""});
        }
        return best;
    }

    void warn_of_limits(const optimum& best, const std::array<readers::source, 2>&) const override
    {
        std::string places;
        for (const std::size_t atom : m_unlike_stereo)
            places.append(places.empty() ? "" : ", ").append(trees()[0].ids[atom]);
        if (!places.empty())
            warn("stereochemistry is not compared, and in this mapping it is opposite at atom"
                 + std::string(m_unlike_stereo.size() > 1 ? "s " : " ") + places
                 + " of the first molecule");
        if (!m_pattern.has_all_stereo)
            warn("the SMARTS leaves out some stereochemistry that the molecules share");
        advise_on_elements(best);
    }

    std::string draw(const optimum& best, const std::array<std::string, 2>& titles,
                     picture_format format) const override
    {
        if (are_molecules() && format != picture_format::svg)
            warn("DOT shows molecules as plain graphs, without types of bonds or stereochemistry; "
                 "draw FILE.svg for structures");
        if (!are_molecules() || format != picture_format::svg)
            return comparison::draw(best, titles, format);
        const std::size_t pieces = count_pieces(best.piece_of);
        const auto caption = [&](int side) {
            return xml_caption(
                {titles[side],
                 std::to_string(best.pairs.size()) + " of "
                     + readers::counted(trees()[side].order(), "atom") + " in common"
                     + (pieces > 1 ? ", in " + std::to_string(pieces) + " pieces" : "")});
        };
        return chemistry::draw_comparison({&trees()[0], caption(0), {}},
                                          {&trees()[1], caption(1), best.pairs, {}, best.piece_of},
                                          warn);
    }

    bool can_write(const std::string& ending) const override
    {
        if (is_smarts(ending))
            return are_molecules();
        return format_of(ending) ? !trees()[0].molecule.empty() : comparison::can_write(ending);
    }

    std::string write(const optimum& best, const std::string& ending) const override
    {
        if (is_smarts(ending))
            return m_pattern.smarts + "\n";
        const auto format = format_of(ending);
        if (!format)
        {
            if (!trees()[0].molecule.empty())
                warn("the written graph holds no charges, hydrogens or stereochemistry; write "
                     "FILE.smi, .sdf or .smarts for a molecule");
            return comparison::write(best, ending);
        }
        chemistry::cut_molecule part =
            chemistry::common_structure(trees()[0], trees()[1], best.pairs, *format, best.piece_of);
        if (!part.has_all_stereo)
            warn("the written molecule leaves out cis and trans, since the molecules share them "
                 "only for some of a chain of double bonds");
        if (!part.is_in_first || !part.is_in_second)
            warn(std::string("the written molecule is no substructure of ")
                 + (part.is_in_first    ? "the second molecule, which differs in a charge, an "
                                          "isotope, an element or a bond"
                    : part.is_in_second ? "the first molecule, since the cut changes aromatic bonds"
                                        : "either molecule, since the cut changes aromatic bonds")
                 + "; write FILE.smarts for a pattern that both match");
        return std::move(part.text);
    }

private:
    /// Where unequal atoms or bonds may match, many mappings tie, and a chemist expects the one
    /// that keeps the most equal. The bonus for that never adds up to one atom.
    optimum most_alike() const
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
        labelled.piece_cost += 1024 * bonus; // The bonus alone must not pay for a piece.
        return solve_under(labelled, table);
    }

    optimum solve_under(const match_options& other,
                        const std::optional<readers::weight_table>& table) const
    {
        scoring other_scores(other, table);
        return find_subgraph({trees(), other_scores, other});
    }

    /// Also turns symmetric pieces so that most stereochemistry is alike, unless positions decide.
    void describe_molecules(optimum& best)
    {
        m_unlike_stereo.clear();
        m_pattern = {};
        mapping aligned;
        for (mapping& piece : split_into_pieces(best.pairs, best.piece_of))
        {
            const std::vector<std::size_t> unlike =
                match().nearest ? chemistry::opposite_stereo(trees()[0], trees()[1], piece)
                                : chemistry::align_stereo(trees()[0], trees()[1], piece);
            m_unlike_stereo.insert(m_unlike_stereo.end(), unlike.begin(), unlike.end());
            const chemistry::pattern own = chemistry::common_smarts(trees()[0], trees()[1], piece);
            m_pattern.smarts.append(aligned.empty() ? "" : ".").append(own.smarts);
            m_pattern.has_all_stereo = m_pattern.has_all_stereo && own.has_all_stereo;
            aligned.insert(aligned.end(), piece.begin(), piece.end());
        }
        best.pairs = std::move(aligned);
    }

    /// One changed atom can cost a ring and all beyond it. Hints at --unequal if an atom or two
    /// keep the match from growing by a third.
    void advise_on_elements(const optimum& best) const
    {
        const std::size_t worthwhile =
            best.pairs.size() + std::max<std::size_t>(best.pairs.size() / 3, 6);
        if (!are_molecules() || !best.is_proven || scores().has_table() || match().nearest
            || match().ignore_labels || match().subgraph.any_element
            || worthwhile > std::min(trees()[0].order(), trees()[1].order()))
            return;
        match_options lenient = match();
        lenient.unequal = 0.3;
        lenient.subgraph.time_limit = 0.02; // A hint is not worth a search in a cage.
        const mapping pairs = solve_under(lenient, std::nullopt).pairs;
        const std::size_t unequal =
            std::count_if(pairs.begin(), pairs.end(), [&](const vertex_pair& pair) {
                return trees()[0].labels[pair.first] != trees()[1].labels[pair.second];
            });
        if (pairs.size() >= worthwhile && unequal <= 2)
            report_error("hint: --unequal 0.3 lets different elements match, and then "
                         + std::to_string(pairs.size()) + " atoms are in common, of which "
                         + std::to_string(unequal) + (unequal == 1 ? " differs" : " differ"));
    }

    bool are_molecules() const
    {
        return !trees()[0].molecule.empty() && !trees()[1].molecule.empty();
    }

    static bool is_smarts(const std::string& ending)
    {
        return readers::is_one_of(ending, {".smarts", ".sma"});
    }

    static std::optional<chemistry::structure_format> format_of(const std::string& ending)
    {
        if (readers::is_one_of(ending, {".smi", ".smiles"}))
            return chemistry::structure_format::smiles;
        if (readers::is_one_of(ending, {".sdf", ".sd"}))
            return chemistry::structure_format::sd;
        return std::nullopt;
    }

    weighted_graphs m_graphs{trees(), scores(), match()};

    // What `find` has learnt of two molecules.
    std::vector<std::size_t> m_unlike_stereo;
    chemistry::pattern m_pattern;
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
        const optimum best = subgraph_comparison({pair, pair[0], scores, match}).find();
        panels.push_back({&hit.atoms, xml_caption(hit.caption), best.pairs, {}, best.piece_of});
    }
    return chemistry::draw_grid(panels, warn);
}
} // namespace mcst
