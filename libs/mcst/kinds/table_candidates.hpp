// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Which vertices of the second tree a table of weights allows for each vertex of the first.

#ifndef COMMON_SUBTREE_MCST_KINDS_TABLE_CANDIDATES_HPP
#define COMMON_SUBTREE_MCST_KINDS_TABLE_CANDIDATES_HPP

#include "mcst/kinds/scoring.hpp"

#include <optional>
#include <vector>

namespace mcst
{
/// The library finds the allowed pairs by weighing each label against each. With many labels that
/// is too slow, so the tool reads them off the table.
class table_candidates
{
public:
    /// Takes the label numbers of both trees' vertices, which must outlive the result. Returns
    /// nothing if the library does better alone: with few labels, or many allowed pairs.
    static std::optional<table_candidates>
    find(const scoring& scores, const std::vector<int>& first, const std::vector<int>& second);

    /// Valid until the thread's next call.
    const std::vector<int>& operator()(int vertex) const;

private:
    table_candidates(const scoring& scores, const std::vector<int>& first,
                     const std::vector<int>& second);

    template <class Visit>
    void for_each_partner(int label, Visit visit) const;

    const std::vector<int>* m_first;
    std::vector<std::vector<int>> m_partners; // By listed label: the other labels that it allows.
    std::vector<int> m_begin;                 // By label: its place in `m_vertices`.
    std::vector<int> m_vertices;              // Of the second tree, by label.
};
} // namespace mcst

#endif
