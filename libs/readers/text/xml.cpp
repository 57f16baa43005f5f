// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/xml.hpp"

#include "readers/text/limits.hpp"
#include "readers/text/strings.hpp"

#include <new>

namespace readers
{
namespace
{
/// The parser takes some 60 bytes for each element and attribute and cannot be stopped halfway, so
/// they are counted first.
void check_markup(std::string_view text, const source& from)
{
    std::size_t parts = 0;
    std::size_t depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at)
    {
        if (text[at] == '=')
            ++parts;
        else if (text[at] == '/' && at > 0
                 && (text[at - 1] == '<' || starts_with(text.substr(at), "/>")))
            depth -= depth > 0 ? 1 : 0;
        else if (text[at] == '<' && at + 1 < text.size() && text[at + 1] != '/')
        {
            ++parts;
            if (starts_with(text.substr(at), "<!--"))
                at = std::min(text.find("-->", at), text.size());
            else if (starts_with(text.substr(at), "<![CDATA["))
                at = std::min(text.find("]]>", at), text.size());
            else if (starts_with(text.substr(at), "<!ENTITY"))
                from.warn(0, "the file declares entities, which are not expanded");
            else if (!contains("!?", text[at + 1]) && ++depth > max_nesting)
                refuse_nesting(line_at(text, at), from);
        }
        if (parts > max_xml_parts)
            from.fail_past_limit(0, "the file has more", max_xml_parts, "elements and attributes");
    }
}
} // namespace

xml_file::xml_file(std::string_view text, std::string_view root, const source& from,
                   unsigned options)
    : m_text(text)
{
    check_markup(text, from);
    const pugi::xml_parse_result result =
        m_document.load_buffer(text.data(), text.size(), options, pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory)
        throw std::bad_alloc();
    if (!result)
        from.fail(line_at(text, static_cast<std::size_t>(result.offset)),
                  "broken XML: " + lower_case(result.description()));
    const pugi::xml_node outermost = m_document.document_element();
    if (outermost.empty())
        from.fail(0, "broken XML: there is no element");
    if (!root.empty() && lower_case(local_name(outermost)) != root)
        from.fail(line_of(outermost), "the outermost element is " + quote(outermost.name())
                                          + ", not " + std::string(root)
                                          + "; --format any-xml reads any XML as a tree");
}

std::size_t xml_file::line_of(pugi::xml_node element)
{
    const auto offset = static_cast<std::size_t>(element.offset_debug());
    if (offset >= m_offset)
        m_line += line_at(m_text.substr(m_offset), offset - m_offset) - 1;
    else
        m_line -= line_at(m_text.substr(offset), m_offset - offset) - 1;
    m_offset = offset;
    return m_line;
}

std::string_view local_name(pugi::xml_node element)
{
    const std::string_view name = element.name();
    return name.substr(name.find(':') + 1);
}

pugi::xml_node find_sibling(pugi::xml_node first, std::string_view name)
{
    while (!first.empty() && !is_element(first, name))
        first = first.next_sibling();
    return first;
}

std::string text_of(pugi::xml_node element)
{
    std::string text;
    for (const pugi::xml_node part : element.children())
        if (part.type() == pugi::node_pcdata || part.type() == pugi::node_cdata)
            text += part.value();
    const std::string_view trimmed = trim(text);
    return trimmed.size() == text.size() || preserves_space(element) ? text : std::string(trimmed);
}

bool preserves_space(pugi::xml_node element, bool inherited)
{
    const pugi::xml_attribute space = element.attribute("xml:space");
    return space.empty() ? inherited : std::string_view(space.value()) == "preserve";
}
} // namespace readers
