// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// doc/index_format.md describes the records.

#include "mcst/collection/checkpoint.hpp"

#include "mcst/output/files.hpp"
#include "mcst/output/output.hpp"
#include "store/bytes.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace mcst
{
namespace
{
constexpr store::file_kind checkpoint_kind{0x4d435343, 2, "checkpoint of mcst",
                                           "remove it to start the job anew"};

/// A record with so many is followed by another. SQLite takes no record of over a gigabyte.
constexpr std::size_t pairs_a_record = 1 << 16;

std::string part_of_pairs(std::size_t record)
{
    return "pairs " + std::to_string(record);
}

std::string write_pairs(const found_pair* first, const found_pair* end)
{
    store::byte_writer out;
    std::for_each(first, end, [&](const found_pair& pair) {
        out.count(pair.first);
        out.count(pair.second);
        out.real(pair.weight);
        out.real(pair.similarity);
        out.count(pair.is_proven ? 1 : 0);
    });
    return std::move(out.bytes);
}

/// Returns how many there were.
std::size_t read_pairs(const std::string& bytes,
                       const std::function<void(const found_pair&)>& visit)
{
    std::size_t count = 0;
    for (store::byte_reader in(bytes); !in.at_end(); ++count)
        visit({static_cast<std::size_t>(in.count()), static_cast<std::size_t>(in.count()),
               in.real(), in.real(), in.below(2) == 1});
    return count;
}
} // namespace

void checkpoint::open(const std::string& path)
{
    if (path.empty())
        return;
    check_writable(path);
    m_path = path;
    m_file.emplace(path, path, checkpoint_kind, store::record_file::access::update);
}

void checkpoint::claim(const job_description& job, std::size_t tiles)
{
    if (!m_file)
        return;
    std::string digest = input_digest(job, m_file->version());
    const auto is_there = [&](const char* part, const std::string& wanted) {
        const std::optional<std::string> found = m_file->find(0, part);
        if (found && *found != wanted)
            throw std::runtime_error(m_path + ": its tiles belong to a job with other " + part
                                     + "; name another file, or remove this one to start anew");
        return found.has_value();
    };
    const bool is_claimed =
        is_there("options", option_bytes(job, m_file->version())) && is_there("inputs", digest);
    const bool is_old = m_file->version() < checkpoint_kind.version;
    if (is_old)
        digest = input_digest(job, checkpoint_kind.version);
    if (is_old || !is_claimed)
    {
        m_file->begin();
        m_file->upgrade();
        m_file->put(0, "options", option_bytes(job, checkpoint_kind.version));
        m_file->put(0, "inputs", digest);
        m_file->commit();
    }

    // Reading them now finds damage before anything is printed.
    std::size_t finished = 0;
    for (std::size_t tile = 0; tile < tiles; ++tile)
        finished += read_tile(tile, [](const found_pair&) {}) ? 1 : 0;
    if (finished > 0)
        report_error(m_path + ": " + std::to_string(finished) + " of " + std::to_string(tiles)
                     + " tiles are done already");
}

bool checkpoint::read_tile(std::size_t tile, const std::function<void(const found_pair&)>& visit)
try
{
    if (const std::optional<std::string> of_version_1 = m_file->find(tile, "tile"))
    {
        read_pairs(*of_version_1, visit);
        return true;
    }
    std::optional<std::string> bytes = m_file->find(tile, part_of_pairs(0).c_str());
    for (std::size_t record = 1; bytes && read_pairs(*bytes, visit) == pairs_a_record; ++record)
        bytes = m_file->get(tile, part_of_pairs(record).c_str());
    return bytes.has_value();
}
catch (const store::malformed_bytes& error)
{
    m_file->fail_as_damaged(error.what());
}

std::optional<found_pairs> checkpoint::recall(std::size_t tile)
{
    found_pairs found;
    if (!m_file || !read_tile(tile, [&](const found_pair& pair) { found.push_back(pair); }))
        return std::nullopt;
    return found;
}

void checkpoint::keep(std::size_t tile, const found_pairs& found)
{
    if (!m_file)
        return;
    m_file->begin();
    for (std::size_t first = 0; first <= found.size(); first += pairs_a_record)
        m_file->put(tile, part_of_pairs(first / pairs_a_record).c_str(),
                    write_pairs(found.data() + first,
                                found.data() + std::min(first + pairs_a_record, found.size())));
    m_file->commit();
}
} // namespace mcst
