// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/signatures.hpp"

#include "readers/formats/newick_text.hpp"
#include "readers/text/strings.hpp"

#include <cmath>

namespace readers
{
namespace
{
std::string_view after(std::string_view text, std::string_view end)
{
    const std::size_t at = text.find(end);
    return at == nowhere ? std::string_view() : trim(text.substr(at + end.size()));
}

std::string_view after_enclosed(std::string_view text)
{
    return trim(text.substr(std::min(enclosed_size(text), text.size())));
}

std::string_view after_brackets(std::string_view text)
{
    for (text = trim(text); starts_with(text, "[");)
        text = after_enclosed(text);
    return text;
}

/// Passes over the comments of DOT and GML.
std::string_view after_comments(std::string_view text)
{
    for (text = trim(text);
         starts_with(text, "#") || starts_with(text, "//") || starts_with(text, "/*");)
        text = after(text, starts_with(text, "/*") ? "*/" : "\n");
    return text;
}

/// Removes a word or a string, and the comments after it. Returns it in lower case.
std::string take_word(std::string_view& text)
{
    const std::size_t size =
        starts_with(text, "\"") ? enclosed_size(text) : text.find_first_of(" \t\n[{\"");
    std::string word = lower_case(text.substr(0, size));
    text = after_comments(text.substr(word.size()));
    return word;
}

/// The name in the tag that follows XML's declarations and comments.
std::string_view first_tag(std::string_view sample)
{
    sample = trim(sample);
    while (starts_with(sample, "<?") || starts_with(sample, "<!") || starts_with(sample, "]>"))
    {
        const bool opens_subset =
            starts_with(sample, "<!DOCTYPE") && sample.find('[') < sample.find('>');
        sample = after(sample, starts_with(sample, "<!--") ? "-->" : opens_subset ? "[" : ">");
    }
    return starts_with(sample, "<") ? sample.substr(1, sample.find_first_of(" \t\n/>") - 1)
                                    : std::string_view();
}

bool has_root(std::string_view sample, std::string_view name)
{
    const std::string_view root = first_tag(sample);
    return lower_case(root.substr(root.find(':') + 1)) == name;
}

/// `text` begins with an opening bracket.
bool is_tree_text(std::string_view text, bool needs_comma, bool is_cut_off)
{
    std::size_t depth = 0;
    std::size_t at = 0;
    bool has_comma = false;
    do
    {
        if (text[at] == '[' || (is_quote(text[at]) && contains("(,) ", text[at - 1])))
            at += std::min(enclosed_size(text.substr(at)), text.size() - at) - 1;
        else if (contains("()", text[at]))
            text[at] == '(' ? ++depth : --depth;
        has_comma = has_comma || text[at] == ',';
    } while (depth > 0 && text[at] != ';' && ++at < text.size());
    if (at == text.size())
        return (has_comma || !needs_comma)
               && (is_cut_off || contains(text, ':') || starts_with(text, "(("));
    if (needs_comma && !has_comma)
        return false;
    std::string_view tail = text.substr(text[at] == ';' ? at : at + 1);
    if (const std::string_view all = trim(tail);
        all.find_first_of(" \t\n,;(") == nowhere || starts_with(all, ";\n") || all == ";")
        return has_comma || all == ";";
    const bool line_is_cut_off = is_cut_off && !contains(tail, '\n');
    const std::string_view line = trim(take_line(tail));
    return ends_with(line, ";")
           || (contains(line, ';') && (line_is_cut_off || starts_with(after(line, ";"), "[")));
}

/// TNT's files are scripts: "tread 'title' (1 (2 3));", perhaps after settings and a matrix.
bool is_tnt(std::string_view sample)
{
    const std::string opening = lower_case(trim(sample).substr(0, 2000));
    const std::size_t end = std::min(opening.find_first_of(" \t\n'(;"), opening.size());
    const std::string_view command = std::string_view(opening).substr(0, end);
    const std::string_view rest = trim(std::string_view(opening).substr(end));
    if (command == "tread")
        return starts_with(rest, "'") || starts_with(rest, "(");
    if (command == "xread")
        return starts_with(rest, "'") || (is_digits(rest.substr(0, 1)) && contains(sample, ';'));
    return is_one_of(command, {"mxram", "nstates", "taxname", "taxname="}) && contains(opening, ';')
           && (contains(opening, "xread") || contains(opening, "tread"));
}

/// In Neurolucida's text, a bracket follows a bracket with no comma between them.
bool is_neurolucida(std::string_view sample)
{
    sample = trim(sample);
    if (has_root(sample, "mbf")
        || (starts_with(sample, ";")
            && contains(sample.substr(0, sample.find('\n')), "MicroBrightField")))
        return true;
    if (!starts_with(sample, ";") && !starts_with(sample, "("))
        return false;
    const auto parts = {"(CellBody)", "(Dendrite)",    "(Axon)",
                        "(Apical)",   "(ImageCoords)", "(Sections)"};
    return std::any_of(parts.begin(), parts.end(),
                       [&](const char* part) { return starts_with(after(sample, part), "("); });
}
} // namespace

std::string_view foreign_format(std::string_view sample)
{
    if (is_tnt(sample))
        return "this is a file of TNT, which is not read; export its trees from TNT as NEXUS";
    if (is_neurolucida(sample))
        return "this is a tracing of Neurolucida, which is not read; convert it to SWC";
    return {};
}

bool begins_as_xml(std::string_view sample)
{
    return starts_with(trim(sample), "<");
}

bool begins_as_json(std::string_view sample)
{
    sample = after_comments(sample);
    return starts_with(sample, "{") || (starts_with(sample, "[") && !resembles_newick(sample));
}

bool is_nexus(std::string_view sample)
{
    const std::string opening = lower_case(after_brackets(sample).substr(0, 100));
    const auto words = split(opening, " \t\n;");
    const bool has_trees = contains(sample, "= ") && contains(sample, '(') && contains(sample, ';');
    return starts_with(opening, "#nexus")
           || (has_trees && !words.empty() && words[0] == "translate")
           || (words.size() > 1 && words[0] == "begin" && contains(opening, ';')
               && is_one_of(words[1], {"trees", "taxa", "data", "characters"}));
}

std::string_view xml_root(std::string_view sample)
{
    // Without one of these, <a> may be a name in an edge list.
    for (const std::string_view mark : {"<?", "<!", "</", "/>", "=\""})
        if (contains(sample, mark))
            return first_tag(sample);
    return {};
}

bool is_graphml(std::string_view sample)
{
    return has_root(sample, "graphml");
}

bool is_phyloxml(std::string_view sample)
{
    return has_root(sample, "phyloxml");
}

bool is_nexml(std::string_view sample)
{
    return has_root(sample, "nexml");
}

bool is_json(std::string_view sample)
{
    sample = trim(sample);
    if (starts_with(sample, "["))
        sample = trim(sample.substr(1));
    if (!starts_with(sample, "{"))
        return false;
    sample = trim(sample.substr(1));
    return starts_with(sample, "\"") && starts_with(after_enclosed(sample), ":");
}

bool is_gml(std::string_view sample)
{
    sample = after_comments(sample);
    std::string key = take_word(sample);
    for (; is_one_of(key, {"creator", "version", "comment"}); key = take_word(sample))
        take_word(sample);
    return key == "graph" && starts_with(sample, "[");
}

bool is_dot(std::string_view sample)
{
    sample = after_comments(sample);
    std::string word = take_word(sample);
    if (word == "strict")
        word = take_word(sample);
    take_word(sample);
    return is_one_of(word, {"graph", "digraph"}) && starts_with(sample, "{")
           && !starts_with(sample, "{'");
}

bool is_mol_counts(std::string_view line)
{
    return line.size() > 33 && is_one_of(trim(line.substr(33)), {"V2000", "V3000"});
}

bool is_sdf(std::string_view sample)
{
    const bool has_end = contains(sample, "\nM  END");
    for (int line = 0; line < 6; ++line)
        if (is_mol_counts(take_line(sample)))
            return true;
    return has_end;
}

bool is_ncbi(std::string_view sample)
{
    const std::string_view line = take_line(sample);
    return is_digits(line.substr(0, line.find("\t|\t"))) && contains(line, "\t|\t")
           && ends_with(trim(line), "\t|");
}

bool resembles_newick(std::string_view sample)
{
    const bool is_cut_off = sample.size() >= sample_size;
    constexpr int most_titles = 2;
    for (int titles = 0; titles <= most_titles; ++titles)
    {
        for (sample = after_brackets(sample); starts_with(sample, "#");)
            sample = after_brackets(after(sample, "\n"));
        const std::string_view line = sample.substr(0, sample.find('\n'));
        // The tree may have a name before it.
        const std::size_t open = line.find('(');
        if (open != nowhere
            && (open == 0 || contains(" \t=]", line[open - 1]) || is_digits(line.substr(0, open)))
            && line.find(',') >= open
            && is_tree_text(sample.substr(open), titles > 0 || open > 0, is_cut_off))
            return true;
        take_line(sample);
    }
    return false;
}

bool resembles_swc(std::string_view sample)
{
    constexpr std::size_t columns = 7;
    constexpr std::size_t most_rows = 50;
    std::vector<double> ids;
    std::vector<double> parents;
    const auto has = [](const std::vector<double>& numbers, double number) {
        return std::find(numbers.begin(), numbers.end(), number) != numbers.end();
    };
    int titles = 0;
    while (!sample.empty() && ids.size() < most_rows)
    {
        const std::string_view line = take_line(sample);
        const std::string_view content = line.substr(0, line.find('#'));
        auto cells = split(content, " \t;|\"");
        if (cells.size() < columns || cells[0].back() == ',')
            cells = split(content, " \t;|\",");
        if (cells.empty())
            continue;
        const auto is_whole = [&](std::size_t column) {
            return to_number(cells[column])
                   && *to_number(cells[column]) == std::floor(*to_number(cells[column]));
        };
        const auto is_number = [](std::string_view cell) {
            return to_number_with_any_mark(cell) || means_no_value(cell);
        };
        if (cells.size() >= columns && is_whole(0) && is_whole(1) && is_whole(columns - 1)
            && std::all_of(cells.begin(), cells.begin() + columns, is_number))
        {
            const double id = *to_number(cells[0]);
            if (has(ids, id))
                return false;
            ids.push_back(id);
            if (const double parent = *to_number(cells[columns - 1]); !has(parents, parent))
                parents.push_back(parent);
        }
        else if (!ids.empty() || ++titles > 3)
            break;
    }
    std::size_t known = 0;
    bool has_root = ids.size() == most_rows; // It may come later.
    for (const double parent : parents)
    {
        known += parent <= 0 || has(ids, parent) ? 1 : 0;
        has_root = has_root || parent <= 0;
    }
    return has_root && 2 * known > parents.size() && (ids.size() == 1 || parents.size() > 1);
}
} // namespace readers
