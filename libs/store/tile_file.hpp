// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The finished tiles of a long job, kept so that it can go on after it was stopped.

#ifndef COMMON_SUBTREE_STORE_TILE_FILE_HPP
#define COMMON_SUBTREE_STORE_TILE_FILE_HPP

#include "store/record_file.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace store
{
/// Two texts that are equal for equal jobs only.
struct job_identity
{
    std::string options;
    std::string inputs;
};

/// The file is locked while this object lives, and is whole whenever the process is killed.
class tile_file
{
public:
    /// Makes the file if it is missing. Throws if it is foreign, newer or damaged.
    explicit tile_file(const std::string& path);

    /// Throws if the tiles are those of another job.
    void claim(const job_identity& job);

    std::optional<std::string> find(std::size_t tile) { return m_file.find(tile, "tile"); }
    void keep(std::size_t tile, std::string_view result) { m_file.put(tile, "tile", result); }

private:
    std::string m_path;
    record_file m_file;
};
} // namespace store

#endif
