// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the trees of a NEXUS file (Maddison, Swofford and Maddison, 1997), and the names of their
// taxa.

#include "readers/formats/newick_networks.hpp"
#include "readers/formats/newick_text.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/text/strings.hpp"

#include <memory>
#include <utility>

namespace readers
{
namespace
{
/// Counts the states in a row of a matrix. Alternatives in brackets, such as {AG} or (0 1), are
/// one.
struct state_counter
{
    bool has_tokens; // A state is a word, and not a letter.
    std::size_t states = 0;
    bool in_brackets = false;

    void add(std::string_view word)
    {
        const std::size_t before = states;
        for (const char c : word)
        {
            in_brackets = c == '(' || c == '{' || (in_brackets && c != ')' && c != '}');
            states += in_brackets ? 0 : 1;
        }
        if (has_tokens)
            states = std::min(states, before + 1);
    }
};

class nexus_splitter
{
public:
    explicit nexus_splitter(text_stream& text) : m_text(text) {}

    bool operator()(record& found)
    {
        while (peek() != 0)
        {
            const std::string command = lower_case(next_word());
            if (is_one_of(command, {"tree", "utree", "network"})
                && is_one_of(m_block, {"trees", "networks", ""}))
            {
                found.marked_unrooted = command == "utree";
                if (read_tree(found))
                    return true;
            }
            else if (command != "#nexus" && command != ";")
                read_command(command);
        }
        if (m_trees == 0)
            m_text.from().fail_as_treeless(0, "the NEXUS file holds no tree");
        return false;
    }

private:
    char peek()
    {
        record ignored;
        constexpr std::string_view no_break_space = "\u00a0"; // As in text from a web page.
        char next = skip_filler(m_text, ignored);
        for (; next == no_break_space[0] && starts_with(m_text.peek(2), no_break_space);
             next = skip_filler(m_text, ignored))
            m_text.take(no_break_space.size());
        return next;
    }

    bool accept(char c) { return peek() == c && !m_text.take(1).empty(); }
    bool at_command_end() { return peek() == ';' || peek() == 0; }

    /// A name, or one of the marks that NEXUS's lists and trees need.
    std::string next_word()
    {
        const char first = peek();
        if (is_quote(first))
        {
            const std::size_t size = enclosed_size(m_text, 0);
            if (size == nowhere)
                m_text.from().fail(m_text.line(), unclosed(first));
            return unquote_name(m_text.take(size));
        }
        std::string word(
            trim(m_text.take(std::max<std::size_t>(m_text.find_any(" \t\n\v\f[;,=("), 1))));
        std::replace(word.begin(), word.end(), '_', ' ');
        return word;
    }

    void read_command(const std::string& command)
    {
        if (command == "begin" && !at_command_end())
            begin_block(lower_case(next_word()));
        else if (is_one_of(command, {"end", "endblock"}))
            m_block.clear();
        else if (command == "title" && !at_command_end())
            m_title = lower_case(next_word());
        else if (command == "taxlabels")
            read_taxa();
        else if (is_one_of(command, {"dimensions", "format"}))
            read_settings();
        else if (command == "matrix" && !m_has_listed_taxa
                 && is_one_of(m_block, {"data", "characters", "distances"}))
            read_matrix();
        else if (command == "link" && m_block == "trees")
            read_link();
        else if (command == "translate")
            read_translation();
        while (!at_command_end())
            next_word();
        m_text.take(1);
    }

    void begin_block(std::string name)
    {
        m_block = std::move(name);
        m_title.clear();
        m_settings = {};
        m_names = m_last_taxa;
    }

    void read_taxa()
    {
        auto names = std::make_shared<taxon_names>(taxon_names::origin::list);
        while (!at_command_end())
        {
            if (const std::string label = next_word(); label != ",")
                names->add(label, label);
            check_vertex_count(names->size(), m_text.line(), m_text.from());
        }
        m_has_listed_taxa = true;
        use_taxa(std::move(names));
    }

    void use_taxa(std::shared_ptr<const taxon_names> names)
    {
        m_taxa_by_title[m_title] = m_last_taxa = m_names = std::move(names);
    }

    /// Such as "ntax=4", or "interleave", which stands for "interleave=yes".
    void read_settings()
    {
        while (!at_command_end())
        {
            const std::string key = lower_case(next_word());
            std::string value = "yes";
            if (accept('=') && !at_command_end())
                value = lower_case(next_word());
            if (is_one_of(key, {"ntax", "nchar", "interleave", "tokens", "datatype", "transpose",
                                "labels", "nolabels"}))
                m_settings[key] = value;
        }
    }

