// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tree/label_advice.hpp"

#include "readers/text/strings.hpp"

#include <utility>

namespace readers
{
namespace
{
bool is_counted_name(std::string_view label)
{
    label = label.substr(0, label.find('/')); // IQ-TREE appends the support.
    const std::size_t last = label.find_last_not_of("0123456789 _-");
    return last != nowhere && is_digits(label.substr(label.size() - 1))
           && is_one_of(lower_case(label.substr(0, last + 1)),
                        {"inner", "node", "internal", "innernode", "internalnode", "n", "nd", "i",
                         "anc", "ancestor", "htu", "clade", "edge"});
}
} // namespace

void doubt_inner_names(const labelled_tree& tree, const source& from)
{
    constexpr std::size_t most_edges = 1000;
    std::string_view example;
    for (std::size_t e = 0; e < std::min(tree.edges.size(), most_edges); ++e)
    {
        const std::string_view label = tree.labels[tree.edges[e].source];
        if (is_counted_name(label))
            example = label;
        else if (!label.empty() && tree.edges[e].source != tree.root)
            return;
    }
    if (example.empty())
        return;
    const std::vector<bool> is_leaf = find_leaves(tree);
    for (std::size_t v = 0; v < tree.order(); ++v)
        if (is_leaf[v] && is_counted_name(tree.labels[v]))
            return;
    from.warn(
        0,
        "inner names such as " + quote(example)
            + " look automatic, but must match like any label; to ignore them, give --leaves-only");
}

void underscore_watch::show(const labelled_tree& tree, const source& from)
{
    const bool is_first = !std::exchange(m_has_begun, true);
    if (is_first)
        m_first_file = from.name;
    std::size_t left = is_first ? 5000 : 50000; // A sample is enough for a warning.
    for (std::size_t v = 0; v < tree.order() && left > 0 && (is_first || m_written.size() > 0); ++v)
    {
        const std::string_view label = tree.labels[v];
        if (!contains(label, '_') && !contains(label, ' '))
            continue;
        --left;
        const std::string plain = replace_all(label, "_", " ");
        const std::string* const known = m_written.find(plain);
        if (is_first) // A tree that has both forms tells them apart on purpose.
            m_written[plain] = known == nullptr || *known == label ? label : "";
        else if (known != nullptr && !known->empty() && *known != label)
        {
            from.warn(
                0,
                quote(label) + " does not match " + quote(*known) + " in " + m_first_file
                    + " (in Newick and NEXUS an unquoted _ is a blank); give --equate-underscores");
            m_written = {};
        }
    }
}
} // namespace readers
