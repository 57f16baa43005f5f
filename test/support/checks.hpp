// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Checks and preconditions that all tests share.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_CHECKS_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_CHECKS_HPP

#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <string>

namespace support
{
inline void check_says(const std::string& text, const std::string& expected)
{
    BOOST_TEST(text.find(expected) != std::string::npos,
               "\"" << text << "\" should say: " << expected);
}

inline void report_no_exception(const std::string& expected)
{
    BOOST_ERROR("no exception, where one should say: " << expected);
}

/// Checks that `action` throws an `Exception` whose message holds `expected`.
template <class Exception, class Action>
void check_throws(const std::string& expected, Action action)
{
    try
    {
        action();
        report_no_exception(expected);
    }
    catch (const Exception& error)
    {
        check_says(error.what(), expected);
    }
}

inline constexpr const char* known_answers_variable = "COMMON_SUBTREE_KNOWN_ANSWERS";

/// A file in the folder of known answers, which is not part of the repository.
inline std::string known_answers(const std::string& file)
{
    const char* const folder = std::getenv(known_answers_variable);
    return (folder != nullptr ? folder : "") + ("/" + file);
}

/// Skips a test unless that folder is named. If it is, a missing file fails the test.
inline boost::unit_test::precondition needs_known_answers()
{
    return boost::unit_test::precondition(+[](boost::unit_test::test_unit_id) {
        return boost::test_tools::assertion_result(std::getenv(known_answers_variable) != nullptr);
    });
}
} // namespace support

#endif
