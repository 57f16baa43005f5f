// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Which formats use which option.

#include "mcst/input/idle_options.hpp"

#include "readers/detection/formats.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>

namespace mcst
{
namespace
{
// These stand among the names of formats.
constexpr const char* any_index = "an index";
constexpr const char* molecule_index = "an index of molecules";

std::vector<std::string> formats_except(std::initializer_list<std::string_view> others)
{
    std::vector<std::string> names{any_index};
    for (const std::string& name : readers::format_names())
        names.push_back(name);
    const auto is_other = [&](const std::string& name) { return readers::is_one_of(name, others); };
    names.erase(std::remove_if(names.begin(), names.end(), is_other), names.end());
    return names;
}
} // namespace

idle_options::idle_options(const command_line& line, const std::string& format) : m_line(&line)
{
    const std::vector<std::string> molecules{"smiles", "sdf", molecule_index};
    std::vector<rule> rules{
        {"--format", {format}, "each file tells a format of its own"},
        {"--label",
         formats_except({"newick", "nexus", "nexml", "swc", "any-xml", "any-json", any_index}),
         "it offers no choice of labels"},
        {"--equate-underscores", formats_except({"swc", "smiles", "sdf"}),
         "the labels are types or elements"},
        {"--header", {"edges"}, "it is for edge lists"},
        {"--no-header", {"edges"}, "it is for edge lists"},
        {"--largest-fragment", molecules, "it is for molecules"},
        {"--all-fragments", molecules, "it is for molecules"},
    };
    if (!line.was_given("--weights"))
        rules.push_back({"--encoding", formats_except({any_index}), "its text is Unicode already"});
    if (line.was_given("--ignore-labels"))
        rules.push_back({"--label",
                         {"smiles", "sdf"},
                         "--ignore-labels leaves it only the names of molecules to choose"});
    for (rule& each : rules)
        if (line.was_given(each.option))
            m_idle.push_back(std::move(each));
}

void idle_options::see(const std::string& format)
{
    if (const readers::format* const known = readers::find_format(format))
        m_seen.insert(known->title);
    const auto is_used = [&](const rule& each) {
        return std::find(each.formats.begin(), each.formats.end(), format) != each.formats.end();
    };
    m_idle.erase(std::remove_if(m_idle.begin(), m_idle.end(), is_used), m_idle.end());
}

void idle_options::see_index(bool has_molecules)
{
    m_seen.insert(any_index);
    see(any_index);
    if (has_molecules)
        see(molecule_index);
}

void idle_options::refuse() const
{
    std::string seen;
    for (const std::string& title : m_seen)
        seen.append(seen.empty() ? "on " : " or ").append(title);
    for (const rule& each : m_idle)
        m_line->refuse_if_given(each.option, seen + ": " + each.explanation);
}
} // namespace mcst
