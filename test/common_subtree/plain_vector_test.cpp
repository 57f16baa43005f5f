// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The engines' vector, against the standard one.

#include "support/checks.hpp"

#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <random>
#include <thread>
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

BOOST_AUTO_TEST_CASE(elements_that_do_not_divide_the_memory_stay_within_it)
{
    boost::graph::detail::plain_vector<std::array<int, 7>> rows(1);
    for (int row = 1; row < 1000; ++row)
    {
        rows.push_back({row});
        BOOST_TEST_REQUIRE(rows.size() <= rows.capacity());
    }
    for (int row = 0; row < 1000; ++row)
        BOOST_TEST_REQUIRE(rows[row][0] == row);
}

// Several times what a thread keeps, in sizes on both sides of the largest that it keeps.
BOOST_AUTO_TEST_CASE(arrays_outlive_their_threads_and_never_share_memory)
{
    using numbers = boost::graph::detail::plain_vector<int>;
    std::vector<numbers> arrays(400);
    std::mt19937 random(1);
    for (int round = 0; round < 6; ++round)
    {
        std::thread([&] {
            thread_local numbers made_first; // So it is freed after the thread's spare memory.
            made_first.resize(10);
            for (int i = 0; i < 400; ++i)
                if (round == 0 || random() % 4 != 0)
                    arrays[i] = numbers();
            for (int i = 0; i < 400; ++i)
                arrays[i].resize(random() % (i % 2 == 0 ? 50 : 5000), i);
        }).join();
        for (int i = 0; i < 400; ++i)
            BOOST_TEST_REQUIRE(std::count(arrays[i].begin(), arrays[i].end(), i)
                               == static_cast<std::ptrdiff_t>(arrays[i].size()));
    }
}

#ifndef BOOST_GRAPH_NO_SPARE_MEMORY
BOOST_AUTO_TEST_CASE(a_thread_reuses_only_memory_that_is_large_enough)
{
    using namespace boost::graph::detail;
    bool reuses = false;
    bool reuses_too_little = true;
    std::thread([&] {
        const memory_stretch first = take_memory(100);
        give_memory(first);
        // As from a file that was built without spare memory.
        give_memory({::operator new(first.bytes + 1), first.bytes + 1});
        const memory_stretch longer = take_memory(first.bytes + 1);
        const memory_stretch again = take_memory(first.bytes);
        reuses = again.first == first.first;
        reuses_too_little = longer.first == first.first;
        give_memory(longer);
        give_memory(again);
    }).join();
    BOOST_TEST(reuses);
    BOOST_TEST(!reuses_too_little);
}
#endif

BOOST_AUTO_TEST_SUITE_END()
