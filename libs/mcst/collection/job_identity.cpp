// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Checkpoints hold these bytes, so they must stay as they are. A new option is appended only where
// it is given.

#include "mcst/collection/job_identity.hpp"

#include "store/bytes.hpp"
#include "store/shapes.hpp"

#include <boost/uuid/name_generator_sha1.hpp>
#include <boost/uuid/nil_generator.hpp>

#include <algorithm>
#include <set>
#include <unordered_map>

namespace mcst
{
namespace
{
std::string table_bytes(const readers::weight_table& table)
{
    store::byte_writer out;
    for (const readers::label_weights* part : {&table.vertices, &table.edges})
    {
        out.real(part->equal);
        out.real(part->unequal);
        out.count(part->pairs.size());
        for (const auto& [labels, weight] : part->pairs)
        {
            out.text(labels.first);
            out.text(labels.second);
            out.real(weight);
        }
    }
    out.count(table.sets_unequal_edges ? 1 : 0);
    return out.bytes;
}

/// RDKit spells rings anew from version to version, and results depend only on which labels are
/// equal. So a label that may be a ring's stands as its number, unless the weights name it.
class ring_numbering
{
public:
    explicit ring_numbering(const std::optional<readers::weight_table>& weights)
    {
        if (!weights)
            return;
        for (const readers::label_weights* part : {&weights->vertices, &weights->edges})
            for (const auto& listed : part->pairs)
                m_weighed.insert({listed.first.first, listed.first.second});
    }

    std::string without_spelling(const std::string& shapes)
    {
        const store::shape_reader read(shapes);
        store::byte_writer out;
        out.count(read.labels().size());
        for (const std::string_view label : read.labels())
        {
            // Every SMILES of a ring has the closure 1.
            const bool is_numbered =
                label.find('1') != std::string_view::npos && m_weighed.count(label) == 0;
            out.count(
                is_numbered
                    ? m_numbers.try_emplace(std::string(label), m_numbers.size() + 1).first->second
                    : 0);
            out.text(is_numbered ? "" : label);
        }
        return out.bytes.append(read.rest());
    }

private:
    std::set<std::string, std::less<>> m_weighed;
    std::unordered_map<std::string, std::size_t> m_numbers; // From 1.
};
} // namespace

/// The options of reading need no place here, since they show in the entries.
std::string option_bytes(const job_description& job, int format_version)
{
    const job_options& given = job.given;
    const match_options& match = given.match;
    store::byte_writer out;
    if (format_version == 1)
        out.text("1.1.0"); // The only release that wrote this format.
    out.text(job.command);
    out.count(static_cast<unsigned>(given.measure));
    out.real(given.least.value_or(-1));
    out.count(given.tile_size);
    out.count(static_cast<unsigned>(match.kind));
    out.count(static_cast<unsigned>(match.roots));
    out.real(match.skip_cost);
    const auto& [any_element, any_bond, no_lone_ring_atoms, all_fragments, time_limit] =
        match.subgraph;
    for (const bool flag : {match.ignore_labels, match.by_length, any_element, any_bond,
                            no_lone_ring_atoms, all_fragments})
        out.count(flag ? 1 : 0);
    out.real(time_limit.value_or(-1));
    if (match.ordered)
        out.text("ordered");
    for (const auto& [name, value] :
         {std::pair("piece cost", match.pieces ? std::optional(match.piece_cost) : std::nullopt),
          std::pair("unequal", match.unequal)})
        if (value)
        {
            out.text(name);
            out.real(*value);
        }
    return out.bytes;
}

std::string input_digest(const job_description& job, int format_version)
{
    const bool numbers_rings =
        format_version > 1
        && (job.entries.has_ring_labels()
            || std::any_of(job.queries.begin(), job.queries.end(),
                           [](const batch& queries) { return queries.has_ring_labels; }));
    ring_numbering rings(job.weights);
    const auto without_spelling = [&](const std::string& shapes) {
        return numbers_rings ? rings.without_spelling(shapes) : shapes;
    };

    std::string queries;
    for (const batch& some : job.queries)
        queries += without_spelling(some.shapes);
    boost::uuids::uuid digest = boost::uuids::nil_uuid();
    const auto cover = [&](const std::string& bytes) {
        digest = boost::uuids::name_generator_sha1(digest)(bytes.data(), bytes.size());
    };
    cover(queries + (job.weights ? table_bytes(*job.weights) : ""));
    for (std::size_t number = 0; number < job.entries.batch_count(); ++number)
        cover(without_spelling(job.entries.shapes(number)));
    if (format_version > 1)
    {
        store::byte_writer runs;
        for (const std::size_t size : job.run_sizes)
            runs.count(size);
        cover(runs.bytes);
    }
    return {digest.begin(), digest.end()};
}
} // namespace mcst
