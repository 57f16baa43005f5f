// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The command line, by CLI11.

#include "mcst/input/command_line.hpp"

#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"

#include <CLI/CLI.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <deque>

namespace mcst
{
namespace
{
std::string describe_range(double least, double most)
{
    if (std::isinf(least))
        return std::isinf(most) ? "" : " of at most " + number_text(most);
    if (std::isinf(most))
        return " of at least " + number_text(least);
    return " from " + number_text(least) + " to " + number_text(most);
}

double read_number(const std::string& title, const std::string& given, double least, double most)
{
    const std::optional<double> value = readers::to_number(given);
    if (!value || *value < least || *value > most)
        throw usage_error(title + ": " + readers::quote(given) + " is not a number"
                          + describe_range(least, most)
                          + (readers::contains(given, ',') ? "; the decimal mark is ." : ""));
    return *value;
}

std::string join_words(const command_line::words& words, const char* between)
{
    std::string all;
    for (const std::string& word : words)
        all.append(all.empty() ? "" : between).append(word);
    return all;
}

CLI::Option* add_value(CLI::App& parser, const std::string& name, const std::string& kind,
                       std::function<void(const std::string&)> store, const std::string& help)
{
    const auto on_given = [store = std::move(store)](const CLI::results_t& values) {
        store(values.front());
        return true;
    };
    return parser.add_option(name, CLI::callback_t(on_given), help)->type_name(kind);
}
} // namespace

option option::needs(const std::string& other) const
{
    return option(m_parsed->needs(other));
}

option option::excludes(const std::string& other) const
{
    return option(m_parsed->excludes(other));
}

option option::required() const
{
    return option(m_parsed->required());
}

option option::hidden() const
{
    return option(m_parsed->group(""));
}

option option::ends_in(const std::string& ending) const
{
    return check([ending](const std::string& path) {
        return readers::ends_with(readers::lower_case(path), ending)
                   ? ""
                   : "the name must end in " + ending;
    });
}

option option::check(std::function<std::string(const std::string&)> objection) const
{
    return option(m_parsed->check(std::move(objection)));
}

option command_line::argument(name title, std::string& value, help about)
{
    return text(title, "", value, about).required();
}

option command_line::arguments(name title, std::vector<std::string>& values, help about)
{
    return option(m_parser->add_option(title, values, about)->type_name("")).required();
}

option command_line::flag(name title, bool& value, help about)
{
    return option(m_parser->add_flag(title, value, about));
}

option command_line::flag(name title, std::function<void()> on_given, help about)
{
    return option(m_parser->add_flag_callback(title, std::move(on_given), about));
}

option command_line::text(name title, const std::string& kind, std::string& value, help about)
{
    const auto store = [&value, title](const std::string& given) {
        if (given.empty())
            throw usage_error(title + ": the value is empty");
        value = given;
    };
    return option(add_value(*m_parser, title, kind, store, about));
}

option command_line::count(name title, std::size_t& value, help about, std::size_t most)
{
    const auto store = [&value, title, most](const std::string& given) {
        const char* const end = given.data() + given.size();
        value = 0;
        if (std::from_chars(given.data(), end, value).ptr != end || value == 0 || value > most)
            throw usage_error(title + ": " + readers::quote(given)
                              + " is not a whole number from 1 to " + std::to_string(most));
    };
    return option(add_value(*m_parser, title, "N", store, about));
}

option command_line::number(name title, std::optional<double>& value, help about, double least,
                            double most)
{
    const auto store = [&value, title, least, most](const std::string& given) {
        value = read_number(title, given, least, most);
    };
    return option(add_value(*m_parser, title, "X", store, about));
}

option command_line::number(name title, double& value, help about, double least)
{
    const auto store = [&value, title, least](const std::string& given) {
        value = read_number(title, given, least, unbounded);
    };
    return option(add_value(*m_parser, title, "X", store, about));
}

option command_line::choice(name title, const words& allowed,
                            std::function<void(std::size_t)> on_given, help about)
{
    const std::string listed = "{" + join_words(allowed, ",") + "}";
    const auto store = [=, on_given = std::move(on_given)](const std::string& given) {
        const auto found = std::find(allowed.begin(), allowed.end(), readers::lower_case(given));
        if (found == allowed.end())
            throw usage_error(title + ": " + readers::quote(given) + " is not in " + listed);
        on_given(static_cast<std::size_t>(found - allowed.begin()));
    };
    return option(add_value(*m_parser, title, listed, store, about));
}

option command_line::choice(name title, const words& allowed, std::string& value, help about)
{
    return choice(
        title, allowed, [&value, allowed](std::size_t i) { value = allowed[i]; }, about);
}

void command_line::heading(const std::string& title)
{
    m_parser->option_defaults()->group(title);
}

option command_line::find(name title) const
{
    return option(m_parser->get_option(title));
}

bool command_line::has(name title) const
{
    return m_parser->get_option_no_throw(title) != nullptr;
}

bool command_line::was_given(name title) const
{
    const CLI::Option* const found = m_parser->get_option_no_throw(title);
    return found != nullptr && found->count() > 0;
}

void command_line::refuse_if_given(name title, const std::string& reason) const
{
    if (was_given(title))
        throw usage_error(title + " has no effect " + reason);
}

void command_line::warn_if_given(name title, const std::string& reason) const
{
    if (was_given(title))
        warn(title + " changes nothing " + reason);
}

void command_line::run() const
{
    for (const std::function<void()>& step : m_steps)
        step();
}

void run(const program& tool, int argc, char** argv)
{
    CLI::App parser(tool.summary, tool.name);
    parser.set_version_flag("--version", tool.version);
    parser.require_subcommand(0, 1);
    std::deque<command_line> lines;
    std::vector<std::string> names;
    for (const command& offered : tool.commands)
    {
        lines.emplace_back(*parser.add_subcommand(offered.name, offered.summary));
        names.emplace_back(offered.name);
        // Declaring the options of all commands would take longer than most commands do.
        if (std::find(argv, argv + argc, names.back()) != argv + argc)
            offered.declare(lines.back());
    }
    const auto chosen = [&]() -> const command_line* {
        for (std::size_t i = 0; i < names.size(); ++i)
            if (parser.got_subcommand(names[i]))
                return &lines[i];
        return nullptr;
    };
    try
    {
        parser.parse(argc, argv);
    }
    catch (const CLI::CallForHelp&)
    {
        // The parser would fill the lines of a footer, and so undo its columns.
        const std::string& footer = chosen() != nullptr ? chosen()->footer() : tool.footer;
        std::string help = parser.help();
        help.erase(help.find_last_not_of('\n') + 1);
        return print(help + (footer.empty() ? "" : "\n\n") + footer + "\n");
    }
    catch (const CLI::CallForVersion&)
    {
        return print(tool.version + "\n");
    }
    catch (const CLI::ParseError& error)
    {
        throw usage_error(error.what());
    }
    if (chosen() == nullptr)
        throw usage_error("a command is required: one of " + join_words(names, ", "));
    chosen()->run();
}
} // namespace mcst
