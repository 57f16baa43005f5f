// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Differences, which are applied to the first tree and held against the edits that were made.

#include "generators/edited_trees.hpp"
#include "support/applied_difference.hpp"
#include "support/checks.hpp"

#include <boost/graph/tree_difference.hpp>
#include <boost/test/unit_test.hpp>

using namespace support;

namespace
{
using labelled_forest = std::pair<directed_forest, std::vector<int>>;
using difference = boost::graph::tree_difference_result<directed_forest, directed_forest>;

difference applied_difference(const labelled_forest& before, const labelled_forest& after,
                              bool is_ordered)
{
    const auto find = [&](const auto& parameters) {
        return boost::graph::tree_difference(before.first, after.first, before.second, after.second,
                                             parameters);
    };
    difference found = is_ordered ? find(boost::graph::keep_direction().keep_order())
                                  : find(boost::graph::keep_direction());
    BOOST_TEST(
        turns_into({before.first, before.second}, {after.first, after.second}, found, is_ordered));
    return found;
}

difference applied_difference(const families::ordered_tree& before,
                              const families::ordered_tree& after, bool is_ordered)
{
    return applied_difference(families::to_directed<directed_forest>(before),
                              families::to_directed<directed_forest>(after), is_ordered);
}

/// Each letter is a vertex, and its children follow in brackets.
labelled_forest forest_of_letters(const std::string& text)
{
    labelled_forest forest;
    std::vector<std::size_t> open;
    for (const char letter : text)
        if (letter == '(')
            open.push_back(forest.second.size() - 1);
        else if (letter == ')')
            open.pop_back();
        else
        {
            const std::size_t v = add_vertex(forest.first);
            forest.second.push_back(letter);
            if (!open.empty())
                add_edge(open.back(), v, forest.first);
        }
    return forest;
}

/// The numbers of the removed, inserted, moved, relabelled and reordered, as five digits.
std::string change_counts(const std::string& before, const std::string& after,
                          bool is_ordered = false)
{
    const difference d =
        applied_difference(forest_of_letters(before), forest_of_letters(after), is_ordered);
    std::string digits;
    for (const std::size_t count : {d.removed.size(), d.inserted.size(), d.moved.size(),
                                    d.relabelled.size(), d.reordered.size()})
        digits += std::to_string(count);
    return digits;
}
} // namespace

BOOST_AUTO_TEST_SUITE(differences)

BOOST_AUTO_TEST_CASE(each_kind_of_change)
{
    BOOST_TEST(change_counts("f(s(a)s(b)s(c))", "f(s(a)s(b)s(c))", true) == "00000");
    BOOST_TEST(change_counts("f(s(a)s(b)s(c))", "f(i(s(a)s(b)s(c)))") == "01300");
    BOOST_TEST(change_counts("f(s(a)s(b))", "f(s(a)s(c))") == "00010");
    BOOST_TEST(change_counts("-(ab)", "-(ba)") == "00000");
    BOOST_TEST(change_counts("-(ab)", "-(ba)", true) == "00001");
    BOOST_TEST(change_counts("l(abcde)", "l(bcdea)", true) == "00001");
    BOOST_TEST(change_counts("l(abcde)", "l(edcba)", true) == "00004");
    BOOST_TEST(change_counts("r(s(aa)t(b))", "s(aa)") == "30100");
}

BOOST_AUTO_TEST_CASE(forests_and_empty_graphs)
{
    BOOST_TEST(change_counts("a(bb)c(d)", "c(d)a(bb)", true) == "00000");
    BOOST_TEST(change_counts("a(bb)c(d)", "a(bbc(d))") == "00100");
    BOOST_TEST(change_counts("", "a(b)c") == "03000");
    BOOST_TEST(change_counts("a(b)", "") == "20000");

    const labelled_forest two = forest_of_letters("a(b)c");
    check_throws<std::invalid_argument>("keep_direction", [&] {
        boost::graph::tree_difference(two.first, two.first, two.second, two.second,
                                      boost::graph::keep_ancestry(0, 0));
    });
}

BOOST_AUTO_TEST_CASE(labels_that_do_not_repeat_are_names)
{
    BOOST_TEST(change_counts("r(ab)", "r(ac)") == "11000");
    BOOST_TEST(change_counts("r(p(abc))", "r(q(abd))") == "11010");
    BOOST_TEST(change_counts("r(p(ab))", "r(q(ad))") == "22100");
    BOOST_TEST(change_counts("r(p(q(a)))", "s(t(u(a)))") == "00030");
    BOOST_TEST(change_counts("a(b(c))", "c(b(a))") == "00300");
}

