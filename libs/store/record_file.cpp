// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// All of the store that speaks to SQLite.

#include "store/record_file.hpp"

#include "readers/text/source.hpp"

#include <sqlite3.h>
#define ZLIB_CONST // As in the readers, with which this may be compiled as one unit.
#include <zlib.h>

#include <cstring>
#include <filesystem>
#include <fstream>
#include <utility>

namespace store
{
namespace
{
/// Covers the key too, so that no record can pass for another.
std::int64_t checksum_of(std::uint64_t number, const char* part, std::string_view bytes)
{
    const auto add = [](uLong sum, std::string_view more) {
        return more.empty()
                   ? sum
                   : crc32_z(sum, reinterpret_cast<const Bytef*>(more.data()), more.size());
    };
    return static_cast<std::int64_t>(add(add(0, std::to_string(number) + part), bytes));
}

void bind_key(sqlite3_stmt* query, std::uint64_t number, const char* part)
{
    sqlite3_reset(query);
    sqlite3_bind_int64(query, 1, static_cast<sqlite3_int64>(number));
    sqlite3_bind_text(query, 2, part, -1, SQLITE_STATIC);
}
} // namespace

record_file::record_file(const std::string& path, std::string shown, const file_kind& kind,
                         access mode)
    : m_shown(std::move(shown)), m_kind(kind), m_database(nullptr, sqlite3_close),
      m_insert(nullptr, sqlite3_finalize), m_select(nullptr, sqlite3_finalize)
{
    // SQLite gives a meaning of their own to names such as ":memory:" and "file:a".
    const std::string name = path.empty() ? path : std::filesystem::absolute(path).string();
    if (!name.empty())
        check_path_length(name, m_shown);
    sqlite3* opened = nullptr;
    const int status = sqlite3_open_v2(
        name.c_str(), &opened,
        mode == access::read ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE,
        mode == access::fill ? "unix-none" : nullptr);
    m_database.reset(opened);
    check(status);
    // A file from elsewhere gets to run no SQL of its own.
    sqlite3_db_config(opened, SQLITE_DBCONFIG_ENABLE_VIEW, 0, nullptr);
    sqlite3_db_config(opened, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, nullptr);

    if (mode == access::fill)
    {
        execute("PRAGMA journal_mode = OFF; BEGIN");
        create_table();
    }
    if (mode == access::update)
    {
        sqlite3_busy_timeout(opened, 2000); // A job that was just killed may still hold the lock.
        execute("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE");
        if (pragma("schema_version") == 0 && pragma("application_id") == 0)
            create_table();
        execute("COMMIT");
    }
    check_identity();
    m_select = prepare("SELECT checksum, bytes FROM records WHERE number = ? AND part = ?");
    m_insert = prepare(
        "INSERT OR REPLACE INTO records (number, part, checksum, bytes) VALUES (?, ?, ?, ?)");
}

void record_file::create_table()
{
    execute("PRAGMA application_id = " + std::to_string(m_kind.application_id)
            + "; PRAGMA user_version = " + std::to_string(m_kind.version)
            + "; CREATE TABLE records (number INTEGER NOT NULL, part TEXT NOT NULL, "
              "checksum INTEGER NOT NULL, bytes BLOB NOT NULL, PRIMARY KEY (number, part))");
}

void record_file::check_identity()
{
    if (pragma("application_id") != m_kind.application_id)
        fail(std::string("this is no ") + m_kind.name);
    const std::int64_t version = pragma("user_version");
    if (version > m_kind.version)
        fail("the file has format version " + std::to_string(version)
             + ", and this mcst reads up to version " + std::to_string(m_kind.version)
             + "; use a newer mcst");
    if (version < 1)
        fail_as_damaged("it has no format version");
    m_version = static_cast<int>(version);
}

void record_file::upgrade()
{
    execute("PRAGMA user_version = " + std::to_string(m_kind.version));
    m_version = m_kind.version;
}

void record_file::put(std::uint64_t number, const char* part, std::string_view bytes)
{
    sqlite3_stmt* const insert = m_insert.get();
    bind_key(insert, number, part);
    sqlite3_bind_int64(insert, 3, checksum_of(number, part, bytes));
    check(sqlite3_bind_blob64(insert, 4, bytes.empty() ? "" : bytes.data(), bytes.size(),
                              SQLITE_STATIC));
    check(sqlite3_step(insert));
}

std::optional<std::string> record_file::find(std::uint64_t number, const char* part)
{
    sqlite3_stmt* const select = m_select.get();
    bind_key(select, number, part);
    const int status = sqlite3_step(select);
    check(status);
    if (status != SQLITE_ROW)
        return std::nullopt;
    const auto* const data = static_cast<const char*>(sqlite3_column_blob(select, 1));
    std::string bytes(data, data + sqlite3_column_bytes(select, 1));
    if (sqlite3_column_int64(select, 0) != checksum_of(number, part, bytes))
        fail_as_damaged("the checksum of record " + std::to_string(number) + " (" + part
                        + ") is wrong");
    sqlite3_reset(select);
    return bytes;
}

std::string record_file::get(std::uint64_t number, const char* part)
{
    std::optional<std::string> bytes = find(number, part);
    if (!bytes)
        fail_as_damaged("record " + std::to_string(number) + " (" + part + ") is missing");
    return std::move(*bytes);
}

void record_file::begin()
{
    execute("BEGIN");
}

void record_file::commit()
{
    execute("COMMIT");
}

record_file::statement record_file::prepare(const std::string& sql)
{
    sqlite3_stmt* prepared = nullptr;
    check(sqlite3_prepare_v2(m_database.get(), sql.c_str(), -1, &prepared, nullptr));
    return {prepared, sqlite3_finalize};
}

void record_file::execute(const std::string& sql)
{
    check(sqlite3_exec(m_database.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

std::int64_t record_file::pragma(const std::string& name)
{
    const statement query = prepare("PRAGMA " + name);
    check(sqlite3_step(query.get()));
    return sqlite3_column_int64(query.get(), 0);
}

void record_file::check(int status) const
{
    if (status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE)
        return;
    const int system_error = sqlite3_system_errno(m_database.get());
    const std::string cause =
        system_error != 0 ? std::strerror(system_error) : sqlite3_errmsg(m_database.get());
    switch (status)
    {
    case SQLITE_NOTADB:
        fail(std::string("this is no ") + m_kind.name);
    case SQLITE_CORRUPT:
    case SQLITE_ERROR:
        fail_as_damaged(std::string("SQLite says: ") + sqlite3_errmsg(m_database.get()));
    case SQLITE_BUSY:
        fail("another program is using the file");
    case SQLITE_CANTOPEN:
        fail("cannot open: " + cause);
    case SQLITE_TOOBIG:
        fail("cannot write: an entry is too large for a record of SQLite");
    default:
        fail("cannot read or write: " + cause);
    }
}

void record_file::fail(const std::string& message) const
{
    throw readers::input_error(m_shown + ": " + message);
}

void record_file::fail_as_damaged(const std::string& fault) const
{
    fail("the file is damaged (" + fault + "); " + m_kind.remedy);
}

void check_path_length(const std::string& path, const std::string& shown)
{
    // SQLite follows links, and leaves room for the ending of its journal.
    const std::size_t most = sqlite3_vfs_find(nullptr)->mxPathname - std::strlen("-journal");
    const std::filesystem::path full = std::filesystem::absolute(path);
    std::error_code error;
    const std::filesystem::path real = std::filesystem::weakly_canonical(full, error);
    const std::size_t length = (error ? full : real).native().size();
    if (length > most)
        throw readers::input_error(shown + ": the path is too long: in full it has "
                                   + std::to_string(length) + " bytes, and SQLite takes at most "
                                   + std::to_string(most));
}

bool is_sqlite_file(const std::string& path)
{
    constexpr std::string_view signature = "SQLite format 3";
    std::error_code unknown;
    std::string start(signature.size(), '\0');
    if (std::filesystem::is_regular_file(path, unknown))
        std::ifstream(path, std::ios::binary)
            .read(start.data(), static_cast<std::streamsize>(start.size()));
    return start == signature;
}
} // namespace store
