find_package(ZLIB REQUIRED)

add_library(store STATIC index_file.cpp record_file.cpp shapes.cpp unfinished_file.cpp)
target_link_libraries(store PUBLIC readers PRIVATE SQLite3::SQLite3 ZLIB::ZLIB)
