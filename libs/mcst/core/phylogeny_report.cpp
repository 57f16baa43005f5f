// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The core of phylogenies: the tree on which all agree, and the taxa that it lacks.

#include "mcst/core/core_report.hpp"
#include "mcst/input/inputs.hpp"
#include "mcst/output/common_part.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/tree_writers.hpp"
#include "mcst/pictures/drawing.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <unordered_map>

namespace mcst
{
namespace
{
/// How many leaves of one name a tree has.
struct taxon_copies
{
    int fewest = 0;
    int most = 0;
    const store::entry* has_most = nullptr;
};

struct taxon_census
{
    explicit taxon_census(const std::vector<const store::entry*>& trees)
    {
        for (const store::entry* entry : trees)
        {
            std::unordered_map<std::string_view, int> own;
            const std::vector<bool> is_taxon = find_taxa(entry->tree);
            for (std::size_t v = 0; v < is_taxon.size(); ++v)
                if (const std::string_view name = entry->tree.labels[v]; is_taxon[v])
                {
                    ++own[name];
                    if (copies.try_emplace(name).second)
                        names.push_back(name);
                }
            for (auto& [name, known] : copies)
            {
                const int count = own[name];
                known.fewest = entry == trees[0] ? count : std::min(known.fewest, count);
                if (count > known.most)
                    known = {known.fewest, count, entry};
            }
        }
    }

    std::vector<std::string_view> names; // In the order in which they first occur.
    std::unordered_map<std::string_view, taxon_copies> copies;
};

class phylogeny_report : public core_report
{
public:
    phylogeny_report(found_core core, const match_options& match)
        : core_report(std::move(core), match)
    {
        std::unordered_map<std::string_view, int> agreeing;
        if (m_core.weight > 0)
        {
            const std::vector<bool> is_taxon = find_taxa(first_tree());
            for (const std::size_t v : m_core.holders[0].place)
                agreeing[first_tree().labels[v]] += is_taxon[v] ? 1 : 0;
            m_newick = topology_of(part());
        }
        const taxon_census census(m_core.all);
        for (const std::string_view name : census.names)
        {
            const taxon_copies& copies = census.copies.at(name);
            m_agree.insert(m_agree.end(), agreeing[name], name);
            m_dropped.insert(m_dropped.end(), copies.fewest - agreeing[name], name);
            m_absent.insert(m_absent.end(), copies.most - copies.fewest, name);
        }
    }

    /// The first tree faces the last. A taxon that some tree lacks is shown as in one tree only.
    std::string draw(picture_format format) const override
    {
        const std::array ends{&m_core.holders.front(), &m_core.holders.back()};
        const tree_pair trees{ends[0]->entry->tree, ends[1]->entry->tree};
        check_drawable(trees);
        std::unordered_map<std::string_view, int> shared;
        for (const auto* names : {&m_agree, &m_dropped})
            for (const std::string_view name : *names)
                shared.try_emplace(name, static_cast<int>(shared.size()) + 2);
        std::array<std::vector<int>, 2> taxa;
        for (const int side : {0, 1})
        {
            const std::vector<bool> is_taxon = find_taxa(trees[side]);
            for (std::size_t v = 0; v < is_taxon.size(); ++v)
            {
                const auto found = shared.find(trees[side].labels[v]);
                const int taxon = found == shared.end() ? side : found->second;
                taxa[side].push_back(is_taxon[v] ? taxon : -1 - side);
            }
        }
        mapping pairs;
        for (std::size_t v = 0; v < ends[0]->place.size(); ++v)
            pairs.emplace_back(ends[0]->place[v], ends[1]->place[v]);
        const std::string of_all = " of " + readers::counted(m_core.all.size(), "tree");
        return draw_tanglegram(trees, taxa, pairs, {"first" + of_all, "last" + of_all},
                               m_match.roots != rooting::none, format);
    }

private:
    const readers::labelled_tree& first_tree() const { return m_core.all[0]->tree; }

    std::string text_of_core() const override
    {
        return line_of_names("agree", m_agree) + line_of_names("dropped", m_dropped)
               + line_of_names("not in every tree", m_absent)
               + (m_newick ? "agreement subtree: " + plain_text(*m_newick) + "\n" : "");
    }

    void add_core(json_writer& out) const override
    {
        out.key("agree").array(m_agree).key("dropped").array(m_dropped);
        out.key("absent").array(m_absent).member("newick", m_newick);
    }

    std::vector<std::string_view> m_agree;
    std::vector<std::string_view> m_dropped; // In every tree, but not in the core.
    std::vector<std::string_view> m_absent;  // From some tree.
    std::optional<std::string> m_newick;
};
} // namespace

void check_taxa(const std::vector<const store::entry*>& trees)
{
    if (trees.size() <= 2)
        return;
    const taxon_census census(trees);
    for (const std::string_view name : census.names)
        if (const taxon_copies& copies = census.copies.at(name);
            copies.fewest > 0 && copies.most > 1)
            fail_at_entry(copies.has_most->from,
                          " has " + std::to_string(copies.most) + " leaves named "
                              + readers::quote(name)
                              + "; in more than two trees, taxa must not repeat");
}

std::unique_ptr<core_report> report_on_phylogenies(found_core core, const match_options& match)
{
    return std::make_unique<phylogeny_report>(std::move(core), match);
}
} // namespace mcst
