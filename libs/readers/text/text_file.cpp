// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/text_file.hpp"

#include "readers/text/strings.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <string_view>
#include <utility>

namespace readers
{
namespace
{
using namespace std::string_view_literals;

constexpr std::size_t chunk_bytes = 1 << 16;

/// A few letters of a code page can be valid UTF-8 by chance, so this much is looked at.
constexpr std::size_t sample_bytes = 1 << 23;

/// Null if the encoding is unknown.
std::shared_ptr<void> open_converter(const std::string& encoding)
{
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        return nullptr;
    return {opened, iconv_close};
}

struct conversion
{
    std::string text; // Up to the first bytes that are invalid.
    std::size_t used; // How many bytes that is.
    bool valid;
};

/// Unless the bytes are the file's last, they may end within a letter.
conversion convert(std::string& bytes, void* converter, bool are_last)
{
    conversion result{{}, 0, true};
    std::array<char, 4096> chunk{};
    char* in = bytes.data();
    std::size_t left = bytes.size();
    for (int error = E2BIG; error == E2BIG;)
    {
        char* out = chunk.data();
        std::size_t room = chunk.size();
        // Without input, iconv hands over a letter that it held back for a combining mark.
        const bool flushes = left == 0 && are_last;
        error =
            iconv(converter, flushes ? nullptr : &in, &left, &out, &room) == nowhere ? errno : 0;
        result.text.append(chunk.data(), out);
        result.valid = error != EILSEQ && (error != EINVAL || !are_last);
        if (error == 0 && are_last && !flushes)
            error = E2BIG;
    }
    result.used = bytes.size() - left;
    // glibc lets through UTF-8 for numbers above the last code point.
    for (std::size_t at = 0; at + 1 < result.text.size(); ++at)
        if ((result.text[at] & 0xf0) == 0xf0 && result.text.compare(at, 2, "\xf4\x90") >= 0)
            return {result.text.substr(0, at), at, false};
    return result;
}

bool is_ascii(std::string_view bytes)
{
    char all = 0;
    for (const char c : bytes)
        all = static_cast<char>(all | c);
    return (all & 0x80) == 0;
}

void refuse_archives(std::string_view bytes, const source& from)
{
    if (starts_with(bytes, "PK\x03\x04"))
        from.fail(0,
                  "the file is compressed with zip, or a workbook; unpack it or save it as text");
    if (bytes.size() > 262 && bytes.substr(257, 5) == "ustar" && contains(bytes.substr(0, 257), 0))
        from.fail(0, "the file is a tar archive; unpack it and name the file that holds the trees");
    const bool is_bzip2 = starts_with(bytes, "BZh") && bytes.find("1AY&SY") == 4;
    if (is_bzip2 || starts_with(bytes, "\xfd\x37zXZ") || starts_with(bytes, "\x28\xb5\x2f\xfd")
        || starts_with(bytes, "\x1f\x8b"))
        from.fail(0, "the file is compressed, and not just once with gzip; unpack it first");
}

/// By a byte-order mark, or by the zero bytes that ASCII has in UTF-16. Empty if neither tells.
std::string marked_encoding(std::string_view bytes)
{
    constexpr std::array<std::pair<std::string_view, const char*>, 5> marks{
        {{"\xef\xbb\xbf"sv, "UTF-8"},
         {"\xff\xfe\0\0"sv, "UTF-32LE"},
         {"\0\0\xfe\xff"sv, "UTF-32BE"},
         {"\xff\xfe"sv, "UTF-16LE"},
         {"\xfe\xff"sv, "UTF-16BE"}}};
    for (const auto& [mark, name] : marks)
        if (starts_with(bytes, mark))
            return name;
    bytes = bytes.substr(0, 1024);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < bytes.size(); ++at)
        zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    if (zeros[1] > bytes.size() / 4 + zeros[0])
        return "UTF-16LE";
    return zeros[0] > bytes.size() / 4 + zeros[1] ? "UTF-16BE" : "";
}

/// What an XML declaration states. Editors that save in another encoding leave it as it was.
std::string declared_encoding(std::string_view bytes)
{
    if (!starts_with(bytes, "<?xml"))
        return "";
    const auto words =
        split(bytes.substr(0, std::min<std::size_t>(bytes.find('>'), 200)), " \t\r\n=\"'");
    const auto key = std::find(words.begin(), words.end(), "encoding");
    if (key == words.end() || key + 1 == words.end() || starts_with(lower_case(key[1]), "utf"))
        return "";
    return std::string(key[1]);
}

/// Turns CR LF and CR into LF. `after_return` links one chunk of a text to the next.
void unify_line_ends(std::string& text, bool& after_return)
{
    if (!after_return && !contains(text, '\r'))
        return;
    std::size_t kept = 0;
    for (const char c : text)
    {
        if (c != '\n' || !after_return)
            text[kept++] = c == '\r' ? '\n' : c;
        after_return = c == '\r';
    }
    text.resize(kept);
}
} // namespace

