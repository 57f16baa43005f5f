// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The taxa that are closer to one taxon than another is, in all trees.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_SHARED_CLADES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_SHARED_CLADES_HPP

#include <boost/graph/common_subtree/cores/clade_tree.hpp>

#include <algorithm>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Trees on the same taxa, with a bit set for each inner node. The taxa are numbered from left to
/// right in the first tree, the *guide*, so that each of its clades is a range of bits.
class clade_sets
{
public:
    using word = std::uint64_t;
    static constexpr int word_bits = 64;

    static std::size_t words_for(int taxa) { return (taxa + word_bits - 1) / word_bits; }

    explicit clade_sets(std::vector<clade_tree> given)
        : trees(std::move(given)), taxa(trees[0].taxon_count()), words(words_for(taxa)),
          m_bits(trees.size() * taxa * words), m_positions(trees.size() * taxa)
    {
        for (std::size_t t = 0; t < trees.size(); ++t)
        {
            const clade_tree& tree = trees[t];
            for (int taxon = 0; taxon < taxa; ++taxon)
                m_positions[taxon * trees.size() + t] = tree.position_of(taxon);
            for (int at = 0; at + 1 < tree.size(); ++at)
            {
                word* const parent = m_bits.data() + start_of(t, tree[at].parent);
                if (at < taxa)
                    parent[at / word_bits] |= word(1) << at % word_bits;
                else
                    std::transform(parent, parent + words, bits(t, at), parent, std::bit_or<>());
            }
        }
    }

    const word* bits(std::size_t tree, int inner) const
    {
        return m_bits.data() + start_of(tree, inner);
    }

    /// By tree.
    const int* positions_of(int taxon) const { return m_positions.data() + taxon * trees.size(); }

    const std::vector<clade_tree> trees;
    const int taxa;
    const std::size_t words;

private:
    std::size_t start_of(std::size_t tree, int inner) const
    {
        return (tree * taxa + (inner - taxa)) * words;
    }

    std::vector<word> m_bits;
    std::vector<int> m_positions;
};

/// A set of taxa within one clade of the guide.
class taxon_set
{
public:
    using word = clade_sets::word;

    explicit taxon_set(const clade_sets& sets) : m_sets(sets), m_bits(sets.words) {}

    void clear() { m_first = m_end = 0; }

    void assign(int inner_of_guide)
    {
        const clade_tree::node& clade = m_sets.trees[0][inner_of_guide];
        m_first = clade.first / clade_sets::word_bits;
        m_end = clade_sets::words_for(clade.end);
        const word* const bits = m_sets.bits(0, inner_of_guide);
        std::copy(bits + m_first, bits + m_end, m_bits.data() + m_first);
    }

    void remove(int taxon)
    {
        m_bits[taxon / clade_sets::word_bits] &= ~(word(1) << taxon % clade_sets::word_bits);
    }

    /// Returns whether any taxon is left.
    bool intersect(std::size_t tree, int inner)
    {
        const word* const bits = m_sets.bits(tree, inner);
        word* const own = m_bits.data();
        word left = 0;
        for (std::size_t i = m_first, end = m_end; i < end; ++i)
            left |= own[i] &= bits[i];
        return left != 0;
    }

    template <class Visit>
    void for_each(Visit visit) const
    {
        for (std::size_t i = m_first; i < m_end; ++i)
            for (word rest = m_bits[i]; rest != 0; rest &= rest - 1)
                visit(static_cast<int>(i * clade_sets::word_bits) + lowest_bit(rest));
    }

private:
    static int lowest_bit(word bits)
    {
#ifdef __GNUC__
        return __builtin_ctzll(bits);
#else
        return static_cast<int>(std::bitset<clade_sets::word_bits>(~bits & (bits - 1)).count());
#endif
    }

    const clade_sets& m_sets;
    std::vector<word> m_bits;
    std::size_t m_first = 0; // The words that count.
    std::size_t m_end = 0;
};

/// For a taxon a and one b after another, finds the x with ax|b in all trees. Neighbours in the
/// guide mostly branch off a's path at the same nodes, so these are kept.
class closer_taxa
{
public:
    explicit closer_taxa(const clade_sets& sets)
        : m_sets(sets), m_set(sets), m_forks(sets.trees.size())
    {
    }

    void set_taxon(int a)
    {
        m_taxon = a;
        std::fill_n(m_forks.begin(), m_known, fork());
        m_known = m_consulted = 0;
    }

    /// Returns false if the set is the same as for the last b.
    bool set_other(int b)
    {
        const int* const positions = m_sets.positions_of(b);
        std::size_t same = 0;
        while (same < m_consulted && m_forks[same].leads_to(positions[same]))
            ++same;
        if (same == m_consulted && same > 0)
            return false;

        bool has_any = true;
        std::size_t t = 0;
        for (; t < m_forks.size() && has_any; ++t)
        {
            if (t >= same && !m_forks[t].leads_to(positions[t]))
                m_forks[t] = fork_of(m_sets.trees[t], b);
            const int clade = m_forks[t].clade;
            if (clade == m_taxon)
                has_any = false;
            else if (t > 0)
                has_any = m_set.intersect(t, clade);
            else
            {
                m_set.assign(clade);
                m_set.remove(m_taxon);
            }
        }
        if (!has_any)
            m_set.clear();
        m_consulted = t;
        m_known = std::max(m_known, t);
        return true;
    }

    const taxon_set& set() const { return m_set; }

private:
    /// A clade that has a, and the positions of its leaves and of its parent's.
    struct fork
    {
        int clade = none;
        int first = 0;
        int end = 0;
        int parent_first = 0;
        int parent_end = 0;

        bool leads_to(int position) const
        {
            const auto is_within = [&](int from, int to) {
                return static_cast<unsigned>(position - from) < static_cast<unsigned>(to - from);
            };
            return is_within(parent_first, parent_end) && !is_within(first, end);
        }
    };

    fork fork_of(const clade_tree& tree, int b) const
    {
        const int clade = tree.clade_without(m_taxon, b);
        const clade_tree::node& parent = tree[tree[clade].parent];
        return {clade, tree[clade].first, tree[clade].end, parent.first, parent.end};
    }

    const clade_sets& m_sets;
    taxon_set m_set;
    std::vector<fork> m_forks; // By tree.
    int m_taxon = none;
    std::size_t m_consulted = 0; // The trees that decided the last set.
    std::size_t m_known = 0;     // The trees that have a fork.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
