// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two trees under one kind of match. Each kind derives from `comparison` in a file of its own.

#ifndef COMMON_SUBTREE_MCST_KINDS_COMPARISON_HPP
#define COMMON_SUBTREE_MCST_KINDS_COMPARISON_HPP

#include "mcst/input/match.hpp"
#include "mcst/input/tree_pair.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/pictures/drawing.hpp"
#include "readers/text/source.hpp"

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace mcst
{
class scoring;

/// All of these outlive the comparison.
struct comparison_input
{
    const tree_pair& trees;
    const readers::labelled_tree& first_as_traced; // Not contracted, if it is to be written as SWC.
    scoring& scores;
    const match_options& match;
};

/// Something that one kind of match reports beside the weight and the mapping.
struct finding
{
    std::function<void(json_writer&)> write_members;
    std::string text; // Whole lines. May be empty.
};

struct optimum
{
    std::optional<double> weight;
    mapping pairs;
    std::vector<finding> findings = {};
    std::vector<detour> detours = {};
    piece_numbers piece_of = {};
    bool is_proven = true;     // False if a search in a cage was cut short.
    std::string own_text = {}; // If any, it is printed in place of the usual text.
};

/// From a result of the library, in which an empty mapping stands for no result.
template <class Weight, class Pairs>
optimum make_optimum(Weight weight, const Pairs& pairs)
{
    if (pairs.empty())
        return {};
    return {static_cast<double>(weight), mapping(pairs.begin(), pairs.end())};
}

class comparison
{
public:
    explicit comparison(const comparison_input& input) : m_input(input) {}
    comparison(const comparison&) = delete;
    comparison& operator=(const comparison&) = delete;
    virtual ~comparison() = default;

    virtual optimum find() = 0;

    /// Warns of what this kind of match has passed over in reaching a result. By default, nothing.
    virtual void warn_of_limits(const optimum& best,
                                const std::array<readers::source, 2>& files) const;

    /// The bytes of the picture. By default, the two trees side by side.
    virtual std::string draw(const optimum& best, const std::array<std::string, 2>& titles,
                             picture_format format) const;

    /// Whether `write` knows an ending such as ".nwk", which is in lower case.
    virtual bool can_write(const std::string& ending) const;

    /// The bytes of a file that holds the common part, which must not be empty.
    virtual std::string write(const optimum& best, const std::string& ending) const;

    // match.cpp refuses `--count` and `--all` for the kinds that do not override these two.

    /// The number of optima, in decimal digits.
    virtual std::string count() const;

    /// Reports each optimum until `report` returns false.
    virtual void list(const std::function<bool(const mapping&)>& report) const;

protected:
    const tree_pair& trees() const { return m_input.trees; }
    scoring& scores() const { return m_input.scores; }
    const match_options& match() const { return m_input.match; }

private:
    comparison_input m_input;
};

/// Picks one of the functions below by the kind of match.
std::unique_ptr<comparison> make_comparison(const comparison_input& input);

std::unique_ptr<comparison> compare_subtrees(const comparison_input& input);
std::unique_ptr<comparison> compare_embeddings(const comparison_input& input);
std::unique_ptr<comparison> compare_phylogenies(const comparison_input& input);
std::unique_ptr<comparison> compare_subgraphs(const comparison_input& input);
} // namespace mcst

#endif
