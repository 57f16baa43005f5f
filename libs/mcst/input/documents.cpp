// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/input/documents.hpp"

#include "readers/text/strings.hpp"
#include "store/index_file.hpp"

#include <algorithm>

namespace mcst
{
document_type document_type_of(const readers::labelled_tree& tree, const std::string& path,
                               std::size_t entry, const readers::read_options& options)
{
    // Only labels tell the roles, and the ids of a document's root are fixed.
    if (options.leaves_only || !readers::is_one_of(tree.ids[tree.root], {"/", "."}))
        return document_type::none;
    const std::string format = store::is_index(path)
                                   ? store::index_reader(path).find(entry).value().format
                                   : options.format;
    return format == "any-xml"    ? document_type::xml
           : format == "any-json" ? document_type::json
                                  : document_type::none;
}

role role_of(std::string_view label, document_type type)
{
    if (type == document_type::none || label.empty())
        return role::container;
    if (type == document_type::json)
        return label.back() == ':' ? role::name
               : label == "{}"     ? role::container
               : label == "[]"     ? role::array
                                   : role::scalar;
    switch (label[0])
    {
    case '@':
        return role::name;
    case '"':
        return role::scalar;
    case '<':
        return role::remark;
    case '/':
        return role::whole;
    default:
        return role::container;
    }
}

void sort_names(readers::labelled_tree& tree, document_type type)
{
    if (type == document_type::none)
        return;
    using edge = readers::labelled_tree::edge;
    const auto names_end = std::stable_partition(tree.edges.begin(), tree.edges.end(), [&](edge e) {
        return role_of(tree.labels[e.target], type) == role::name;
    });
    std::stable_sort(tree.edges.begin(), names_end, [&](edge a, edge b) {
        return a.source != b.source ? a.source < b.source
                                    : tree.labels[a.target] < tree.labels[b.target];
    });
}
} // namespace mcst
