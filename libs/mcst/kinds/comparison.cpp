// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Picks the kind of match, and holds the defaults that a kind may override.

#include "mcst/kinds/comparison.hpp"

#include "mcst/output/common_part.hpp"
#include "mcst/output/tree_writers.hpp"

#include <stdexcept>

namespace mcst
{
namespace
{
/// The same vertices before contraction, which keeps the ids and their order.
std::vector<int> before_contraction(std::vector<int> vertices,
                                    const readers::labelled_tree& contracted,
                                    const readers::labelled_tree& whole)
{
    std::vector<int> original;
    for (int v = 0; original.size() < contracted.order(); ++v)
        if (whole.ids[v] == contracted.ids[original.size()])
            original.push_back(v);
    for (int& v : vertices)
        v = original[v];
    return vertices;
}
} // namespace

void comparison::warn_of_limits(const optimum&, const std::array<readers::source, 2>&) const {}

std::string comparison::draw(const optimum& best, const std::array<std::string, 2>& titles,
                             picture_format format) const
{
    return draw_side_by_side(trees(), best.pairs, best.detours, titles, format, best.piece_of);
}

bool comparison::can_write(const std::string& ending) const
{
    const std::string format = written_format(ending);
    return format == "swc" ? !trees()[0].points.empty() : !format.empty();
}

std::string comparison::write(const optimum& best, const std::string& ending) const
{
    const std::string format = written_format(ending);
    const readers::labelled_tree& whole = format == "swc" ? m_input.first_as_traced : trees()[0];
    std::vector<int> mapped = mapped_vertices(best.pairs, 0);
    between kept = match().kind == match_kind::agreement ? between::top : between::none;
    if (format == "swc")
    {
        mapped = before_contraction(std::move(mapped), trees()[0], whole);
        kept = between::all;
    }
    return write_tree(count_pieces(best.piece_of) > 1
                          ? common_forest(whole, mapped, best.piece_of, kept)
                          : common_part(whole, mapped, kept),
                      format);
}

std::string comparison::count() const
{
    throw std::logic_error("--match " + name_of(match().kind) + " cannot count optima");
}

void comparison::list(const std::function<bool(const mapping&)>&) const
{
    throw std::logic_error("--match " + name_of(match().kind) + " cannot list optima");
}

std::unique_ptr<comparison> make_comparison(const comparison_input& input)
{
    switch (input.match.kind)
    {
    case match_kind::subtree:
        return compare_subtrees(input);
    case match_kind::embedding:
        return compare_embeddings(input);
    case match_kind::agreement:
        return compare_phylogenies(input);
    case match_kind::subgraph:
        break;
    }
    return compare_subgraphs(input);
}
} // namespace mcst
