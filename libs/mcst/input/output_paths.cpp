// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/input/output_paths.hpp"

#include "mcst/input/inputs.hpp"
#include "mcst/output/files.hpp"

#include <filesystem>

namespace mcst
{
namespace
{
/// Neither need exist.
bool is_same_file(const std::string& a, const std::string& b)
{
    std::error_code unknown;
    const auto resolved = [&](const std::string& path) {
        return std::filesystem::weakly_canonical(std::filesystem::absolute(path, unknown), unknown);
    };
    return !a.empty() && !b.empty()
           && (std::filesystem::equivalent(a, b, unknown)
               || (resolved(a) == resolved(b) && !unknown));
}
} // namespace

void check_outputs(std::initializer_list<output_path> outputs, const std::vector<std::string>& read)
{
    for (const auto* output = outputs.begin(); output != outputs.end(); ++output)
    {
        if (output->path.empty())
            continue;
        check_writable(output->path);
        for (const std::string& input : read)
            if (is_same_file(output->path, input))
                inputs::source_of(output->path)
                    .fail(0,
                          "this would replace an input; give " + output->option + " another name");
        for (const auto* earlier = outputs.begin(); earlier != output; ++earlier)
            if (is_same_file(earlier->path, output->path))
                throw usage_error(earlier->option + " and " + output->option
                                  + " name the same file");
    }
}
} // namespace mcst
