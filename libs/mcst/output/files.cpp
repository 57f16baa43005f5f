// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A file is written under another name in its folder, and then renamed.

#include "mcst/output/files.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <stdexcept>

namespace mcst
{
namespace
{
namespace fs = std::filesystem;

[[noreturn]] void refuse_file(const std::string& path, const std::string& cause)
{
    throw std::runtime_error(path + ": cannot write: " + cause);
}

/// Follows symbolic links, also to a file that does not exist yet, so that the links stay.
fs::path target_of(const std::string& path)
{
    constexpr int most_links = 40;
    fs::path target = path;
    for (int links = 0; links < most_links; ++links)
    {
        std::error_code is_no_link;
        const fs::path next = fs::read_symlink(target, is_no_link);
        if (is_no_link)
            return target;
        target = target.parent_path() / next;
    }
    refuse_file(path, std::strerror(ELOOP));
}

/// Returns `errno`, or zero.
int write_and_rename(const fs::path& target, std::string_view bytes)
{
    fs::path temporary;
    std::FILE* file = nullptr;
    for (long number = getpid(); file == nullptr; ++number)
    {
        temporary = target.parent_path() / (".mcst-" + std::to_string(number));
        file = std::fopen(temporary.c_str(), "wbx");
        if (file == nullptr && errno != EEXIST)
            return errno;
    }
    if (struct stat old = {}; stat(target.c_str(), &old) == 0)
        fchmod(fileno(file), old.st_mode);
    int error = std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() ? 0 : errno;
    if (std::fclose(file) != 0 && error == 0)
        error = errno;
    if (error == 0 && std::rename(temporary.c_str(), target.c_str()) != 0)
        error = errno;
    if (error != 0)
        std::remove(temporary.c_str());
    return error;
}
} // namespace

void check_writable(const std::string& path)
{
    const fs::path target = target_of(path);
    struct stat found = {};
    const bool exists = stat(target.c_str(), &found) == 0;
    if (!exists && errno != ENOENT)
        refuse_file(path, errno == ENOTDIR ? "its path leads through a file that is no folder"
                                           : std::strerror(errno));
    if (exists && !S_ISREG(found.st_mode))
        refuse_file(path, S_ISDIR(found.st_mode) ? "it is a folder" : "it is no regular file");

    const std::string folder = target.has_parent_path() ? target.parent_path().string() : ".";
    if (access(folder.c_str(), W_OK) != 0)
    {
        const int error = errno;
        const std::string what = error == ENOENT   ? " does not exist"
                                 : error == EACCES ? " is read-only"
                                                   : std::string(": ") + std::strerror(error);
        refuse_file(path, "the folder \"" + folder + '"' + what);
    }
    if (exists && access(target.c_str(), W_OK) != 0)
        refuse_file(path, errno == EACCES ? "the file is read-only" : std::strerror(errno));
}

void replace_file(const std::string& path, std::string_view bytes)
{
    const fs::path target = target_of(path);
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const int error = write_and_rename(target, bytes);
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    if (error != 0)
        refuse_file(path, std::strerror(error));
}
} // namespace mcst
