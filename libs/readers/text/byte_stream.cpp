// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/byte_stream.hpp"

#include "readers/text/strings.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <new>
#include <utility>

namespace readers
{
namespace
{
constexpr std::string_view gzip_mark = "\x1f\x8b";
constexpr std::size_t packed_chunk = 1 << 16;

/// A gzip file may unpack to more than `max_file_bytes` only if it grows by less than this factor.
/// Real collections grow by 3 to 30.
constexpr std::size_t max_growth = 100;
} // namespace

class inflater
{
public:
    inflater()
    {
        constexpr int gzip_header = 16;
        if (inflateInit2(&m_zlib, MAX_WBITS + gzip_header) != Z_OK)
            throw std::bad_alloc();
    }

    inflater(const inflater&) = delete;
    inflater& operator=(const inflater&) = delete;
    ~inflater() { inflateEnd(&m_zlib); }

    /// A file may consist of several members, as bgzip and `cat a.gz b.gz` write it.
    bool is_between_members() const { return m_zlib.total_in == 0; }

    /// Whether something other than gzip data follows a member. All from there on is passed over.
    bool has_met_other_data() const { return m_has_met_other_data; }

    /// Consumes some of `packed`, and returns how many bytes it wrote.
    std::size_t unpack(std::string_view& packed, char* out, std::size_t room, const source& from)
    {
        if (is_between_members())
        {
            // Tape archivers pad with zeros.
            take_front(packed, packed.find_first_not_of('\0'));
            m_has_met_other_data =
                m_has_met_other_data || !starts_with(gzip_mark, packed.substr(0, gzip_mark.size()));
        }
        if (m_has_met_other_data)
        {
            packed = {};
            return 0;
        }
        m_zlib.next_in = reinterpret_cast<const Bytef*>(packed.data());
        m_zlib.avail_in = static_cast<uInt>(packed.size());
        m_zlib.next_out = reinterpret_cast<Bytef*>(out);
        m_zlib.avail_out = static_cast<uInt>(room);
        const int status = inflate(&m_zlib, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
            from.fail(0, std::string("the gzip data is damaged: ")
                             + (m_zlib.msg != nullptr ? m_zlib.msg : zError(status)));
        packed.remove_prefix(packed.size() - m_zlib.avail_in);
        const std::size_t written = room - m_zlib.avail_out;
        if (status == Z_STREAM_END)
            inflateReset(&m_zlib);
        return written;
    }

private:
    z_stream m_zlib{};
    bool m_has_met_other_data = false;
};

byte_stream byte_stream::open(const std::string& path, source from)
{
    byte_stream opened("", std::move(from));
    if (path == "-")
    {
        opened.m_file = {stdin, [](std::FILE*) { return 0; }};
        return opened;
    }
    opened.m_file.reset(std::fopen(path.c_str(), "rb"));
    const int cause = errno;
    std::error_code unknown;
    if (!opened.m_file)
    {
        const bool is_broken_link = cause == ENOENT && std::filesystem::is_symlink(path, unknown);
        opened.m_from.fail(0, std::string("cannot open the file: ")
                                  + (is_broken_link ? "it is a link to a file that does not exist"
                                                    : std::strerror(cause)));
    }
    if (const std::uintmax_t size = std::filesystem::file_size(path, unknown); !unknown)
        opened.m_stored_size = static_cast<std::size_t>(std::min<std::uintmax_t>(size, SIZE_MAX));
    return opened;
}

byte_stream::byte_stream(std::string bytes, source from)
    : m_from(std::move(from)), m_stored_size(bytes.size()), m_stored(std::move(bytes))
{
}

byte_stream::byte_stream(byte_stream&& other) noexcept = default;
byte_stream& byte_stream::operator=(byte_stream&& other) noexcept = default;
byte_stream::~byte_stream() = default;

bool byte_stream::append_to(std::string& bytes, std::size_t count)
{
    if (!std::exchange(m_has_begun, true))
        begin();
    const std::size_t before = bytes.size();
    if (m_inflater)
        append_unpacked(bytes, count);
    else
    {
        bytes.append(m_stored, m_passed, count);
        m_passed += bytes.size() - before;
        read_file(bytes, before + count - bytes.size());
        m_consumed += bytes.size() - before;
    }
    return bytes.size() == before + count;
}

void byte_stream::begin()
{
    read_file(m_stored, gzip_mark.size());
    if (!starts_with(m_stored, gzip_mark))
        return;
    m_inflater = std::make_unique<inflater>();
    read_file(m_stored, max_file_bytes / max_growth);
}

void byte_stream::read_file(std::string& bytes, std::size_t count)
{
    for (std::size_t chunk = 0; m_file && count > 0; count -= chunk)
    {
        const std::size_t before = bytes.size();
        chunk = std::min(count, packed_chunk);
        bytes.resize(before + chunk);
        bytes.resize(before + std::fread(&bytes[before], 1, chunk, m_file.get()));
        if (const int cause = errno; std::ferror(m_file.get()) != 0)
            m_from.fail(0, std::string("cannot read the file: ") + std::strerror(cause));
        if (std::feof(m_file.get()) != 0)
            m_file.reset();
    }
}

void byte_stream::append_unpacked(std::string& bytes, std::size_t count)
{
    std::size_t filled = bytes.size();
    bytes.resize(filled + count);
    while (filled < bytes.size())
    {
        if (m_passed == m_stored.size())
        {
            m_stored.clear();
            m_passed = 0;
            read_file(m_stored, packed_chunk);
        }
        std::string_view packed = std::string_view(m_stored).substr(m_passed, packed_chunk);
        const std::size_t offered = packed.size();
        const std::size_t written =
            m_inflater->unpack(packed, &bytes[filled], bytes.size() - filled, m_from);
        if (m_inflater->has_met_other_data())
        {
            if (!std::exchange(m_has_warned, true))
                m_from.warn(0, "what follows the end of the gzip data is left out");
            break;
        }
        if (offered == 0 && written == 0)
        {
            if (!m_inflater->is_between_members())
                m_from.fail(0, "the gzip data is cut off; was the file copied whole?");
            break;
        }
        m_passed += offered - packed.size();
        m_consumed += offered - packed.size();
        m_unpacked_total += written;
        filled += written;
        check_growth();
    }
    bytes.resize(filled);
}

/// A file that begins to grow too fast is measured once, without being kept, so that it is
/// refused before it fills the memory.
void byte_stream::check_growth()
{
    if (m_unpacked_total <= max_growth * m_consumed || m_unpacked_total < max_file_bytes / 256)
        return;
    std::uintmax_t size = m_unpacked_total;
    if (m_consumed == m_passed && !std::exchange(m_was_measured, true))
    {
        inflater trial;
        std::string chunk(packed_chunk, 0);
        std::string_view packed = std::string_view(m_stored).substr(0, max_file_bytes / max_growth);
        for (size = 0; !packed.empty() && size <= max_file_bytes;)
            size += trial.unpack(packed, chunk.data(), chunk.size(), m_from);
    }
    if (size > max_file_bytes)
        m_from.fail_past_limit(0, "the file unpacks to more", max_file_bytes >> 20, "MiB");
}

double byte_stream::share_read() const
{
    const auto size = static_cast<double>(stored_size());
    return size == 0 ? 0 : std::min(static_cast<double>(m_consumed) / size, 1.0);
}

void byte_stream::check_size(std::size_t size, const char* what, std::size_t line) const
{
    if (size > max_file_bytes)
        m_from.fail_past_limit(line, std::string(what) + " is larger", max_file_bytes >> 20, "MiB");
}
} // namespace readers
