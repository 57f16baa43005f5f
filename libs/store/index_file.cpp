// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The records of an index.

#include "store/index_file.hpp"

#include "readers/text/strings.hpp"
#include "store/shapes.hpp"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>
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

index_writer::index_writer(const std::string& path)
    : m_path(std::filesystem::weakly_canonical(std::filesystem::absolute(path))),
      m_unfinished(
          std::filesystem::path(m_path).replace_filename(".mcst-index-" + std::to_string(getpid())))
{
    std::filesystem::remove(m_unfinished);
    m_file.emplace(m_unfinished, path, index_kind, record_file::access::fill);
}

index_writer::~index_writer()
{
    m_file.reset();
    std::error_code ignored;
    std::filesystem::remove(m_unfinished, ignored);
}

void index_writer::add_block(const std::vector<entry>& entries)
{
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
    m_file->put(m_blocks, "origins", write_origins(origins));
    m_file->put(m_blocks, "trees", trees.bytes());
    if (has_molecules)
        m_file->put(m_blocks, "atoms", atoms.bytes());
    m_file->put(m_blocks, "details", details.bytes);
    ++m_blocks;

    byte_writer summary;
    summary.count(entries.size());
    summary.count(m_last_number);
    summary.count(has_molecules ? 1 : 0);
    m_contents += summary.bytes;
}

void index_writer::finish()
{
    m_file->put(0, "contents", m_contents);
    m_file->finish();
    m_file.reset();
    if (std::filesystem::exists(m_path))
        std::filesystem::permissions(m_unfinished, std::filesystem::status(m_path).permissions());
    std::filesystem::rename(m_unfinished, m_path);
}

index_reader::index_reader(const std::string& path)
    : m_file(path, path, index_kind, record_file::access::read)
{
    constexpr std::size_t most_entries = 1 << 20; // Of one block; far more than are ever written.
    const std::string contents = m_file.get(0, "contents");
    byte_reader in(contents);
    try
    {
        do
            m_blocks.push_back({static_cast<std::size_t>(in.below(most_entries)),
                                static_cast<std::size_t>(in.count()), in.below(2) == 1});
        while (!in.at_end());
    }
    catch (const malformed_bytes& error)
    {
        m_file.fail_as_damaged(error.what());
    }
}

std::string index_reader::origins(std::size_t block)
{
    return m_file.get(block, "origins");
}

std::string index_reader::shapes(std::size_t block, view wanted)
{
    return m_file.get(block,
                      wanted == view::atoms && m_blocks[block].has_molecules ? "atoms" : "trees");
}

std::vector<entry> index_reader::read_entries(std::size_t block, std::vector<std::size_t>& numbers)
try
{
    const std::string tree_bytes = shapes(block, view::trees);
    const std::string detail_bytes = m_file.get(block, "details");
    shape_reader trees(tree_bytes);
    byte_reader details(detail_bytes);
    std::vector<entry> found;
    for (origin& from : read_origins(origins(block)))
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

std::vector<entry> index_reader::entries(std::size_t block)
{
    std::vector<std::size_t> numbers;
    return read_entries(block, numbers);
}

std::optional<entry> index_reader::find(std::size_t number)
{
    const auto block =
        std::partition_point(m_blocks.begin(), m_blocks.end(),
                             [&](const block_summary& b) { return b.last_number < number; });
    if (block == m_blocks.end())
        return std::nullopt;
    std::vector<std::size_t> numbers;
    std::vector<entry> found = read_entries(block - m_blocks.begin(), numbers);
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
