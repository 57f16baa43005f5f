// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The records of a checkpoint.

#include "store/tile_file.hpp"

#include <stdexcept>

namespace store
{
namespace
{
constexpr file_kind checkpoint_kind{0x4d435343, 1, "checkpoint of mcst",
                                    "remove it to start the job anew"};
} // namespace

tile_file::tile_file(const std::string& path)
    : m_path(path), m_file(path, path, checkpoint_kind, record_file::access::update)
{
}

void tile_file::claim(const job_identity& job)
{
    const auto expect = [&](const char* part, const std::string& wanted) {
        const std::optional<std::string> found = m_file.find(0, part);
        if (!found)
            m_file.put(0, part, wanted);
        else if (*found != wanted)
            throw std::runtime_error(m_path + ": its tiles belong to a job with other " + part
                                     + "; name another file, or remove this one to start anew");
    };
    expect("options", job.options);
    expect("inputs", job.inputs);
}
} // namespace store
