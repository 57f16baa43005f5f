// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Joins the text of an exception. A chain of `+` in its place takes far longer to compile.

#ifndef BOOST_GRAPH_SUPPORT_MESSAGE_HPP
#define BOOST_GRAPH_SUPPORT_MESSAGE_HPP

#include <boost/graph/support/config.hpp>

#include <cstddef>
#include <initializer_list>
#include <string>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct message_part
{
    message_part(const char* words) : text(words) {}
    message_part(const std::string& words) : text(words.c_str()) {}
    message_part(std::size_t count) : number(count) {}

    const char* text = nullptr;
    std::size_t number = 0; // Stands for the part if there is no text.
};

BOOST_GRAPH_COLD inline std::string message(std::initializer_list<message_part> parts)
{
    std::string whole;
    for (const message_part& part : parts)
        if (part.text != nullptr)
            whole += part.text;
        else
            whole += std::to_string(part.number);
    return whole;
}

template <class Exception>
[[noreturn]] BOOST_GRAPH_COLD void throw_message(std::initializer_list<message_part> parts)
{
    throw Exception(message(parts));
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
