// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the trees of a NEXUS file (Maddison, Swofford and Maddison, 1997), and the names of their
// leaves.

#include "readers/formats/newick_text.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/text/strings.hpp"

#include <map>
#include <memory>
#include <utility>

namespace readers
{
namespace
{
class nexus_splitter
{
public:
    explicit nexus_splitter(text_stream& text) : m_text(text) {}

    bool operator()(record& found)
    {
        while (peek() != 0)
        {
            const std::string command = lower_case(next_word());
            if (is_one_of(command, {"tree", "utree"}) && is_one_of(m_block, {"trees", ""}))
            {
                found.marked_unrooted = command == "utree";
                if (read_tree(found))
                    return true;
            }
            else if (command != "#nexus" && command != ";")
                read_command(command);
        }
        if (m_trees == 0)
            throw no_trees(m_text.from().place(0) + "the NEXUS file holds no tree");
        return false;
    }

private:
    char peek()
    {
        record ignored;
        return skip_filler(m_text, ignored);
    }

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
        std::string word(m_text.take(std::max<std::size_t>(m_text.find_any(" \t\n\v\f[;,=("), 1)));
        std::replace(word.begin(), word.end(), '_', ' ');
        return word;
    }

    void read_command(const std::string& command)
    {
        if (command == "begin" && !at_command_end())
            begin_block(lower_case(next_word()));
        else if (is_one_of(command, {"end", "endblock"}))
            m_block.clear();
        else if (command == "title" && m_block == "taxa" && !at_command_end())
            m_title = lower_case(next_word());
        else if (command == "taxlabels")
            read_taxa();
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
        m_taxa_by_title[m_title] = m_last_taxa = m_names = std::move(names);
    }

    /// "link taxa = title" chooses among several blocks of taxa.
    void read_link()
    {
        while (!at_command_end())
            if (lower_case(next_word()) == "taxa" && peek() == '=')
            {
                m_text.take(1);
                if (at_command_end())
                    return;
                if (const auto taxa = m_taxa_by_title.find(lower_case(next_word()));
                    taxa != m_taxa_by_title.end())
                    m_names = taxa->second;
            }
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
            if (peek() == ',')
                m_text.take(1);
        }
        m_names = std::move(names);
    }

    /// Whether the rest of the file has no semicolon, as when a program is still writing a tree.
    bool is_cut_off()
    {
        if (m_trees == 0 || m_text.find(";") != nowhere)
            return false;
        leave_out(m_text.line());
        return true;
    }

    void leave_out(std::size_t line)
    {
        m_text.from().warn(line, "the file ends within this tree, which is left out");
        m_text.take(nowhere);
    }

    /// False for the unfinished last tree of a program that is still running.
    bool read_tree(record& found)
    {
        const std::size_t line = m_text.line();
        if (is_cut_off())
            return false;
        if (peek() == '*')
            m_text.take(1);
        // A tree's name is no taxon, so it keeps its underscores.
        for (found.name.clear(); !at_command_end() && peek() != '=' && peek() != '(';)
        {
            found.name += found.name.empty() ? "" : " ";
            found.name += is_quote(peek())
                              ? next_word()
                              : std::string(m_text.take(m_text.find_any(" \t\n\v\f[;=(")));
        }
        if (peek() == '=')
            m_text.take(1);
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
    std::shared_ptr<const taxon_names> m_names; // For the trees of this block.
    std::shared_ptr<const taxon_names> m_last_taxa;
    std::map<std::string, std::shared_ptr<const taxon_names>> m_taxa_by_title;
    std::size_t m_trees = 0;
};
} // namespace

splitter split_nexus(text_stream& text, const read_options&)
{
    return nexus_splitter(text);
}
} // namespace readers
