// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Joins the text of an exception. A chain of `+` in its place takes far longer to compile.

#ifndef BOOST_GRAPH_SUPPORT_MESSAGE_HPP
#define BOOST_GRAPH_SUPPORT_MESSAGE_HPP

#include <boost/graph/support/config.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct message_part
{
    message_part(const char* words) : text(words) {}
    message_part(const std::string& words) : text(words.c_str()) {}
    message_part(std::size_t count) : number(count) {}

    template <class Signed, std::enable_if_t<std::is_signed_v<Signed>, int> = 0>
    message_part(Signed value)
        : number(value < 0 ? 0 - std::uintmax_t(value) : std::uintmax_t(value)),
          is_negative(value < 0)
    {
    }

    const char* text = nullptr;
    std::uintmax_t number = 0; // Stands for the part if there is no text.
    bool is_negative = false;
};

BOOST_GRAPH_COLD inline std::string message(std::initializer_list<message_part> parts)
{
    std::string whole;
    for (const message_part& part : parts)
        if (part.text != nullptr)
            whole += part.text;
        else
            whole.append(part.is_negative ? "-" : "").append(std::to_string(part.number));
    return whole;
}

template <class Exception>
[[noreturn]] BOOST_GRAPH_COLD void throw_message(std::initializer_list<message_part> parts)
{
    throw Exception(message(parts));
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
