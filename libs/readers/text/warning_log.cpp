// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/warning_log.hpp"

#include "readers/text/strings.hpp"

#include <utility>

namespace readers
{
namespace
{
std::string kind_of(std::string_view message)
{
    if (const std::size_t place = message.find(": "); place != nowhere)
        message.remove_prefix(place);
    std::string kind(message.substr(0, message.find('"')));
    if (contains(message, '"'))
        kind += message.substr(message.rfind('"'));
    return without_letters(kind, "0123456789");
}
} // namespace

bool warning_log::admit(const std::string& message)
{
    kind& alike = m_kinds[kind_of(message)];
    if (std::find(alike.shown.begin(), alike.shown.end(), message) != alike.shown.end())
        return false;
    if (alike.shown.size() < shown_of_a_kind)
    {
        alike.shown.push_back(message);
        return true;
    }
    ++alike.held_back;
    alike.last = message;
    return false;
}

std::vector<std::string> warning_log::sum_up()
{
    std::vector<std::string> lines;
    for (auto& [key, alike] : m_kinds)
        if (const std::size_t count = std::exchange(alike.held_back, 0); count > 0)
            lines.push_back(count == 1 ? alike.last
                                       : std::to_string(count)
                                             + " more of one kind, the last being " + alike.last);
    return lines;
}
} // namespace readers
