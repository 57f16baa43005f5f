// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the commands on collections say on standard error besides their results.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_NOTES_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_NOTES_HPP

#include "mcst/collection/batch.hpp"
#include "mcst/kinds/scoring.hpp"
#include "readers/tree/read_options.hpp"

#include <cstddef>
#include <utility>
#include <vector>

namespace mcst
{
class collection_notes
{
public:
    collection_notes(const match_options& match, scoring scores)
        : m_match(match), m_scores(std::move(scores))
    {
    }

    void see(const batch& entries);

    /// Entries that were parsed, and each batch of an index whose entries are used as they are
    /// stored.
    void see(const std::vector<store::entry>& entries, const readers::read_options& options);
    void see(store::index_reader& index, std::size_t batch, const readers::read_options& options);

    void see_query(const store::entry& query) { look_for_polytomy(query); }
    void see(const found_pair& printed);

    void after_reading() const { m_scores.check_table_was_used(); }
    void explain_no_result() const { m_scores.explain_no_result(); }
    void after_printing() const;

private:
    void doubt_roots(const batch& entries);
    void look_for_polytomy(const store::entry& found);
    void tell_of_parts(const store::origin& from, bool is_molecule,
                       const readers::read_options& options);

    const match_options& m_match;
    scoring m_scores;
    bool m_has_doubted_roots = false;
    bool m_has_told_of_parts = false;
    bool m_has_told_of_polytomy = false;
    bool m_is_out_of_range = false;
    std::size_t m_unproven = 0;
};
} // namespace mcst

#endif
