// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// An SQLite file of checksummed records, which says what kind of file it is and of which version.

#ifndef COMMON_SUBTREE_STORE_RECORD_FILE_HPP
#define COMMON_SUBTREE_STORE_RECORD_FILE_HPP

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct sqlite3;
struct sqlite3_stmt;

namespace store
{
struct file_kind
{
    std::int32_t application_id;
    int version;
    const char* name;   // As in "this is no ...".
    const char* remedy; // For a damaged file.
};

/// A record is known by a number and the name of a part. Every failure throws `input_error`
/// with a message that begins with the file's name.
class record_file
{
public:
    enum class access
    {
        read,
        fill,  // An empty file that is worth nothing until `finish`.
        update // Made if missing, and locked. Each record is safe once `put` returns.
    };

    /// An empty `path` gives a temporary file that no other program sees. `shown` is for messages.
    record_file(const std::string& path, std::string shown, const file_kind& kind, access mode);

    void put(std::uint64_t number, const char* part, std::string_view bytes);
    std::optional<std::string> find(std::uint64_t number, const char* part);

    /// A record that a whole file has.
    std::string get(std::uint64_t number, const char* part);

    /// Ends `fill`, with all on the disk.
    void finish();

    [[noreturn]] void fail_as_damaged(const std::string& detail) const;

private:
    using statement = std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)>;

    void create_table();
    void check_identity();
    statement prepare(const std::string& sql);
    void execute(const std::string& sql);
    std::int64_t pragma(const std::string& name);
    void check(int status) const;
    [[noreturn]] void fail(const std::string& message) const;

    std::string m_shown;
    file_kind m_kind;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_database;
    statement m_insert;
    statement m_select;
};

/// Whether a regular file begins as every SQLite file does.
bool is_sqlite_file(const std::string& path);
} // namespace store

#endif
