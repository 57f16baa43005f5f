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
        fill,  // An empty file, not locked, that is worth nothing until `commit`.
        update // Made if missing, and locked. Each record is safe once `put` returns.
    };

    /// An empty `path` gives a temporary file that no other program sees. `shown` is for messages.
    record_file(const std::string& path, std::string shown, const file_kind& kind, access mode);

    /// Of the file. It may be below that of its kind.
    int version() const { return m_version; }

    /// Gives the file the version of its kind.
    void upgrade();

    /// Replaces a record of the same number and part.
    void put(std::uint64_t number, const char* part, std::string_view bytes);
    std::optional<std::string> find(std::uint64_t number, const char* part);

    /// A record that a whole file has.
    std::string get(std::uint64_t number, const char* part);

    /// What is put between these two is on the disk afterwards, whole or not at all. `fill` has
    /// begun already.
    void begin();
    void commit();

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
    int m_version = 0;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_database;
    statement m_insert;
    statement m_select;
};

/// Throws if the full path is longer than SQLite allows.
void check_path_length(const std::string& path, const std::string& shown);

/// Whether a regular file begins as every SQLite file does.
bool is_sqlite_file(const std::string& path);
} // namespace store

#endif
