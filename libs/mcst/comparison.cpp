// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a kind of match does unless it knows better.

#include "mcst/comparison.hpp"

#include <stdexcept>

namespace mcst
{
std::string comparison::draw(const optimum& best, const std::array<std::string, 2>& titles,
                             picture_format format) const
{
    return draw_side_by_side(trees(), best.pairs, titles, format);
}

std::string comparison::count() const
{
    throw std::logic_error("--match " + name_of(match().kind) + " cannot count optima");
}

void comparison::list(const std::function<bool(const mapping&)>&) const
{
    throw std::logic_error("--match " + name_of(match().kind) + " cannot list optima");
}
} // namespace mcst
