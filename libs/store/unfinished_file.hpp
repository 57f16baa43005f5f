// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A hidden file that takes the place of another once it is whole.

#ifndef COMMON_SUBTREE_STORE_UNFINISHED_FILE_HPP
#define COMMON_SUBTREE_STORE_UNFINISHED_FILE_HPP

#include <string>

namespace store
{
/// It is locked while this object lives. So one that nobody has locked was left by a process that
/// was killed, and the next to be made in that folder removes it.
class unfinished_file
{
public:
    /// Makes an empty file in the folder of `target`, or of what that links to.
    explicit unfinished_file(const std::string& target);
    unfinished_file(const unfinished_file&) = delete;
    unfinished_file& operator=(const unfinished_file&) = delete;

    /// Removes the file unless it was finished.
    ~unfinished_file();

    const std::string& path() const { return m_path; }

    /// Gives it the name of the target, and its permissions if it exists.
    void finish();

private:
    bool try_to_make(const std::string& path);
    [[noreturn]] void fail(int error) const;

    std::string m_shown;
    std::string m_target;
    std::string m_path;
    int m_descriptor = -1;
    bool m_is_finished = false;
};
} // namespace store

#endif
