// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the report on every kind of core holds.

#include "mcst/core/core_report.hpp"

#include "mcst/output/common_part.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"
#include "mcst/output/tree_writers.hpp"

#include <unordered_map>

namespace mcst
{
namespace
{
void add_origin(json_writer& out, const store::origin& from)
{
    out.member("name", from.name).member("entry", from.entry).member("file", from.file);
}
} // namespace

void core_report::print_text() const
{
    print("members: " + std::to_string(m_core.holders.size()) + " of "
          + std::to_string(m_core.all.size()) + "\n");
    print(m_core.weight > 0 ? "weight: " + std::to_string(m_core.weight) + "\n" : "no core\n");
    print(m_core.is_proven ? "" : "proven: no\n");
    print(text_of_core());
}

void core_report::print_json() const
{
    json_writer out;
    out.begin_object();
    out.member("weight", m_core.weight > 0 ? std::optional(m_core.weight) : std::nullopt);
    out.member("proven", m_core.is_proven);
    add_core(out);
    out.key("members").begin_array();
    for (std::size_t i = 0; i < m_core.holders.size(); ++i)
    {
        const auto& [entry, place] = m_core.holders[i];
        add_origin(out.new_line().begin_object(), entry->from);
        out.key("mapping").begin_array();
        for (std::size_t v = 0; v < place.size(); ++v)
            out.pair<std::string_view>(std::to_string(v + 1), entry->tree.ids[place[v]]);
        out.end_array();
        add_holder(out, i);
        out.end_object();
    }
    out.end_array().key("lacking").begin_array();
    for (const store::entry* entry : lacking())
    {
        add_origin(out.new_line().begin_object(), entry->from);
        out.end_object();
    }
    out.end_array().end_object();
}

std::string core_report::write(const std::string& ending) const
{
    if (m_match.contract && written_format(ending) == "swc")
        warn("--write: the points that --contract removed are left out");
    return write_tree(part(), written_format(ending));
}

std::string core_report::draw(picture_format format) const
{
    const auto& [entry, place] = m_core.holders[0];
    const tree_pair trees{entry->tree, part()};
    check_drawable(trees);
    std::unordered_map<std::string_view, std::size_t> in_core;
    for (std::size_t v = 0; v < trees[1].order(); ++v)
        in_core[trees[1].ids[v]] = v;
    mapping pairs;
    for (const std::size_t v : place)
        pairs.emplace_back(v, in_core.at(trees[0].ids[v]));
    return draw_side_by_side(trees, pairs, {}, {entry->from.name, "core"}, format);
}

std::string core_report::text_of_core() const
{
    if (m_core.holders.empty())
        return "";
    std::string text;
    if (readers::labelled_tree shape = part(); !m_core.holders[0].entry->tree.has_cycles)
    {
        shape.lengths.clear();
        text = "core: " + plain_text(to_newick(shape)) + "\n";
    }
    text += line_of_lacking() + "name\tvertices\n";
    for (std::size_t i = 0; i < m_core.holders.size(); ++i)
        text += plain_text(m_core.holders[i].entry->from.name) + "\t" + plain_text(ids_of(i, ", "))
                + "\n";
    return text;
}

readers::labelled_tree core_report::part() const
{
    const auto& [entry, place] = m_core.holders.at(0);
    return common_part(entry->tree, std::vector<int>(place.begin(), place.end()),
                       m_match.kind == match_kind::agreement ? between::top : between::none);
}

std::string core_report::ids_of(std::size_t holder, const char* between) const
{
    const auto& [entry, place] = m_core.holders[holder];
    std::string text;
    for (const std::size_t v : place)
        text.append(v == place[0] ? "" : between).append(entry->tree.ids[v]);
    return text;
}

std::vector<const store::entry*> core_report::lacking() const
{
    std::vector<const store::entry*> found;
    auto holder = m_core.holders.begin();
    for (const store::entry* entry : m_core.all)
        if (holder != m_core.holders.end() && holder->entry == entry)
            ++holder;
        else
            found.push_back(entry);
    return found;
}

std::string core_report::line_of_lacking() const
{
    std::vector<std::string_view> names;
    for (const store::entry* entry : lacking())
        names.emplace_back(entry->from.name);
    return line_of_names("without the core", names);
}
} // namespace mcst
