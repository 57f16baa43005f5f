// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads text as a file named "file", and puts a tree in a form that is easy to compare.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_READING_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_READING_HPP

#include "readers/read_trees.hpp"
#include "readers/text/text_file.hpp"
#include "readers/tree/tree_builder.hpp"
#include "support/checks.hpp"
#include "support/texts.hpp"

#include <string>
#include <vector>

namespace support
{
/// An empty format is told from the content.
inline readers::read_options as(const std::string& format)
{
    readers::read_options options;
    options.format = format;
    return options;
}

/// Adds each warning to `warnings`, unless that is null.
inline readers::source noting(const std::string& name, std::string* warnings)
{
    return {name, [warnings](const std::string& message) {
                if (warnings != nullptr)
                    *warnings += message + "\n";
            }};
}

inline std::vector<readers::labelled_tree> read(const std::string& format, const std::string& bytes,
                                                std::string* warnings = nullptr)
{
    return parse_trees(bytes, as(format), noting("file", warnings));
}

inline std::vector<readers::labelled_tree> read_file(const std::string& path)
{
    return readers::read_trees(readers::byte_stream::open(path, {path, {}}), {});
}

/// With bars between them.
inline std::string labels_of(const readers::labelled_tree& tree)
{
    std::string text;
    for (std::size_t v = 0; v < tree.order(); ++v)
        text.append("|").append(tree.labels[v]);
    return text.substr(1);
}

inline std::string labels(const std::string& format, const std::string& bytes)
{
    return labels_of(read(format, bytes)[0]);
}

inline std::string labels_by(const std::string& key, const std::string& bytes)
{
    readers::read_options options;
    options.label = key;
    return labels_of(parse_trees(bytes, options, {})[0]);
}

/// The first tree's edges, as "source>target".
inline std::string outline(const std::string& format, const std::string& bytes)
{
    const readers::labelled_tree tree = read(format, bytes)[0];
    std::string text;
    for (const auto& e : tree.edges)
        text.append(text.empty() ? "" : " ")
            .append(tree.ids[e.source])
            .append(">")
            .append(tree.ids[e.target]);
    return text;
}

inline void check_refused(const std::string& format, const std::string& bytes,
                          const std::string& expected)
{
    check_throws<readers::input_error>(expected, [&] { read(format, bytes); });
}

inline void check_warned(const std::string& format, const std::string& bytes,
                         const std::string& expected)
{
    std::string warnings;
    read(format, bytes, &warnings);
    check_says(warnings, expected);
}
} // namespace support

#endif
