// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A lock tells whether a writer lives. A process number could not, since numbers are used again
// and a folder may be shared between machines.

#include "store/unfinished_file.hpp"

#include "readers/text/strings.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <stdexcept>
#include <string_view>

namespace store
{
namespace
{
constexpr std::string_view unfinished_prefix = ".mcst-index-";

bool is_unfinished_name(std::string_view name)
{
    return readers::starts_with(name, unfinished_prefix)
           && readers::is_digits(name.substr(unfinished_prefix.size()));
}

bool is_linked(int descriptor)
{
    struct stat facts = {};
    return fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode) && facts.st_nlink > 0;
}

void remove_if_abandoned(const std::filesystem::path& path)
{
    const int descriptor = open(path.c_str(), O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0)
        return;
    // A writer of mcst 1.1 holds only SQLite's lock, which is of another kind.
    struct flock of_sqlite = {};
    of_sqlite.l_type = F_WRLCK;
    if (fcntl(descriptor, F_GETLK, &of_sqlite) == 0 && of_sqlite.l_type == F_UNLCK
        && flock(descriptor, LOCK_EX | LOCK_NB) == 0 && is_linked(descriptor))
        unlink(path.c_str());
    close(descriptor);
}
} // namespace

unfinished_file::unfinished_file(const std::string& target)
    : m_shown(target),
      m_target(std::filesystem::weakly_canonical(std::filesystem::absolute(target)))
{
    const std::filesystem::path folder = std::filesystem::path(m_target).parent_path();
    std::error_code unlisted;
    for (std::filesystem::directory_iterator file(folder, unlisted), end; !unlisted && file != end;
         file.increment(unlisted))
        if (is_unfinished_name(file->path().filename().string()))
            remove_if_abandoned(file->path());

    long number = getpid();
    do
        m_path = folder / (std::string(unfinished_prefix) + std::to_string(number++));
    while (!try_to_make(m_path));
}

bool unfinished_file::try_to_make(const std::string& path)
{
    constexpr mode_t usual_permissions = 0644;
    m_descriptor = open(path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, usual_permissions);
    if (m_descriptor < 0 && errno != EEXIST)
        fail(errno);
    if (m_descriptor < 0)
        return false;
    // Where locks are not offered, nothing is removed either.
    flock(m_descriptor, LOCK_EX);
    if (is_linked(m_descriptor))
        return true;
    close(m_descriptor); // Another process took it for abandoned before it was locked.
    return false;
}

unfinished_file::~unfinished_file()
{
    if (!m_is_finished)
        unlink(m_path.c_str());
    close(m_descriptor);
}

void unfinished_file::finish()
{
    if (struct stat old = {}; stat(m_target.c_str(), &old) == 0)
        fchmod(m_descriptor, old.st_mode);
    if (std::rename(m_path.c_str(), m_target.c_str()) != 0)
        fail(errno);
    m_is_finished = true;
}

void unfinished_file::fail(int error) const
{
    throw std::runtime_error(m_shown + ": cannot write: " + std::strerror(error));
}
} // namespace store
