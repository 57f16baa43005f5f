// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/node_link.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/text/entities.hpp"
#include "readers/text/strings.hpp"

namespace readers
{
namespace
{
/// GML is a list of keys, each with a number, a string or such a list in brackets.
class gml_scanner
{
public:
    gml_scanner(std::string_view text, const source& from) : m_rest(text), m_from(from) {}

    nested_values read()
    {
        using kind = nested_values::kind;
        nested_values values(m_from);
        values.add(kind::object, {}, {}, 1);
        for (std::string_view key = next(); !key.empty(); key = next())
        {
            if (key == "]" && values.depth() > 1)
            {
                values.close();
                continue;
            }
            const std::size_t line = m_line;
            if (contains("[]\"", key[0]))
                m_from.fail(line, "broken GML: expected a key, but found " + quote(key));
            const std::string_view word = next();
            if (word.empty() || word == "]")
                m_from.fail(line, "broken GML: the key " + quote(key) + " has no value");
            if (word == "[")
                values.add(kind::object, key, {}, line);
            else
                values.add(kind::text, key,
                           word[0] == '"' ? decode_entities(word.substr(1, word.size() - 2))
                                          : std::string(word),
                           line);
        }
        if (values.depth() > 1)
            m_from.fail(m_line, "broken GML: the file ends with "
                                    + std::to_string(values.depth() - 1) + " [ left open");
        values.close();
        return values;
    }

private:
    std::string_view take(std::size_t size)
    {
        const std::string_view taken = take_front(m_rest, size);
        m_line += line_at(taken, nowhere) - 1;
        return taken;
    }

    /// A word, a bracket or a string with its quotes. Empty at the end.
    std::string_view next()
    {
        for (take(m_rest.find_first_not_of(blanks)); starts_with(m_rest, "#");
             take(m_rest.find_first_not_of(blanks)))
            take(m_rest.find('\n'));
        if (!starts_with(m_rest, "\""))
            return take(std::max<std::size_t>(m_rest.find_first_of(" \t\n\v\f[]\""), 1));
        const std::size_t end = m_rest.find('"', 1);
        if (end == nowhere)
            m_from.fail(m_line, "broken GML: the string that begins here has no closing quote");
        return take(end + 1);
    }

    std::string_view m_rest;
    const source& m_from;
    std::size_t m_line = 1;
};
} // namespace

void parse_gml(std::string_view text, tree_builder& out)
{
    const nested_values values = gml_scanner(text, out.from).read();
    const auto members_named = [&](nested_values::value list, std::string_view key) {
        std::vector<nested_values::value> found;
        for (const nested_values::value member : values.members(list))
            if (lower_case(values.key(member)) == key)
                found.push_back(member);
        return found;
    };
    for (const nested_values::value graph : members_named(0, "graph"))
    {
        out.tree.name = values.text(values.find(graph, {"name", "label"}).value_or(graph));
        const bool directed = values.text(values.find(graph, {"directed"}).value_or(graph)) == "1";
        add_node_link_graph(values, graph, members_named(graph, "node"),
                            members_named(graph, "edge"), directed, out);
    }
}
} // namespace readers
