// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The bytes of a result. doc/index_format.md describes them.

#include "mcst/collection/tile.hpp"

#include "store/bytes.hpp"

#include <utility>

namespace mcst
{
std::string write_pairs(const std::vector<found_pair>& pairs)
{
    store::byte_writer out;
    for (const found_pair& pair : pairs)
    {
        out.count(pair.first);
        out.count(pair.second);
        out.real(pair.weight);
        out.real(pair.similarity);
        out.count(pair.is_proven ? 1 : 0);
    }
    return std::move(out.bytes);
}

std::vector<found_pair> read_pairs(std::string_view bytes)
{
    std::vector<found_pair> pairs;
    for (store::byte_reader in(bytes); !in.at_end();)
        pairs.push_back({static_cast<std::size_t>(in.count()), static_cast<std::size_t>(in.count()),
                         in.real(), in.real(), in.below(2) == 1});
    return pairs;
}
} // namespace mcst
