// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text_file.hpp"

#include "readers/strings.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <string_view>
#include <utility>

namespace readers
{
namespace
{
using namespace std::string_view_literals;

constexpr std::size_t chunk_bytes = 1 << 16;

struct conversion
{
    std::string text; // Up to the first bytes that are invalid.
    bool complete;
};

conversion convert(std::string& bytes, const std::string& encoding, const source& from)
{
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        from.fail(0, "the encoding " + quote(encoding) + " is unknown; `iconv -l` lists the names");
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    conversion result{{}, true};
    std::string chunk(chunk_bytes, 0);
    char* in = bytes.data();
    for (std::size_t left = bytes.size(); left > 0 && result.complete;)
    {
        char* out = chunk.data();
        std::size_t room = chunk.size();
        result.complete = iconv(opened, &in, &left, &out, &room) != nowhere || errno == E2BIG;
        result.text.append(chunk.data(), out);
    }
    // glibc lets through UTF-8 for numbers above the last code point.
    for (std::size_t at = 0; at + 1 < result.text.size(); ++at)
        if ((result.text[at] & 0x80) != 0 && result.text.compare(at, 2, "\xf4\x90") >= 0)
            return {result.text.substr(0, at), false};
    return result;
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

std::string with_line_feeds(std::string text)
{
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at)
        if (text[at] != '\r' || text[at + 1] != '\n')
            text[kept++] = text[at] == '\r' ? '\n' : text[at];
    text.resize(kept);
    return text;
}

std::size_t last_line(const conversion& partial)
{
    return line_at(with_line_feeds(partial.text), nowhere);
}
} // namespace

std::string read_bytes(const std::string& path, const source& from)
{
    const auto check_size = [&](std::uintmax_t size) {
        if (size > max_file_bytes)
            from.fail(0, "the file is larger than the limit of "
                             + std::to_string(max_file_bytes >> 20) + " MiB");
    };
    std::string bytes;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(nullptr, std::fclose);
    if (path != "-")
    {
        opened.reset(std::fopen(path.c_str(), "rb"));
        if (!opened)
            from.fail(0, std::string("cannot open the file: ") + std::strerror(errno));
        std::error_code no_size;
        if (const std::uintmax_t size = std::filesystem::file_size(path, no_size); !no_size)
        {
            check_size(size);
            bytes.reserve(size);
        }
    }
    std::FILE* const file = opened ? opened.get() : stdin;
    std::string chunk(chunk_bytes, 0);
    while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file))
    {
        check_size(bytes.size() + count);
        bytes.append(chunk, 0, count);
    }
    if (std::ferror(file) != 0)
        from.fail(0, std::string("cannot read the file: ") + std::strerror(errno));
    return bytes;
}

std::string decode_text(std::string bytes, const std::string& encoding, const source& from)
{
    if (starts_with(bytes, "\x1f\x8b") || starts_with(bytes, "PK\x03\x04"))
        from.fail(0, "the file is compressed, or a workbook; unpack it or save it as text");
    std::string known = marked_encoding(bytes);
    if (known.empty())
        known = encoding.empty() ? declared_encoding(bytes) : encoding;

    conversion result = convert(bytes, known.empty() ? "UTF-8" : known, from);
    if (!result.complete && known.empty() && !contains(bytes, 0))
    {
        from.warn(last_line(result), "this is not UTF-8, so the file is read as Windows-1252; name "
                                     "another code page with --encoding");
        result = convert(bytes, known = "WINDOWS-1252", from);
    }
    if (contains(known.empty() ? bytes : result.text, 0))
        from.fail(line_at(result.text, result.text.find('\0')),
                  "the file holds a zero byte, so it is not text");
    if (!result.complete)
        from.fail(last_line(result), "these bytes are not valid " + known
                                         + "; name the file's encoding with --encoding");

    std::string text = with_line_feeds(std::move(result.text));
    if (const std::string_view mark = "\ufeff"; starts_with(text, mark))
        text.erase(0, mark.size());
    if (!text.empty() && text.back() == '\x1a') // The end-of-file mark of DOS.
        text.pop_back();
    return text;
}
} // namespace readers
