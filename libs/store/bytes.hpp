// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Numbers and texts as bytes that mean the same on every machine.

#ifndef COMMON_SUBTREE_STORE_BYTES_HPP
#define COMMON_SUBTREE_STORE_BYTES_HPP

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>

namespace store
{
/// Bytes that no `byte_writer` of this version would have written.
struct malformed_bytes : std::runtime_error
{
    malformed_bytes() : std::runtime_error("a stored record is malformed") {}
};

class byte_writer
{
public:
    /// Seven bits a byte, the lowest first. The high bit says that more follow.
    void count(std::uint64_t value)
    {
        for (; value >= 0x80; value >>= 7)
            bytes += static_cast<char>(value | 0x80);
        bytes += static_cast<char>(value);
    }

    /// IEEE 754, the lowest byte first.
    void real(double value)
    {
        std::uint64_t bits = 0;
        std::memcpy(&bits, &value, sizeof bits);
        for (int shift = 0; shift < 64; shift += 8)
            bytes += static_cast<char>(bits >> shift);
    }

    void text(std::string_view value)
    {
        count(value.size());
        bytes += value;
    }

    std::string bytes;
};

/// Throws `malformed_bytes` rather than read past the end.
class byte_reader
{
public:
    explicit byte_reader(std::string_view bytes)
        : m_next(bytes.data()), m_end(bytes.data() + bytes.size())
    {
    }

    bool at_end() const { return m_next == m_end; }

    std::string_view rest() const { return {m_next, static_cast<std::size_t>(m_end - m_next)}; }

    std::uint64_t count()
    {
        if (m_next != m_end && static_cast<unsigned char>(*m_next) < 0x80)
            return static_cast<unsigned char>(*m_next++);
        return long_count();
    }

    /// A count that must be less than `limit`.
    BOOST_FORCEINLINE int below(std::size_t limit)
    {
        const std::uint64_t value = count();
        if (value >= limit || value > INT32_MAX)
            throw malformed_bytes();
        return static_cast<int>(value);
    }

    /// The length of a list whose items take a byte or more, so that it is safe to allocate.
    int length() { return below(static_cast<std::size_t>(m_end - m_next)); }

    double real()
    {
        std::uint64_t bits = 0;
        int shift = 0;
        for (const char byte : take(sizeof bits))
        {
            bits |= std::uint64_t(static_cast<unsigned char>(byte)) << shift;
            shift += 8;
        }
        double value = 0;
        std::memcpy(&value, &bits, sizeof value);
        return value;
    }

    std::string_view text() { return take(count()); }

    /// Each count ends in its only byte without the high bit, so eight bytes are passed at once.
    void skip_counts(std::size_t counts)
    {
        constexpr std::uint64_t low_bits = 0x0101010101010101;
        for (std::uint64_t word = 0; counts >= sizeof word;)
        {
            std::memcpy(&word, take(sizeof word).data(), sizeof word);
            counts -= (~word >> 7 & low_bits) * low_bits >> 56;
        }
        while (counts > 0)
            counts -= static_cast<unsigned char>(take(1)[0]) < 0x80 ? 1 : 0;
    }

    void skip_reals(std::size_t reals) { take(reals * sizeof(double)); }

private:
    BOOST_NOINLINE std::uint64_t long_count()
    {
        std::uint64_t value = 0;
        for (int shift = 0; shift < 64; shift += 7)
        {
            const auto byte = static_cast<unsigned char>(take(1)[0]);
            value |= std::uint64_t(byte & 0x7f) << shift;
            if (byte < 0x80)
                return value;
        }
        throw malformed_bytes();
    }

    std::string_view take(std::uint64_t size)
    {
        if (size > static_cast<std::uint64_t>(m_end - m_next))
            throw malformed_bytes();
        m_next += size;
        return {m_next - size, static_cast<std::size_t>(size)};
    }

    const char* m_next;
    const char* m_end;
};
} // namespace store

#endif
