// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Replaces the entries of a problem that has huge ones by numbers whose sums compare alike, and
// which can be added without losing the small ones.
//
// Two matchings differ by a sum of few entries. Once an entry outweighs any such sum of smaller
// ones, it does not matter by how much. So the gaps between the magnitudes can be closed.

#ifndef BOOST_GRAPH_ASSIGNMENT_EQUIVALENT_SCALE_HPP
#define BOOST_GRAPH_ASSIGNMENT_EQUIVALENT_SCALE_HPP

#include <boost/graph/assignment/magnitude_range.hpp>
#include <boost/graph/assignment/wide_integer.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Where all huge entries have one magnitude, as a constant for "forbidden" has, a moderate number
/// of the same type stands in for it. Otherwise the entries become `exact_score`s.
template <class Real>
class equivalent_scale
{
public:
    /// `for_each_entry(visit)` gives the allowed entries and any cost limit that matters. `range`
    /// and `count` describe them, and no matching has more than `pairs` pairs.
    template <class ForEachEntry>
    equivalent_scale(const magnitude_range<Real>& range, double count, int pairs,
                     ForEachEntry for_each_entry)
        : m_huge_above(range.huge_above(count)), m_terms(Real(4) * std::max(pairs, 1)),
          m_lowest_exponent(std::ilogb(range.smallest))
    {
        Real largest_small = 0;
        magnitude_range<Real> huge;
        for_each_entry([&](Real entry) {
            if (is_huge(entry))
                huge.include(entry);
            else
                largest_small = std::max(largest_small, magnitude(entry));
        });
        m_stand_in = largest_small == 0 ? 1 : std::min(huge.largest, m_terms * largest_small);
        // Entries that are almost huge themselves would need a stand-in that is.
        const bool has_room = 256 * largest_small <= m_huge_above;
        if (huge.largest == 0 || (huge.smallest == huge.largest && has_room))
            return;

        m_octaves.resize(std::ilogb(huge.largest) - m_lowest_exponent + 1);
        for_each_entry([&](Real entry) {
            if (entry != 0)
                m_octaves[octave_of(entry)].range.include(entry);
        });
        place_bands();
    }

    bool is_huge(Real entry) const { return magnitude(entry) > m_huge_above; }

    /// Calls `use(convert)` with the function that gives an entry's replacement.
    template <class Use>
    void apply(Use use) const
    {
        if (m_octaves.empty())
            use([this](Real entry) {
                return is_huge(entry) ? std::copysign(m_stand_in, entry) : entry;
            });
        else
            use([this](Real entry) { return to_exact(entry); });
    }

private:
    /// The entries between two powers of two.
    struct octave
    {
        magnitude_range<Real> range;
        int band = none;
    };

    /// Neighbouring octaves. All their entries are multiples of a unit, which outweighs any sum
    /// from the bands below. The unit is the only magnitude in the band, or else a power of two.
    struct band
    {
        Real largest;
        bool is_single;
        int unit_exponent;
        int first_bit; // Where the unit lies in an `exact_score`.

        Real unit() const { return is_single ? largest : std::ldexp(Real(1), unit_exponent); }
        int bits() const { return is_single ? 1 : std::ilogb(largest) + 1 - unit_exponent; }
    };

    int octave_of(Real entry) const
    {
        const int index = std::ilogb(entry) - m_lowest_exponent;
        assert(index >= 0 && index < static_cast<int>(m_octaves.size()));
        return index;
    }

    /// If the bands do not all fit, the lowest bits are lost.
    void place_bands()
    {
        for (auto own = m_octaves.rbegin(); own != m_octaves.rend(); ++own)
        {
            const auto [smallest, largest] = own->range;
            if (largest == 0)
                continue;
            if (m_bands.empty() || m_bands.back().unit() > m_terms * largest)
                m_bands.push_back({largest, smallest == largest, 0, 0});
            else
                m_bands.back().is_single = false;
            m_bands.back().unit_exponent =
                std::ilogb(largest) + 1 - std::numeric_limits<Real>::digits;
            own->band = static_cast<int>(m_bands.size()) - 1;
        }

        const int gap = std::ilogb(m_terms) + 1;
        int used = 0;
        for (auto own = m_bands.rbegin(); own != m_bands.rend(); ++own)
        {
            own->first_bit = used;
            used += own->bits() + gap;
        }
        constexpr int headroom = 8; // For the sign, and the sums of duals in a search.
        const int excess = std::max(used + headroom - 8 * int(sizeof(exact_score)), 0);
        for (band& own : m_bands)
            own.first_bit -= excess;
    }

    exact_score to_exact(Real entry) const
    {
        if (entry == 0)
            return 0;
        const band& own = m_bands[m_octaves[octave_of(entry)].band];
        return exact_score(own.is_single ? std::ldexp(entry / own.largest, own.first_bit)
                                         : std::ldexp(entry, own.first_bit - own.unit_exponent));
    }

    Real m_huge_above;
    Real m_terms; // More than the entries and limits by which two matchings differ.
    int m_lowest_exponent;
    Real m_stand_in = 0;
    line_vector<octave> m_octaves; // Empty if the stand-in serves.
    line_vector<band> m_bands;     // From the largest on.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
