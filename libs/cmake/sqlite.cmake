# Defines the target SQLite3::SQLite3, which older versions of CMake call SQLite::SQLite3.
find_package(SQLite3 REQUIRED)
if(NOT TARGET SQLite3::SQLite3)
    add_library(SQLite3::SQLite3 ALIAS SQLite::SQLite3)
endif()
