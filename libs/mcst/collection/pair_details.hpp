// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What `search` and `pairs` print of a pair besides its weight. `compare`'s code finds it.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_PAIR_DETAILS_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_PAIR_DETAILS_HPP

#include "mcst/collection/options.hpp"
#include "mcst/kinds/comparison.hpp"
#include "mcst/kinds/scoring.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace mcst
{
/// The tree of what `batch::record_at` gave. Its warnings were given when it was first read.
readers::labelled_tree restore_record(std::string_view record,
                                      const readers::read_options& options);

class pair_details
{
public:
    /// `weight` is what the collection has found for the pair. `trees` must outlive this.
    pair_details(const tree_pair& trees, double weight, const job_options& given, scoring scores);

    /// The further columns, each after a comma.
    static std::string csv_heading(const job_options& given);
    std::string csv_cells() const;

    void write_members(json_writer& out) const;

private:
    const tree_pair& m_trees;
    const job_options& m_given;
    optimum m_best;
    std::optional<std::string> m_smarts;
};
} // namespace mcst

#endif
