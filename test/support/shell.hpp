// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Runs the tool as its users do. Its path is the argument after "--".

#ifndef COMMON_SUBTREE_TEST_SUPPORT_SHELL_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_SHELL_HPP

#include "support/checks.hpp"

#include <nlohmann/json.hpp>

#include <sys/wait.h>

#include <filesystem>
#include <fstream>
#include <iterator>

namespace support
{
using nlohmann::json;
namespace fs = std::filesystem;

/// A shell in an empty folder.
struct shell
{
    shell()
    {
        std::string name = fs::temp_directory_path() / "mcst-test-XXXXXX";
        const auto& suite = boost::unit_test::framework::master_test_suite();
        BOOST_TEST_REQUIRE(suite.argc == 2, "run as: tool_test -- PATH_OF_MCST");
        BOOST_TEST_REQUIRE((mkdtemp(name.data()) != nullptr));
        tool = fs::absolute(suite.argv[1]);
        folder = name;
        write("a.nwk", "(a,b,(c,d)x)r;\n(p,q,r);");
        write("b.NWK", "(a,(c,e)x,f)r;");
    }
    shell(const shell&) = delete;
    shell& operator=(const shell&) = delete;
    ~shell() { fs::remove_all(folder); }

    void write(const std::string& name, const std::string& text) const
    {
        std::ofstream(folder / name) << text;
    }

    std::string read(const std::string& name) const
    {
        std::ifstream in(folder / name);
        return {std::istreambuf_iterator<char>(in), {}};
    }

    int run(const std::string& command)
    {
        const int status =
            std::system(("MCST='" + tool + "'; mcst() { \"$MCST\" \"$@\"; }; cd '" + folder.string()
                         + "' && { " + command + "; } >.out 2>.err")
                            .c_str());
        out = read(".out");
        err = read(".err");
        return WEXITSTATUS(status);
    }

    json answer(const std::string& command)
    {
        const int status = run(command + " --json");
        BOOST_TEST_REQUIRE(status == 0, command << ": " << err);
        return json::parse(out);
    }

    void check_fails(const std::string& command, int status, const std::string& expected)
    {
        BOOST_TEST(run(command) == status, command);
        check_says(err, expected);
        BOOST_TEST(out.empty());
    }

    void write_star(int leaves) const
    {
        write("star.nwk", "(" + std::string(leaves - 1, ',') + ");");
    }

    std::string tool;
    fs::path folder;
    std::string out;
    std::string err;
};

inline bool equals(const json& found, const char* expected)
{
    return found == json::parse(expected);
}
} // namespace support

#endif
