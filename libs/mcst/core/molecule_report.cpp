// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The core of molecules: its SMARTS, the table of groups, and a grid of structures.

#include "chemistry/chemistry.hpp"
#include "mcst/core/core_report.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>

namespace mcst
{
namespace
{
class molecule_report : public core_report
{
public:
    molecule_report(found_core core, const match_options& match)
        : core_report(std::move(core), match)
    {
        if (m_core.holders.empty())
            return;
        chemistry::series given;
        for (const auto& [entry, place] : m_core.holders)
        {
            given.molecules.push_back(&entry->tree);
            given.places.push_back(place);
        }
        given.any_element = match.subgraph.any_element || match.ignore_labels;
        given.any_bond = match.subgraph.any_bond || match.ignore_labels;
        given.lone_ring_atoms = !match.subgraph.no_lone_ring_atoms;
        m_table = chemistry::tabulate_groups(given);
        for (std::size_t i = 0; i < m_core.holders.size(); ++i)
            m_core.holders[i].place = m_table.places[i];
        if (m_table.omits_stereo)
            warn("the SMARTS and the groups leave out the stereochemistry at the core's own atoms");
    }

    std::string write(const std::string& ending) const override
    {
        if (ending == ".csv")
            return rows(",", csv_cell);
        if (readers::is_one_of(ending, {".smarts", ".sma"}))
            return m_table.smarts + "\n";
        warn("the written graph holds no charges, hydrogens or stereochemistry");
        return core_report::write(ending);
    }

    std::string draw(picture_format format) const override
    {
        if (format != picture_format::svg)
        {
            warn("DOT shows only the first molecule and the core, as plain graphs; draw FILE.svg "
                 "for structures");
            return core_report::draw(format);
        }
        constexpr std::size_t most_panels = 100;
        constexpr std::size_t longest_name = 48;
        if (m_core.holders.size() > most_panels)
            warn("the picture shows only the first " + std::to_string(most_panels) + " members");
        std::vector<chemistry::panel> panels(std::min(m_core.holders.size(), most_panels));
        for (std::size_t i = 0; i < panels.size(); ++i)
        {
            const auto& [entry, place] = m_core.holders[i];
            panels[i].molecule = &entry->tree;
            panels[i].caption = {xml_text(readers::shorten(entry->from.name, longest_name))};
            for (std::size_t v = 0; v < place.size(); ++v)
                panels[i].pairs.emplace_back(m_core.holders[0].place[v], place[v]);
            for (std::size_t position = 0; position < m_table.positions.size(); ++position)
                panels[i].notes[place[m_table.positions[position]]] = heading(position);
        }
        return chemistry::draw_grid(panels, warn);
    }

private:
    static std::string heading(std::size_t position) { return "R" + std::to_string(position + 1); }

    std::string rows(const char* between, std::string (*cell)(std::string_view)) const
    {
        std::string text = std::string("entry") + between + "name";
        for (std::size_t position = 0; position < m_table.positions.size(); ++position)
            text.append(between).append(heading(position));
        text.append(between).append("atoms\n");
        for (std::size_t i = 0; i < m_core.holders.size(); ++i)
        {
            const store::origin& from = m_core.holders[i].entry->from;
            text.append(std::to_string(from.entry)).append(between).append(cell(from.name));
            for (const std::string& group : m_table.groups[i])
                text.append(between).append(cell(group));
            text.append(between).append(ids_of(i, " ")).append("\n");
        }
        return text;
    }

    std::string text_of_core() const override
    {
        if (m_core.holders.empty())
            return "";
        return "smarts: " + m_table.smarts + "\n" + line_of_lacking() + rows("\t", plain_text);
    }

    void add_core(json_writer& out) const override
    {
        out.member("smarts", m_core.weight > 0 ? std::optional(m_table.smarts) : std::nullopt);
        out.key("attachments").begin_array();
        for (const std::size_t atom : m_table.positions)
            out.value(std::to_string(atom + 1));
        out.end_array();
    }

    void add_holder(json_writer& out, std::size_t holder) const override
    {
        out.key("groups").array(m_table.groups[holder]);
    }

    chemistry::group_table m_table;
};
} // namespace

std::unique_ptr<core_report> report_on_molecules(found_core core, const match_options& match)
{
    return std::make_unique<molecule_report>(std::move(core), match);
}
} // namespace mcst