text_decoder::text_decoder(byte_stream bytes, std::string encoding)
    : m_bytes(std::move(bytes)), m_code_page(std::move(encoding))
{
}

bool text_decoder::next(std::string& chunk)
{
    if (!std::exchange(m_has_begun, true))
        begin();
    fill(chunk_bytes);
    if (m_raw.empty() && m_has_ended)
        return false;
    // Escapes and zero bytes are how ISO-2022 and UTF-16 write other letters with ASCII's bytes.
    if (m_encoding.empty()
        && (!is_ascii(m_raw)
            || (!m_code_page.empty() && (contains(m_raw, '\x1b') || contains(m_raw, 0)))))
        choose_encoding();

    bool valid = true;
    if (m_encoding.empty())
    {
        chunk.swap(m_raw);
        m_raw.clear();
    }
    else
    {
        conversion result = convert(m_raw, m_converter.get(), m_has_ended);
        chunk = std::move(result.text);
        m_raw.erase(0, result.used);
        valid = result.valid;
    }
    tidy(chunk);
    if (!valid && !m_is_guess)
        m_bytes.from().fail(m_line, "these bytes are not valid " + m_encoding
                                        + "; name the file's encoding with --encoding");
    if (!valid)
        fall_back(m_line);
    return true;
}

void text_decoder::fill(std::size_t size)
{
    if (!m_has_ended && m_raw.size() < size)
        m_has_ended = !m_bytes.append_to(m_raw, size - m_raw.size());
}

void text_decoder::begin()
{
    fill(chunk_bytes);
    refuse_archives(m_raw, m_bytes.from());
    if (const std::string marked = marked_encoding(m_raw); !marked.empty())
        use(marked);
    else if (m_code_page.empty())
        m_code_page = declared_encoding(m_raw);
}

void text_decoder::choose_encoding()
{
    while (!m_has_ended && m_raw.size() < sample_bytes)
        fill(m_raw.size() + chunk_bytes);
    conversion trial = convert(m_raw, open_converter("UTF-8").get(), m_has_ended);
    if (trial.valid && !is_ascii(m_raw))
    {
        use("UTF-8");
        m_is_guess = true;
        return;
    }
    bool after_return = m_after_return;
    unify_line_ends(trial.text, after_return);
    fall_back(m_line + line_at(trial.text, nowhere) - 1);
}

void text_decoder::fall_back(std::size_t line)
{
    if (m_code_page.empty() && contains(m_raw, 0))
        m_bytes.from().fail(0, "the file holds a zero byte, so it is not text");
    if (m_code_page.empty())
        m_bytes.from().warn(line, "this is not UTF-8, so the file is read as Windows-1252; name "
                                  "another code page with --encoding");
    use(m_code_page.empty() ? "WINDOWS-1252" : m_code_page);
}

void text_decoder::use(const std::string& encoding)
{
    m_converter = open_converter(encoding);
    if (!m_converter)
        m_bytes.from().fail(0, "the encoding " + quote(encoding)
                                   + " is unknown; `iconv -l` lists the names");
    m_encoding = encoding;
    m_is_guess = false;
}

void text_decoder::tidy(std::string& chunk)
{
    unify_line_ends(chunk, m_after_return);
    if (const std::string_view mark = "\ufeff";
        std::exchange(m_is_first_chunk, false) && starts_with(chunk, mark))
        chunk.erase(0, mark.size());
    if (m_has_ended && !chunk.empty() && chunk.back() == '\x1a') // The end-of-file mark of DOS.
        chunk.pop_back();
    const std::size_t zero = chunk.find('\0');
    m_line += line_at(chunk, zero) - 1;
    if (zero != nowhere)
        m_bytes.from().fail(m_line, "the file holds a zero byte, so it is not text");
}

bool is_known_encoding(const std::string& name)
{
    return !name.empty() && open_converter(name) != nullptr;
}

std::string read_bytes(const std::string& path, const source& from)
{
    byte_stream stream = byte_stream::open(path, from);
    stream.check_size(stream.stored_size());
    std::string bytes;
    bytes.reserve(stream.stored_size());
    std::string chunk;
    for (bool has_more = true; has_more; chunk.clear())
    {
        has_more = stream.append_to(chunk, chunk_bytes);
        stream.check_size(bytes.size() + chunk.size());
        bytes += chunk;
    }
    return bytes;
}
} // namespace readers
