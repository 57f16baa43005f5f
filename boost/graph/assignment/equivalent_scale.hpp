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
#include <boost/graph/support/function_ref.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstddef>
#include <limits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Where the huge entries are a few constants, as those for "forbidden" are, moderate numbers of
/// the same type stand in for them. Otherwise all entries become integers of 128 or 512 bits.
template <class Real>
class equivalent_scale
{
public:
    using entry_visitor = function_ref<void(const Real&)>;

    /// `for_each_entry(visit)` gives the allowed entries and any cost limit that matters. `range`
    /// and `count` describe them, and no matching has more than `pairs` pairs.
    equivalent_scale(const magnitude_range<Real>& range, double count, int pairs,
                     function_ref<void(entry_visitor)> for_each_entry)
        : m_huge_above(range.huge_above(count)), m_terms(Real(4) * std::max(pairs, 1)),
          m_lowest_exponent(std::ilogb(range.smallest))
    {
        Real largest = 0;
        Real largest_small = 0;
        for_each_entry([&](Real entry) {
            largest = std::max(largest, magnitude(entry));
            if (is_huge(entry))
                note_constant(magnitude(entry));
            else
                largest_small = std::max(largest_small, magnitude(entry));
        });
        if (choose_stand_ins(largest_small))
            return;

        m_octaves.resize(std::ilogb(largest) - m_lowest_exponent + 1);
        for_each_entry([&](Real entry) {
            if (entry != 0)
                m_octaves[octave_of(entry)].range.include(entry);
        });
        form_bands();
        place_bands(count);
    }

    bool is_huge(Real entry) const { return magnitude(entry) > m_huge_above; }

    /// By how many units two sums of the integers may differ only because bits were lost.
    Real lost_units() const { return m_lost_bits > 0 ? m_terms : 0; }

    /// Calls `use(zero)` with the zero of the type that the replacements have.
    template <class Use>
    void with_score(Use use) const
    {
        if (m_octaves.empty())
            use(Real(0));
        else if (m_fits_wide_integer)
            use(wide_integer(0));
        else
            use(exact_score(0));
    }

    template <class Score>
    Score replacement(Real entry) const
    {
        if constexpr (is_exact<Score>)
            return static_cast<Score>(shifted(entry));
        else
            return is_huge(entry) ? stand_in_for(entry) : entry;
    }

private:
    static constexpr std::size_t most_constants = 8;

    struct constant
    {
        Real size;
        Real stand_in;
    };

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
        int first_bit; // Where the unit lies in the integer.

        Real unit() const { return is_single ? largest : std::ldexp(Real(1), unit_exponent); }
        int bits() const { return is_single ? 1 : std::ilogb(largest) + 1 - unit_exponent; }
    };

    int octave_of(Real entry) const
    {
        const int index = std::ilogb(entry) - m_lowest_exponent;
        assert(index >= 0 && index < static_cast<int>(m_octaves.size()));
        return index;
    }

    /// Keeps the constants in rising order, until there are too many.
    void note_constant(Real size)
    {
        if (m_constants.size() > most_constants)
            return;
        const constant* const place = find_constant(size);
        if (place == m_constants.end() || place->size != size)
            m_constants.insert(place, {size, 0});
    }

    const constant* find_constant(Real size) const
    {
        const constant* place = m_constants.begin();
        while (place != m_constants.end() && place->size < size)
            ++place;
        return place;
    }

    Real stand_in_for(Real entry) const
    {
        return std::copysign(find_constant(magnitude(entry))->stand_in, entry);
    }

    /// Each constant must outweigh all below it, or be a multiple of the last that did. Returns
    /// whether that is so, and the stand-ins are not far beyond huge themselves.
    bool choose_stand_ins(Real largest_small)
    {
        constant below{largest_small, largest_small};
        constant unit{0, 0};
        for (constant& own : m_constants)
        {
            if (own.size > m_terms * below.size)
                unit = {own.size, below.size == 0 ? 1 : m_terms * below.stand_in};
            else if (unit.size == 0)
                unit = {own.size, own.size};
            else if (std::fmod(own.size, unit.size) != 0)
                return false;
            own.stand_in = own.size / unit.size * unit.stand_in;
            below = own;
        }
        return m_constants.size() <= most_constants
               && below.stand_in <= m_huge_above * std::max<Real>(m_terms / 256, 1);
    }

    void form_bands()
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
    }

    /// The smallest of `count` entries has bits that lie below the precision of the others. Those
    /// may go, to fit 128 bits. If the bands do not fit 512, as many of the lowest go as must.
    void place_bands(double count)
    {
        const int gap = std::ilogb(m_terms) + 1;
        int used = 0;
        for (auto own = m_bands.rbegin(); own != m_bands.rend(); ++own)
        {
            own->first_bit = used;
            used += own->bits() + gap;
        }
        constexpr int headroom = 8; // For the sign, and the sums of duals in a search.
        const auto excess = [&](std::size_t bytes) {
            return std::max(used + headroom - 8 * static_cast<int>(bytes), 0);
        };
        const int spare = m_bands.back().is_single ? 0 : std::min(std::ilogb(count), 20);
        m_fits_wide_integer = excess(sizeof(wide_integer)) <= spare;
        m_lost_bits = excess(m_fits_wide_integer ? sizeof(wide_integer) : sizeof(exact_score));
    }

    /// The entry's integer, with the lost bits as a fraction.
    BOOST_GRAPH_NOINLINE Real shifted(Real entry) const
    {
        if (entry == 0)
            return 0;
        const band& own = m_bands[m_octaves[octave_of(entry)].band];
        const int first_bit = own.first_bit - m_lost_bits;
        return own.is_single ? std::ldexp(entry / own.largest, first_bit)
                             : std::ldexp(entry, first_bit - own.unit_exponent);
    }

    Real m_huge_above;
    Real m_terms; // More than the entries and limits by which two matchings differ.
    int m_lowest_exponent;
    plain_vector<constant> m_constants;
    plain_vector<octave> m_octaves; // Empty if the stand-ins serve.
    plain_vector<band> m_bands;     // From the largest on.
    bool m_fits_wide_integer = false;
    int m_lost_bits = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
