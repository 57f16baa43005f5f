// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What `search` and `pairs` print of a pair besides its weight. `compare`'s code finds it.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_PAIR_DETAILS_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_PAIR_DETAILS_HPP

#include "mcst/collection/options.hpp"
#include "mcst/input/tree_pair.hpp"
#include "mcst/kinds/scoring.hpp"
#include "mcst/output/json_writer.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mcst
{
/// The tree of what `batch::record_at` gave. Its warnings were given when it was first read.
readers::labelled_tree restore_record(std::string_view record,
                                      const readers::read_options& options);

class pair_details
{
public:
    /// `weight` is what the collection has found for the pair.
    pair_details(const tree_pair& trees, double weight, const job_options& given, scoring scores);

    /// The further columns, each after a comma.
    static std::string csv_heading(const job_options& given);
    std::string csv_cells() const;

    void write_members(json_writer& out) const;

private:
    struct mapped_ids
    {
        std::array<std::string, 2> ids;
        std::size_t piece; // From 1.
    };

    const job_options& m_given;
    std::vector<mapped_ids> m_mapping; // In the order of the first tree's file.
    std::size_t m_pieces = 0;
    std::optional<std::string> m_smarts;
};
} // namespace mcst

#endif
