// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads any XML as the tree of its elements, attributes and text. Paths are written as in XPath.

#include "readers/formats/document_builder.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/text/strings.hpp"
#include "readers/text/xml.hpp"

#include <map>
#include <utility>
#include <vector>

namespace readers
{
namespace
{
constexpr unsigned whole_document = pugi::parse_default | pugi::parse_comments | pugi::parse_pi
                                    | pugi::parse_doctype | pugi::parse_fragment;

std::string_view step_name(pugi::xml_node node)
{
    switch (node.type())
    {
    case pugi::node_element:
        return node.name();
    case pugi::node_comment:
        return "comment()";
    case pugi::node_pi:
        return "processing-instruction()";
    case pugi::node_doctype:
        return "doctype()";
    default:
        return "text()";
    }
}

/// Labels of different kinds of vertices are never equal.
std::string label_of_node(pugi::xml_node node, bool keeps_space)
{
    switch (node.type())
    {
    case pugi::node_element:
        return node.name();
    case pugi::node_comment:
        return "<!--" + join_lines(node.value()) + "-->";
    case pugi::node_pi:
        return "<?" + join_lines(std::string(node.name()) + " " + node.value()) + "?>";
    case pugi::node_doctype:
        return "<!DOCTYPE " + join_lines(node.value()) + ">";
    default:
        const bool is_exact = keeps_space || node.type() == pugi::node_cdata;
        return '"' + (is_exact ? node.value() : join_lines(node.value())) + '"';
    }
}

/// The document, or an element, whose children are being added.
class open_element
{
public:
    open_element(pugi::xml_node element, document_builder::place added, bool inherits_space)
        : at(std::move(added)), next(element.first_child()),
          keeps_space(preserves_space(element, inherits_space))
    {
        for (const pugi::xml_node child : element.children())
            ++m_namesakes[step_name(child)].count;
    }

    document_builder::place at;
    pugi::xml_node next;
    bool keeps_space;

    /// The children must come in their order. One that has namesakes gets its number among them.
    std::string step_to(pugi::xml_node child)
    {
        const std::string_view name = step_name(child);
        namesakes& alike = m_namesakes[name];
        std::string step = "/" + std::string(name);
        return alike.count == 1 ? step : step + "[" + std::to_string(++alike.passed) + "]";
    }

private:
    struct namesakes
    {
        std::size_t count = 0;
        std::size_t passed = 0;
    };

    std::map<std::string_view, namesakes> m_namesakes;
};
} // namespace

void parse_xml_document(std::string_view text, tree_builder& out)
{
    xml_file file(text, "", out.from, whole_document);
    document_builder document(out);
    std::vector<open_element> open;
    open.emplace_back(file.root().root(), document.add_root("/", "/", 1), /*inherits_space=*/false);
    while (!open.empty())
    {
        open_element& parent = open.back();
        const pugi::xml_node node = std::exchange(parent.next, parent.next.next_sibling());
        if (node.empty())
        {
            open.pop_back();
            continue;
        }
        const std::size_t line = file.line_of(node);
        const bool keeps_space = parent.keeps_space;
        document_builder::place added =
            document.add(parent.at, parent.step_to(node), label_of_node(node, keeps_space), line);
        for (const pugi::xml_attribute attribute : node.attributes())
        {
            const std::string name = std::string("@") + attribute.name();
            document.add(document.add(added, "/" + name, name, line), "/text()",
                         '"' + std::string(attribute.value()) + '"', line);
        }
        if (!node.first_child().empty())
            open.emplace_back(node, std::move(added), keeps_space);
    }
    document.finish();
}
} // namespace readers