    /// Where no command lists the taxa, the rows of a matrix name them. A row ends with its line if
    /// the matrix is interleaved, and else with its last character.
    void read_matrix()
    {
        if (m_settings["transpose"] == "yes" || m_settings["nolabels"] == "yes"
            || m_settings["labels"] == "no")
            return;
        const std::size_t first_line = m_text.line();
        const std::optional<double> characters = to_number(m_settings["nchar"]);
        const bool has_lines =
            m_settings["interleave"] == "yes" || m_block == "distances" || !characters;
        const bool has_tokens =
            m_settings["tokens"] == "yes" || m_settings["datatype"] == "continuous";
        auto names = std::make_shared<taxon_names>(taxon_names::origin::list);
        for (text_set seen; !at_command_end();)
        {
            if (const std::string name = next_word(); seen.insert(name))
                names->add(name, name);
            check_vertex_count(names->size(), m_text.line(), m_text.from());
            const std::size_t line = m_text.line();
            for (state_counter row{has_tokens};
                 !at_command_end()
                 && (has_lines ? m_text.line() == line
                               : static_cast<double>(row.states) < *characters);)
                row.add(next_word());
        }
        const auto count = static_cast<double>(names->size());
        if (to_number(m_settings["ntax"]).value_or(count) == count)
            use_taxa(std::move(names));
        else
            m_text.from().warn(first_line, "the rows of this matrix do not fit its dimensions, so "
                                           "numbers in the trees are not replaced by its taxa");
    }

    /// "link taxa = title" chooses among several blocks of taxa.
    void read_link()
    {
        while (!at_command_end())
            if (lower_case(next_word()) == "taxa" && accept('=') && !at_command_end())
                if (const auto* const taxa = m_taxa_by_title.find(lower_case(next_word())))
                    m_names = *taxa;
    }

    void read_translation()
    {
        auto names = std::make_shared<taxon_names>(taxon_names::origin::translation);
        while (!at_command_end())
        {
            check_vertex_count(names->size(), m_text.line(), m_text.from());
            const std::string word = next_word();
            const std::size_t line = m_text.line();
            std::string name;
            // A name should be one word, but not every program quotes its blanks and brackets.
            for (const char* gap = ""; !at_command_end() && peek() != ',';)
            {
                if (!name.empty() && m_text.line() != line)
                    m_text.from().fail(line, "expected , or ; after " + quote(name)
                                                 + " in the translation table");
                name.append(gap).append(next_word());
                gap = is_blank(m_text.peek(1).empty() ? ' ' : m_text.window()[0]) ? " " : "";
            }
            if (name.empty() && peek() != 0)
                m_text.from().fail(line, "the translation table has no name for " + quote(word));
            names->add(word, name);
            accept(',');
        }
        m_names = std::move(names);
    }

    /// As when a program is still writing the tree.
    void leave_out(std::size_t line)
    {
        m_text.from().warn(line, "the file ends within this tree, which is left out");
        m_text.take(nowhere);
    }

    /// False for the unfinished last tree of a program that is still running.
    bool read_tree(record& found)
    {
        const std::size_t line = m_text.line();
        if (m_trees > 0 && m_text.find(";") == nowhere)
        {
            leave_out(line);
            return false;
        }
        accept('*');
        // A tree's name is no taxon, so it keeps its underscores.
        for (found.name.clear(); !at_command_end() && peek() != '=' && peek() != '(';)
        {
            found.name += found.name.empty() ? "" : " ";
            found.name += is_quote(peek())
                              ? next_word()
                              : std::string(m_text.take(m_text.find_any(" \t\n\v\f[;=(")));
        }
        accept('=');
        if (skip_filler(m_text, found) == ';')
            m_text.from().fail(line, "the tree " + quote(found.name) + " is empty");
        found.taxa = m_names;
        if (take_tree(m_text, found) || m_trees == 0)
        {
            ++m_trees;
            if (found.text.empty())
                m_text.from().fail(line, "the file ends before its first tree");
            return true;
        }
        leave_out(line);
        return false;
    }

    text_stream& m_text;
    std::string m_block;
    std::string m_title;
    text_map<std::string> m_settings; // Of this block's matrix.
    bool m_has_listed_taxa = false;
    std::shared_ptr<const taxon_names> m_names; // For the trees of this block.
    std::shared_ptr<const taxon_names> m_last_taxa;
    text_map<std::shared_ptr<const taxon_names>> m_taxa_by_title;
    std::size_t m_trees = 0;
};
} // namespace

splitter split_nexus(text_stream& text, const read_options& options)
{
    return without_networks(nexus_splitter(text), options, text.from());
}
} // namespace readers
