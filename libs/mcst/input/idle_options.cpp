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
std::vector<std::string> formats_except(std::initializer_list<std::string_view> others)
{
    std::vector<std::string> names{idle_options::index};
    for (const std::string& name : readers::format_names())
        names.push_back(name);
    const auto is_other = [&](const std::string& name) { return readers::is_one_of(name, others); };
    names.erase(std::remove_if(names.begin(), names.end(), is_other), names.end());
    return names;
}
} // namespace

idle_options::idle_options(const command_line& line, const std::string& format) : m_line(&line)
{
    const std::vector<std::string> molecules{"smiles", "sdf", index};
    std::vector<rule> rules{
        {"--format", {format}, "no file is left whose format is in doubt"},
        {"--label",
         formats_except({"newick", "nexus", "nexml", "swc", "any-xml", "any-json", index}),
         "there is only one kind of label to take"},
        {"--equate-underscores", formats_except({"swc", "smiles", "sdf"}),
         "the labels are types or elements"},
        {"--header", {"edges"}, "it is for edge lists"},
        {"--no-header", {"edges"}, "it is for edge lists"},
        {"--largest-fragment", molecules, "it is for molecules"},
        {"--all-fragments", molecules, "it is for molecules"},
    };
    if (!line.was_given("--weights"))
        rules.push_back({"--encoding", formats_except({index}), "its text is Unicode already"});
    for (rule& each : rules)
        if (line.was_given(each.option))
            m_idle.push_back(std::move(each));
}

void idle_options::see(const std::string& format)
{
    m_seen.insert(format);
    const auto is_used = [&](const rule& each) {
        return std::find(each.formats.begin(), each.formats.end(), format) != each.formats.end();
    };
    m_idle.erase(std::remove_if(m_idle.begin(), m_idle.end(), is_used), m_idle.end());
}

void idle_options::refuse() const
{
    std::string seen;
    for (const std::string& format : m_seen)
        seen.append(seen.empty() ? "on " : " or ")
            .append(format == index ? "an index" : readers::find_format(format)->title);
    for (const rule& each : m_idle)
        m_line->refuse_if_given(each.option, seen + ": " + each.explanation);
}
} // namespace mcst
