// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/newick_text.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/text/strings.hpp"
#include "readers/text/xml.hpp"
#include "readers/tree/attributes.hpp"

#include <utility>

namespace readers
{
namespace
{
/// The schema's type for all text is xs:token, in which white space is collapsed.
std::string token_of(pugi::xml_node element)
{
    std::string text = text_of(element);
    return std::any_of(text.begin(), text.end(), is_blank) ? collapse_blanks(text) : text;
}

/// A taxonomy's parts go by their own names, and a sequence's as "sequence_name" and so on.
void offer_descriptions(pugi::xml_node clade, int v, vertex_labels& labels)
{
    for (const pugi::xml_node group : clade.children())
    {
        if (is_element(group, "property"))
            labels.offer(v, group.attribute("ref").value(), token_of(group));
        else if (is_one_of(local_name(group), {"taxonomy", "sequence"}))
            for (const pugi::xml_node part : group.children())
                if (const std::string value = token_of(part); !value.empty())
                    labels.offer(v,
                                 (is_element(group, "sequence") ? "sequence_" : "")
                                     + std::string(local_name(part)),
                                 value);
    }
}

std::string length_of(pugi::xml_node clade)
{
    const pugi::xml_node element = find_sibling(clade.first_child(), "branch_length");
    return element.empty() ? clade.attribute("branch_length").value() : text_of(element);
}

void add_phylogeny(pugi::xml_node phylogeny, xml_file& file, tree_builder& out)
{
    out.tree.name = token_of(find_sibling(phylogeny.first_child(), "name"));
    out.tree.marked_unrooted = !phylogeny.attribute("rooted").as_bool(true);
    // Beside named leaves, an inner clade's taxonomy is an annotation rather than its name.
    const bool has_names =
        !phylogeny
             .find_node([](pugi::xml_node node) {
                 return is_element(node, "name") && is_element(node.parent(), "clade");
             })
             .empty();
    vertex_labels labels(out,
                         {"name", "scientific_name", "code", "common_name", "sequence_name",
                          "sequence_symbol", "sequence_accession"},
                         "element");

    std::vector<std::pair<pugi::xml_node, std::optional<int>>> waiting{
        {find_sibling(phylogeny.first_child(), "clade"), std::nullopt}};
    while (!waiting.empty())
    {
        const auto [clade, parent] = waiting.back();
        waiting.pop_back();
        if (clade.empty())
            continue;
        const std::size_t line = file.line_of(clade);
        const int v = out.add_child(parent, line);
        if (parent)
            out.read_length(length_of(clade), line);
        const pugi::xml_node first_child = find_sibling(clade.first_child(), "clade");
        if (const std::string name = token_of(find_sibling(clade.first_child(), "name"));
            !name.empty() && (first_child.empty() || !is_support_value(name)))
            labels.offer(v, "name", name);
        if (first_child.empty() || !has_names || !out.options.label.empty())
            offer_descriptions(clade, v, labels);
        waiting.emplace_back(find_sibling(clade.next_sibling(), "clade"), parent);
        waiting.emplace_back(first_child, v);
    }
    labels.finish();
    out.finish_nested_tree();
}
} // namespace

void parse_phyloxml(std::string_view text, tree_builder& out)
{
    xml_file file(text, "phyloxml", out.from);
    for (const pugi::xml_node phylogeny : file.root().children())
    {
        if (!is_element(phylogeny, "phylogeny"))
            continue;
        if (find_sibling(phylogeny.first_child(), "clade").empty())
            out.from.warn(file.line_of(phylogeny), "skipped a phylogeny without clades");
        else
            add_phylogeny(phylogeny, file, out);
    }
}
} // namespace readers
