// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads any JSON as the tree of its objects, keys, arrays and values. Paths are written as in jq.

#include "readers/formats/document_builder.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/text/nested_values.hpp"
#include "readers/text/strings.hpp"

#include <utility>
#include <vector>

namespace readers
{
namespace
{
std::string step_to_key(std::string_view key)
{
    if (!key.empty() && !is_digits(key.substr(0, 1))
        && std::all_of(key.begin(), key.end(), is_word_letter))
        return "." + std::string(key);
    return ".\"" + replace_all(replace_all(key, "\\", "\\\\"), "\"", "\\\"") + "\"";
}

std::string label_of_value(const nested_values& values, nested_values::value v)
{
    const nested_values::kind kind = values.kind_of(v);
    return kind == nested_values::kind::object ? "{}"
           : kind == nested_values::kind::list ? "[]"
                                               : values.literal(v);
}
} // namespace

void parse_json_document(std::string_view text, tree_builder& out)
{
    const nested_values values = read_json(text, out.from);
    if (values.end(0) == 1)
        return;
    struct container
    {
        document_builder::place at;
        nested_values::value value;
        std::size_t items;
    };
    // Several documents in one file are read as an array of them.
    const nested_values::value root = values.end(1) == values.end(0) ? 1 : 0;
    document_builder document(out);
    std::vector<container> open{
        {document.add_root(".", label_of_value(values, root), values.line(root)), root, 0}};
    for (nested_values::value v = root + 1; v < values.end(root); ++v)
    {
        while (values.end(open.back().value) <= v)
            open.pop_back();
        container& parent = open.back();
        document_builder::place above = parent.at;
        std::string step;
        if (values.kind_of(parent.value) == nested_values::kind::list)
            step = (parent.value == root ? ".[" : "[") + std::to_string(parent.items++) + "]";
        else
        {
            // The value hangs below its key, but its path is that of the object and the key's name.
            step = step_to_key(values.key(v));
            above.vertex =
                document
                    .add(parent.at, step + ":", std::string(values.key(v)) + ":", values.line(v))
                    .vertex;
        }
        document_builder::place added =
            document.add(above, step, label_of_value(values, v), values.line(v));
        if (values.end(v) > v + 1)
            open.push_back({std::move(added), v, 0});
    }
    document.finish();
}
} // namespace readers
