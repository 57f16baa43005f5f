// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/entities.hpp"

#include "readers/text/strings.hpp"
#include "readers/text/text_list.hpp"

#include <array>
#include <charconv>
#include <cstdint>

namespace readers
{
namespace
{
/// Names of consecutive code points, with - for one that has none.
struct entity_run
{
    std::uint32_t first;
    std::string_view names;
};

constexpr std::array<entity_run, 8> entity_runs{{
    {0x22, "quot - - - amp apos"},
    {0x3c, "lt - gt"},
    {0xa0, "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
           "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 "
           "iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml "
           "Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash "
           "Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring "
           "aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve "
           "oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml"},
    {0x391, "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi "
            "Rho - Sigma Tau Upsilon Phi Chi Psi Omega"},
    {0x3b1, "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi "
            "rho sigmaf sigma tau upsilon phi chi psi omega"},
    {0x2013,
     "ndash mdash - - - lsquo rsquo sbquo - ldquo rdquo bdquo - dagger Dagger bull - - - hellip"},
    {0x2190, "larr uarr rarr darr harr"},
    {0x2260, "ne equiv - - le ge"},
}};

/// Zero if the name is unknown.
std::uint32_t code_point_of(std::string_view name)
{
    static const text_map<std::uint32_t> named = [] {
        text_map<std::uint32_t> all;
        for (auto [code, names] : entity_runs)
            for (const std::string_view listed : split(names, " "))
                all[listed] = code++;
        all["-"] = 0;
        return all;
    }();
    if (!starts_with(name, "#"))
        return named.find(name) != nullptr ? *named.find(name) : 0;
    const bool is_hex = starts_with(name, "#x") || starts_with(name, "#X");
    const char* const end = name.data() + name.size();
    std::uint32_t code = 0;
    if (std::from_chars(name.data() + (is_hex ? 2 : 1), end, code, is_hex ? 16 : 10).ptr != end)
        return 0;
    const bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
    return code > 0x10ffff || is_surrogate ? 0 : code;
}

void append_utf8(std::uint32_t code, std::string& text)
{
    const unsigned following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<unsigned, 4> lead{0, 0xc0, 0xe0, 0xf0};
    text += static_cast<char>(lead[following] | (code >> (6 * following)));
    for (unsigned left = following; left > 0; --left)
        text += static_cast<char>(0x80 | ((code >> (6 * (left - 1))) & 0x3f));
}
} // namespace

std::string decode_entities(std::string_view text)
{
    constexpr std::size_t longest = 12;
    std::string decoded;
    for (std::size_t at = 0; at < text.size(); ++at)
    {
        const std::size_t size = text[at] == '&' ? text.substr(at, longest).find(';') : nowhere;
        const std::uint32_t code =
            size == nowhere ? 0 : code_point_of(text.substr(at + 1, size - 1));
        if (code == 0)
            decoded += text[at];
        else
        {
            append_utf8(code, decoded);
            at += size;
        }
    }
    return decoded;
}
} // namespace readers
