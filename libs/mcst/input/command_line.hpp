// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// How a command declares its options. Only command_line.cpp sees the parser, which is slow to
// compile.

#ifndef COMMON_SUBTREE_MCST_INPUT_COMMAND_LINE_HPP
#define COMMON_SUBTREE_MCST_INPUT_COMMAND_LINE_HPP

#include <any>
#include <cstddef>
#include <functional>
#include <limits>
#include <list>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace CLI
{
class App;
class Option;
} // namespace CLI

namespace mcst
{
/// Ends the tool with status 2. Any other exception ends it with status 1.
struct usage_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

/// A declared option. The options that it names must have been declared before it.
class option
{
public:
    explicit option(CLI::Option* parsed) : m_parsed(parsed) {}

    option needs(const std::string& other) const;
    option excludes(const std::string& other) const;
    option required() const;
    option hidden() const;

    /// For the name of a file, in any letter case.
    option ends_in(const std::string& ending) const;

    /// `objection` returns what is wrong with a value, or an empty string.
    option check(std::function<std::string(const std::string&)> objection) const;

private:
    CLI::Option* m_parsed;
};

/// The options of one command. Each is stored in a variable that must outlive the parsing.
class command_line
{
public:
    using name = const std::string&;
    using help = const std::string&;
    using words = std::vector<std::string>;

    static constexpr std::size_t any_count = 1000000000000000000;
    static constexpr double unbounded = std::numeric_limits<double>::infinity();

    explicit command_line(CLI::App& parser) : m_parser(&parser) {}

    /// A new object that lives as long as the command, to store its options in.
    template <class Options>
    Options& make()
    {
        return m_owned.emplace_back().emplace<Options>();
    }

    option argument(name, std::string& value, help);
    option arguments(name, std::vector<std::string>& values, help);
    option flag(name, bool& value, help);
    option flag(name, std::function<void()> on_given, help);

    /// `kind` stands for the value in the help, as FILE does.
    option text(name, const std::string& kind, std::string& value, help);

    /// A whole number from 1 to `most`.
    option count(name, std::size_t& value, help, std::size_t most = any_count);

    /// A finite number from `least` to `most`, either of which may be infinite.
    option number(name, std::optional<double>& value, help, double least = -unbounded,
                  double most = unbounded);
    option number(name, double& value, help, double least);

    /// One of some words, in any letter case. `on_given` gets its place among them.
    option choice(name, const words& allowed, std::function<void(std::size_t)> on_given, help);
    option choice(name, const words& allowed, std::string& value, help);

    /// The heading in the help of the options that are declared from now on.
    void heading(const std::string& title);

    /// The text at the end of the help.
    void footer(const std::string& text) { m_footer = text; }
    const std::string& footer() const { return m_footer; }

    /// An option that is declared already.
    option find(name) const;

    bool has(name) const;

    /// False also for an option that this command does not have.
    bool was_given(name) const;

    /// For an option that cannot take effect: throws `usage_error` if it was given. `reason`
    /// follows "OPTION has no effect", as "without --all" or "on an index" do.
    void refuse_if_given(name, const std::string& reason) const;

    /// For an option that only asks for what is so anyway.
    void warn_if_given(name, const std::string& reason) const;

    /// Adds a step to what the command does. The steps run in order, once all options are stored.
    void then(std::function<void()> step) { m_steps.push_back(std::move(step)); }
    void run() const;

private:
    CLI::App* m_parser;
    std::string m_footer;
    std::list<std::any> m_owned;
    std::vector<std::function<void()>> m_steps;
};

inline void declare_json(command_line& line, bool& json)
{
    line.flag("--json", json, "Print one JSON object");
}

struct command
{
    const char* name;
    const char* summary;
    void (*declare)(command_line&);
};

struct program
{
    std::string name;
    std::string summary;
    std::string version;
    std::string footer;
    std::vector<command> commands;
};

/// Runs the command that the arguments name, or prints the help or the version.
void run(const program& tool, int argc, char** argv);
} // namespace mcst

#endif