BOOST_AUTO_TEST_CASE(a_predicate_and_candidates_forbid_pairs)
{
    const labelled_forest before = forest_of_letters("f(s(a)s(b))");
    const labelled_forest after = forest_of_letters("f(s(a)s(c))");
    const auto changes_with = [&](const auto& parameters) {
        return count_changes(boost::graph::tree_difference(before.first, after.first, before.second,
                                                           after.second, parameters.roots(0, 0)));
    };
    BOOST_TEST(changes_with(boost::graph::vertices_equivalent(
                   [&](auto u, auto x) { return before.second[u] == after.second[x]; }))
               == 2U);
    const std::vector<std::vector<int>> crossed{{0}, {3}, {4}, {1}, {2}};
    BOOST_TEST(changes_with(boost::graph::candidates(crossed)) == 2U);
}

BOOST_AUTO_TEST_CASE(no_more_changes_than_were_made)
{
    std::mt19937 random(1);
    for (const bool is_ordered : {false, true})
    {
        std::size_t made = 0;
        std::size_t found = 0;
        for (int round = 0; round < 60; ++round)
        {
            const int order = round % 10 == 0 ? 600 : 10 + round;
            const families::ordered_tree before(round % 3 == 0
                                                    ? families::with_hubs(order, 2, random)
                                                    : families::random_tree(order, random),
                                                round % 2 == 0 ? 4 : 8, random);
            families::ordered_tree after = before;
            for (int edit = 0; edit <= order / 30; ++edit)
                made += families::edit_once(after, random);
            found += count_changes(applied_difference(before, after, is_ordered));
        }
        BOOST_TEST_MESSAGE(found << " changes for " << made);
        BOOST_TEST(found <= made);
    }
}

BOOST_AUTO_TEST_CASE(unrelated_trees_give_a_valid_difference)
{
    std::mt19937 random(2);
    for (int round = 0; round < 40; ++round)
    {
        const auto draw = [&] {
            const int order = 1 + families::below(round % 10 < 2 ? 300 : 20, random);
            return families::ordered_tree(round % 4 < 2 ? families::path_like(order, random)
                                                        : families::random_tree(order, random),
                                          1 + 3 * round, random);
        };
        const families::ordered_tree before = draw();
        applied_difference(before, draw(), round % 2 == 0);
    }
}

// No subtree is unique here, and a table of all pairs would not fit in the limit.
BOOST_AUTO_TEST_CASE(repeated_parts_and_long_lists_need_no_table)
{
    std::mt19937 random(3);
    const families::ordered_tree part(families::random_tree(300, random), 5, random);
    families::ordered_tree copies(families::star(1), 1, random);
    for (int copy = 0; copy < 8; ++copy)
    {
        const int first = copies.size();
        for (int v = 0; v < part.size(); ++v)
            copies.attach(copies.add_vertex(part.labels[v]), v == 0 ? 0 : first + part.parent[v],
                          0);
    }
    const families::ordered_tree bits(families::star(3000), 2, random);
    for (const families::ordered_tree& before : {copies, bits})
    {
        families::ordered_tree after = before;
        std::size_t made = 0;
        for (int edit = 0; edit < 10; ++edit)
            made += families::edit_once(after, random);
        const auto a = families::to_directed<directed_forest>(before);
        const auto b = families::to_directed<directed_forest>(after);
        const auto found = boost::graph::tree_difference(
            a.first, b.first, a.second, b.second,
            boost::graph::keep_direction().keep_order().memory_limit(1 << 20));
        BOOST_TEST(turns_into({a.first, a.second}, {b.first, b.second}, found, true));
        BOOST_TEST(count_changes(found) <= 2 * made);
    }
}

// Past 8,192 changed vertices in each tree, the records are paired by their unique leaves alone.
BOOST_AUTO_TEST_CASE(a_change_in_every_record)
{
    for (const int records : {100, 3000})
    {
        const auto list_at = [&](int time) {
            labelled_forest list{directed_forest(1), {0}};
            const auto add = [&](std::size_t parent, int label) {
                add_edge(parent, list.second.size(), list.first);
                list.second.push_back(label);
                return list.second.size() - 1;
            };
            for (int i = 0; i < records; ++i)
            {
                const std::size_t record = add(0, 1);
                add(add(record, 2), 10 + (time == 4 ? i : records - 1 - i));
                add(add(record, 3), time);
            }
            return list;
        };
        const difference found = applied_difference(list_at(4), list_at(5), false);
        BOOST_TEST(found.relabelled.size() == static_cast<std::size_t>(records));
        BOOST_TEST(count_changes(found) == static_cast<std::size_t>(records));
    }
}

BOOST_AUTO_TEST_CASE(what_does_not_fit_in_memory_is_solved_in_parts)
{
    std::mt19937 random(4);
    const auto draw = [&] {
        return families::to_directed<directed_forest>(
            {families::with_hubs(1500, 1, random), 5, random});
    };
    const labelled_forest a = draw();
    const labelled_forest b = draw();
    const auto found = boost::graph::tree_difference(
        a.first, b.first, a.second, b.second, boost::graph::keep_direction().memory_limit(100000));
    BOOST_TEST(turns_into({a.first, a.second}, {b.first, b.second}, found, false));
    BOOST_TEST(count_changes(found) < 2 * count_changes(applied_difference(a, b, false)));
}

BOOST_AUTO_TEST_SUITE_END()
