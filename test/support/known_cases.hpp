// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the files of small cases with known answers.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_KNOWN_CASES_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_KNOWN_CASES_HPP

#include "support/checks.hpp"
#include "support/tree_case.hpp"

#include <array>
#include <fstream>
#include <optional>
#include <string>

namespace support
{
struct known_answer
{
    std::optional<int> weight;
    long long count = 0;
};

/// Reads a file of known cases, word by word.
class case_reader
{
public:
    explicit case_reader(const std::string& file) : m_in(known_answers(file)) {}

    /// "x" is `forbidden`.
    int number()
    {
        std::string word;
        m_in >> word;
        return word == "x" ? forbidden : std::stoi(word);
    }

    std::optional<int> weight()
    {
        const int read = number();
        return read == forbidden ? std::nullopt : std::optional(read);
    }

    known_answer answer() { return {weight(), number()}; }

    /// Calls `check(case)`, which must read what follows the weights. Returns the number of cases.
    template <class Check>
    int for_each_case(Check check)
    {
        const auto next = [this](int, int) { return number(); };
        int cases = 0;
        for (std::string word, name; m_in >> word >> name; ++cases)
        {
            const std::array<int, 4> size{number(), number(), number(), number()};
            const tree_case c{read_graph(size[0], size[1]), read_graph(size[2], size[3]), next,
                              next};
            BOOST_TEST_CONTEXT("case " << name)
            {
                check(c);
            }
        }
        return cases;
    }

private:
    graph read_graph(int order, int size)
    {
        pairs edges(size);
        for (auto& [a, b] : edges)
            m_in >> a >> b;
        return make_graph(order, edges);
    }

    std::ifstream m_in;
};

/// Calls `check(case, unrooted answer, answer with both roots 0)` for each case of subtrees.txt.
template <class Check>
void for_each_known_case(Check check)
{
    case_reader reader("cases/subtrees.txt");
    const int cases = reader.for_each_case([&](const tree_case& c) {
        const std::array<known_answer, 2> answers{reader.answer(), reader.answer()};
        check(c, answers[0], answers[1]);
    });
    BOOST_TEST(cases == 801);
}
} // namespace support

#endif
