// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The core of a collection, as it is printed, written and drawn.

#ifndef COMMON_SUBTREE_MCST_CORE_CORE_REPORT_HPP
#define COMMON_SUBTREE_MCST_CORE_CORE_REPORT_HPP

#include "mcst/input/match.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/pictures/drawing.hpp"
#include "store/index_file.hpp"

#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace mcst
{
struct found_core
{
    struct holder
    {
        const store::entry* entry;
        std::vector<std::size_t> place; // For each vertex of the core, one of the entry.
    };

    int weight = 0;
    bool is_proven = true;
    std::vector<const store::entry*> all;
    std::vector<holder> holders; // In the order of `all`. Empty if there is no core.
};

/// For trees and graphs. Molecules and phylogenies override what they show in their own way.
class core_report
{
public:
    core_report(found_core core, const match_options& match)
        : m_core(std::move(core)), m_match(match)
    {
    }
    virtual ~core_report() = default;

    void print_text() const;
    void print_json() const;

    // These two need a core.
    virtual std::string write(const std::string& ending) const;
    virtual std::string draw(picture_format format) const;

protected:
    /// What follows the weight.
    virtual std::string text_of_core() const;
    virtual void add_core(json_writer& /*out*/) const {}
    virtual void add_holder(json_writer& /*out*/, std::size_t /*holder*/) const {}

    /// Cut out of the first holder, whose ids it keeps.
    readers::labelled_tree part() const;

    /// Of the holder's vertices, in the core's order.
    std::string ids_of(std::size_t holder, const char* between) const;

    std::vector<const store::entry*> lacking() const;
    std::string line_of_lacking() const;

    found_core m_core;
    const match_options& m_match;
};

std::unique_ptr<core_report> report_on_molecules(found_core core, const match_options& match);
std::unique_ptr<core_report> report_on_phylogenies(found_core core, const match_options& match);

/// Throws if a taxon that all trees have repeats within one, and there are more than two trees.
void check_taxa(const std::vector<const store::entry*>& trees);
} // namespace mcst

#endif
