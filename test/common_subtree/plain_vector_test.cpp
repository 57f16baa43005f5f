// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The engines' vector, against the standard one.

#include "support/checks.hpp"

#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <cstdint>
#include <random>
#include <vector>

namespace
{
template <class Vector>
void check_random_edits(std::size_t longest, int rounds)
{
    std::mt19937 random(1);
    Vector own;
    std::vector<int> standard;
    for (int round = 0; round < rounds; ++round)
    {
        const std::size_t count = random() % longest;
        const std::size_t place = random() % (standard.size() + 1);
        const std::vector<int> more{round, 1, 2};
        const auto edit = [&, kind = random() % 8](auto& vector) {
            if (kind == 0)
                vector.assign(count, round);
            else if (kind == 1)
                vector.resize(count, round);
            else if (kind == 2)
                vector.push_back(vector.empty() ? round : vector.front());
            else if (kind == 3)
                vector.insert(vector.begin() + place, more.begin(), more.end());
            else if (kind == 4)
                vector.erase(vector.begin() + place / 2, vector.begin() + place);
            else if (kind == 5)
                vector.reserve(count);
            else if (kind == 6)
                vector.insert(vector.begin() + place, count % 20, round);
            else
            {
                auto copy = vector;
                vector = std::move(copy);
            }
        };
        edit(own);
        edit(standard);
        BOOST_TEST_REQUIRE(std::equal(own.begin(), own.end(), standard.begin(), standard.end()));
    }
}
} // namespace

BOOST_AUTO_TEST_SUITE(plain_vectors)

BOOST_AUTO_TEST_CASE(edits_equal_those_of_a_standard_vector)
{
    using namespace boost::graph::detail;
    check_random_edits<plain_vector<int>>(40, 2000);
    check_random_edits<line_vector<int>>(40, 2000);
    check_random_edits<plain_vector<int>>(huge_page_bytes / sizeof(int),
                                          30); // Both kinds of memory.
}

BOOST_AUTO_TEST_CASE(new_elements_and_sizes)
{
    using namespace boost::graph::detail;
    plain_vector<int> numbers{7, 7, 7};
    numbers.resize(1);
    numbers.resize(3);
    BOOST_TEST((numbers == plain_vector<int>{7, 0, 0}));
    BOOST_TEST(reinterpret_cast<std::uintptr_t>(line_vector<char>(3).data()) % cache_line_bytes
               == 0U);
    BOOST_CHECK_THROW(numbers.resize(SIZE_MAX / sizeof(int) + 2), std::length_error);
}

BOOST_AUTO_TEST_SUITE_END()
