// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The records of an index.

#include "store/index_file.hpp"

#include "readers/molecules/molecule.hpp"
#include "readers/text/strings.hpp"
#include "store/shapes.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace store
{
namespace
{
constexpr file_kind index_kind{0x4d435354, 1, "index of mcst", "make it again with mcst index"};

/// What a shape lacks. A molecule's record gives all of it back.
void write_details(const entry& stored, byte_writer& out)
{
    out.text(stored.format);
    out.text(stored.tree.name);
    out.text(stored.record);
    if (stored.is_molecule())
        return;
    for (std::size_t v = 0; v < stored.tree.order(); ++v)
        out.text(stored.tree.ids[v]);
    out.count(stored.tree.points.empty() ? 0 : 1);
    for (const auto& point : stored.tree.points)
        for (const double value : {point.x, point.y, point.z, point.radius})
            out.real(value);
}

void read_details(byte_reader& in, shape_reader& shapes, entry& stored)
{
    const shape& read = shapes.next();
    if (!read.is_molecule)
        stored.tree = shapes.tree_of(read);
    stored.tree.entry = stored.from.entry;
    stored.format = in.text();
    stored.tree.name = in.text();
    stored.record = in.text();
    if (stored.is_molecule() != read.is_molecule)
        throw malformed_bytes();
    if (stored.is_molecule())
        return;
    for (std::size_t v = 0; v < stored.tree.order(); ++v)
        stored.tree.ids.push_back(in.text());
    stored.tree.points.resize(in.below(2) * stored.tree.order());
    for (auto& point : stored.tree.points)
        point = {in.real(), in.real(), in.real(), in.real()};
}
} // namespace

std::string write_origins(const std::vector<origin>& origins)
{
    byte_writer out;
    for (const origin& from : origins)
    {
        const bool repeats_file = &from != origins.data() && (&from - 1)->file == from.file;
        out.text(repeats_file ? "" : from.file);
        out.count(from.entry);
        out.text(from.name);
    }
    return std::move(out.bytes);
}

std::vector<origin> read_origins(std::string_view bytes)
{
    std::vector<origin> origins;
    std::string_view file;
    for (byte_reader in(bytes); !in.at_end();)
    {
        if (const std::string_view another = in.text(); !another.empty())
            file = another;
        origins.push_back(
            {std::string(file), static_cast<std::size_t>(in.count()), std::string(in.text())});
    }
    return origins;
}

std::string pack_entry(const entry& stored)
{
    readers::labelled_tree one_vertex;
    one_vertex.labels.push_back({});
    shape_writer tree;
    tree.add(stored.is_molecule() ? one_vertex : stored.tree, stored.is_molecule());
    byte_writer out;
    out.text(write_origins({stored.from}));
    out.text(tree.bytes());
    write_details(stored, out);
    return std::move(out.bytes);
}

entry unpack_entry(std::string_view bytes)
{
    byte_reader in(bytes);
    entry stored;
    stored.from = read_origins(in.text()).at(0);
    shape_reader tree(in.text());
    read_details(in, tree, stored);
    return stored;
}

index_writer::index_writer(const std::string& path) : m_unfinished(path)
{
    check_path_length(path, path);
    m_file.emplace(m_unfinished.path(), path, index_kind, record_file::access::fill);
}

void index_writer::add_batch(const std::vector<entry>& entries)
{
    assert(!entries.empty());
    const auto is_disconnected = [](const entry& e) {
        return has_several_parts(e.tree.order(), e.tree.edges, e.tree.has_cycles);
    };
    if (m_connected_batches == m_batches
        && std::none_of(entries.begin(), entries.end(), is_disconnected))
        ++m_connected_batches;

    const bool has_molecules =
        std::any_of(entries.begin(), entries.end(), [](const entry& e) { return e.is_molecule(); });
    std::vector<origin> origins;
    shape_writer trees;
    shape_writer atoms;
    byte_writer details;
    for (const entry& stored : entries)
    {
        const bool goes_on = stored.from.file == m_last.file && stored.from.entry > m_last.entry;
        m_last_number += stored.from.entry - (goes_on ? m_last.entry : 0);
        m_last = stored.from;
        origins.push_back(stored.from);
        trees.add(stored.tree, stored.is_molecule());
        if (has_molecules)
            atoms.add(stored.atoms ? *stored.atoms : stored.tree, stored.is_molecule());
        details.count(m_last_number);
        write_details(stored, details);
    }
    m_file->put(m_batches, "origins", write_origins(origins));
    m_file->put(m_batches, "trees", trees.bytes());
    if (has_molecules)
        m_file->put(m_batches, "atoms", atoms.bytes());
    m_file->put(m_batches, "details", details.bytes);
    ++m_batches;

    byte_writer summary;
    summary.count(entries.size());
    summary.count(m_last_number);
    summary.count(has_molecules ? 1 : 0);
    m_contents += summary.bytes;
}

void index_writer::finish()
{
    m_file->put(0, "contents", m_contents);
    byte_writer survey;
    survey.text(readers::label_spelling());
    survey.count(m_connected_batches);
    m_file->put(0, "survey", survey.bytes);
    m_file->commit();
    m_file.reset();
    m_unfinished.finish();
}

index_reader::index_reader(const std::string& path)
    : m_file(path, path, index_kind, record_file::access::read)
{
    constexpr std::size_t most_entries = 1 << 20; // Of one batch; far more than are ever written.
    const std::string contents = m_file.get(0, "contents");
    byte_reader in(contents);
    try
    {
        do
            m_batches.push_back({static_cast<std::size_t>(in.below(most_entries)),
                                 static_cast<std::size_t>(in.count()), in.below(2) == 1});
        while (!in.at_end());
        if (const std::optional<std::string> bytes = m_file.find(0, "survey"))
        {
            byte_reader survey(*bytes);
            m_has_own_spelling = survey.text() == readers::label_spelling();
            m_connected_batches = survey.below(m_batches.size() + 1);
        }
    }
    catch (const malformed_bytes& error)
    {
        m_file.fail_as_damaged(error.what());
    }
}

bool index_reader::has_molecules() const
{
    return std::any_of(m_batches.begin(), m_batches.end(),
                       [](const batch_summary& b) { return b.has_molecules; });
}

std::optional<disconnected_entry> index_reader::find_disconnected(std::size_t batch)
try
{
    if (batch < m_connected_batches)
        return std::nullopt;
    shape_reader trees(m_surveyed.emplace(batch, m_file.get(batch, "trees")).second);
    for (std::size_t place = 0; place < batch_size(batch); ++place)
    {
        if (trees.skip_tree())
            continue;
        if (const shape& read = trees.next();
            has_several_parts(read.labels.size(), read.edges, read.has_cycles))
        {
            std::vector<origin> all = read_origins(origins(batch));
            if (place >= all.size())
                throw malformed_bytes();
            m_connected_batches = batch_count();
            return {{std::move(all[place]), read.is_molecule}};
        }
    }
    return std::nullopt;
}
catch (const malformed_bytes& error)
{
    m_file.fail_as_damaged(error.what());
}

std::string index_reader::origins(std::size_t batch)
{
    return m_file.get(batch, "origins");
}

std::string index_reader::shapes(std::size_t batch, view wanted)
{
    if (has_molecules(batch) && wanted == view::atoms)
        return m_file.get(batch, "atoms");
    if (has_molecules(batch) && !m_has_own_spelling)
        return respell_molecules(take_trees(batch), m_respelt);
    return take_trees(batch);
}

/// Does not read again what `find_disconnected` has just read.
std::string index_reader::take_trees(std::size_t batch)
{
    auto surveyed = std::exchange(m_surveyed, std::nullopt);
    return surveyed && surveyed->first == batch ? std::move(surveyed->second)
                                                : m_file.get(batch, "trees");
}

std::vector<entry> index_reader::read_entries(std::size_t batch, std::vector<std::size_t>& numbers)
try
{
    const std::string tree_bytes = m_file.get(batch, "trees");
    const std::string detail_bytes = m_file.get(batch, "details");
    shape_reader trees(tree_bytes);
    byte_reader details(detail_bytes);
    std::vector<entry> found;
    for (origin& from : read_origins(origins(batch)))
    {
        found.emplace_back().from = std::move(from);
        numbers.push_back(details.count());
        read_details(details, trees, found.back());
    }
    return found;
}
catch (const malformed_bytes& error)
{
    m_file.fail_as_damaged(error.what());
}

std::vector<entry> index_reader::entries(std::size_t batch)
{
    std::vector<std::size_t> numbers;
    return read_entries(batch, numbers);
}

std::optional<entry> index_reader::find(std::size_t number)
{
    const auto batch =
        std::partition_point(m_batches.begin(), m_batches.end(),
                             [&](const batch_summary& b) { return b.last_number < number; });
    if (batch == m_batches.end())
        return std::nullopt;
    std::vector<std::size_t> numbers;
    std::vector<entry> found = read_entries(batch - m_batches.begin(), numbers);
    const auto at = std::find(numbers.begin(), numbers.end(), number);
    if (at == numbers.end())
        return std::nullopt;
    return std::move(found[at - numbers.begin()]);
}

bool is_index(const std::string& path)
{
    return readers::ending_of(path) == ".mcst" || (path != "-" && is_sqlite_file(path));
}
} // namespace store
