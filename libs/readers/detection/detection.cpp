// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/detection/detection.hpp"

#include "readers/formats/edge_columns.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/formats/signatures.hpp"
#include "readers/molecules/smiles_table.hpp"
#include "readers/text/strings.hpp"

#include <array>

namespace readers
{
namespace
{
/// What the endings stand for that say only that a file is text or a table.
constexpr std::string_view any_table = "any table";

/// The name of a format, or `any_table`, or an empty string.
std::string told_by_ending(const std::string& path)
{
    return is_one_of(unpacked_ending_of(path), {".csv", ".tsv", ".txt"}) ? std::string(any_table)
                                                                         : format_of(path);
}

struct guess
{
    std::string name;  // Empty if nothing tells.
    std::string rival; // Another plausible format, if there is one.
};

std::string_view sample_of(text_stream& text)
{
    return text.peek(sample_size).substr(0, sample_size);
}

std::string_view whole_lines(std::string_view sample)
{
    return sample.size() < sample_size ? sample : sample.substr(0, sample.rfind('\n'));
}

table_rows first_rows(std::string_view sample)
{
    constexpr std::size_t most_rows = 50;
    const source silent;
    table_rows rows;
    try
    {
        delimited_text table(whole_lines(sample), silent, python_values::kept_whole);
        for (table_row row; rows.size() < most_rows && table.next_filled(row);)
            rows.push_back(row);
        return rows;
    }
    catch (const input_error&)
    {
        return rows;
    }
}

/// Whether a row has a heading such as "SMILES", and is no edge that meets another row.
bool heads_smiles(const table_row& top, const table_rows& rows)
{
    const auto is_heading = [](const std::string& cell) {
        const std::string heading = lower_case(cell);
        return (starts_with(heading, "smiles") || ends_with(heading, "smiles"))
               && split(heading, " ").size() < 3;
    };

    return std::any_of(top.cells.begin(), top.cells.end(), is_heading) && is_apart(top, rows);
}

/// A table without one molecule is known by its header, which is its first wide row or follows
/// titles.
bool is_table_without_smiles(const table_rows& rows)
{
    constexpr std::size_t most_titles = 2;
    const auto wide = std::find_if(rows.begin(), rows.end(),
                                   [](const table_row& row) { return row.filled() > 1; });
    return (wide != rows.end() && heads_smiles(*wide, rows))
           || (!rows.empty() && rows.size() <= most_titles + 1 && heads_smiles(rows.back(), rows));
}

/// Names such as C, NO or CSF are SMILES too. But the names of an edge list recur, and have no
/// brackets, bonds or rings.
guess weigh_smiles(std::string_view sample, const table_rows& rows)
{
    const smiles_table table(whole_lines(sample), {}, {});
    if (table.has_header())
        return {"smiles", ""};
    std::size_t records = 0;
    std::size_t molecules = 0;
    std::size_t larger = 0;
    bool has_structure = false;
    sample = whole_lines(sample);
    for (std::size_t number = 1; !sample.empty() && records < rows.size(); ++number)
        if (const std::string_view line = take_line(sample); table.is_record(line, number))
        {
            const std::string word = table.fields(line).first;
            const std::size_t atoms = smiles_atoms(word);
            ++records;
            molecules += atoms > 0 ? 1 : 0;
            larger += atoms > 2 ? 1 : 0;
            has_structure = has_structure || (atoms > 2 && word.find_first_of("(=#[1") != nowhere);
        }
    if (molecules == 0 && is_table_without_smiles(rows))
        return {"smiles", ""};
    if (molecules == 0 || (has_structure ? 2 * molecules < records : 4 * molecules < 3 * records))
        return {};

    std::array<text_set, 2> names; // By column.
    bool recurs = false;
    bool is_chained = false;
    for (const table_row& row : rows)
        for (const std::size_t column : {0, 1})
            if (!row[column].empty())
            {
                recurs = !names[column].insert(row[column]) || recurs;
                is_chained = is_chained || names[1 - column].contains(row[column]);
            }

    const bool has_two_columns =
        smiles_atoms(rows.back()[0]) > 0 && smiles_atoms(rows.back()[1]) > 0;
    if (is_chained || (!has_structure && (recurs || has_two_columns)))
        return {"", larger > 0 ? "smiles" : ""};
    if (larger == 0 && rows.size() == 1 && rows[0].filled() > 1)
        return {};
    return {"smiles", has_two_columns ? "edges" : ""};
}

guess guess_by_likeness(std::string_view sample)
{
    if (resembles_newick(sample))
        return {"newick", ""};
    const table_rows rows = first_rows(sample);
    for (std::size_t row = 0; row < std::min(rows.size(), opening_rows); ++row)
        if (const std::optional<edge_columns> named = named_columns(rows[row]))
        {
            if (resembles_swc(sample) && named->source == 6 && named->target == 0)
                return {"swc", "edges"};
            if (!smiles_table(whole_lines(sample), {}, {}).has_header())
                return {"edges", ""};
            // "source" and "target" also head the database and the protein in a table of assays.
            if (named->names_parent || std::max(named->source, named->target) == 1)
                return {"edges", "smiles"};
            return {"smiles", "edges"};
        }
    if (resembles_swc(sample))
        return {"swc", ""};
    return weigh_smiles(sample, rows);
}

guess guess_format(std::string_view sample, const std::string& ending)
{
    for (const format& known : all_formats())
        if (!known.on_request && known.has_signature != nullptr && known.has_signature(sample))
            return {known.name, ""};
    if (!ending.empty() && ending != any_table)
        return {ending, ""};
    return xml_root(sample).empty() ? guess_by_likeness(sample) : guess();
}

/// The beginning of a file, if it is a sound edge list in which most rows meet another. Throws
/// `no_trees` for a header alone.
std::optional<labelled_tree> read_as_edges(std::string_view sample, read_options options,
                                           const std::string& name)
{
    options.label.clear();
    options.contract = false;
    bool has_doubts = false;
    const source from{name, [&](const std::string& warning) {
                          has_doubts = has_doubts || contains(warning, "passed over");
                      }};
    tree_builder out(from, options);
    try
    {
        parse_edge_list(whole_lines(sample), out);
    }
    catch (const no_trees&)
    {
        throw;
    }
    catch (const input_error&)
    {
        return std::nullopt;
    }
    labelled_tree tree = std::move(out.take_trees().at(0));
    const bool is_scattered = sample.size() < sample_size && tree.edges.size() > 1
                              && 2 * tree.order() > 3 * (tree.edges.size() + 1);
    return has_doubts || is_scattered ? std::nullopt : std::optional(std::move(tree));
}

/// Among a folder's files, one without a known ending may be a program's log of a line or two, or
/// of times and scores.
bool is_surely_edges(const labelled_tree& graph)
{
    for (std::size_t v = 0; v < graph.order(); ++v)
        if (to_number(graph.ids[v]) && !is_digits(graph.ids[v]))
            return false;
    return graph.edges.size() > 1 && graph.order() < 2 * graph.edges.size();
}

/// Of a file whose format cannot be told.
std::string why_unknown(std::string_view sample)
{
    if (trim(sample).empty())
        return "the file holds no tree";
    if (const std::string_view root = xml_root(sample); !root.empty())
        return "the outermost element of this XML is " + quote(root)
               + ", not graphml, phyloxml or nexml; --format any-xml reads any XML as a tree";
    if (starts_with(sample, ">"))
        return "this looks like sequences in FASTA, which hold no tree";
    if (begins_as_json(sample))
        return "this looks like JSON of no known kind of tree; --format any-json reads any JSON as "
               "a tree";
    std::string names;
    for (const format& known : all_formats())
        names += (names.empty() ? "" : ", ") + std::string(known.name);
    return "neither the ending nor the content tells the format; give --format with one of "
           + names;
}

enum class verdict
{
    holds_trees,
    doubtful_table,
    holds_none
};

struct judgement
{
    verdict kind;
    // Why it is skipped, as a whole message, if more is known than its look.
    std::string cause = {};
};

judgement judge_text(text_stream& text, const std::string& ending, const read_options& options)
{
    const std::string_view sample = sample_of(text);
    if (const format* const given = find_format(options.format);
        given != nullptr && given->on_request)
        return {given->has_signature(sample) ? verdict::holds_trees : verdict::holds_none};
    if (const std::string_view cause = foreign_format(sample); !cause.empty())
        return {verdict::holds_none, text.from().place(0) + "skipped, since " + std::string(cause)};
    const std::string name = guess_format(sample, ending).name;
    if (name.empty() && is_one_of(options.format, {"edges", "smiles"}))
        return {verdict::holds_trees};
    if (name.empty() && !trim(sample).empty())
    {
        const std::optional<labelled_tree> graph = read_as_edges(sample, options, text.from().name);
        if (ending == any_table)
            return {graph ? verdict::holds_trees : verdict::doubtful_table};
        if (graph && xml_root(sample).empty() && is_surely_edges(*graph))
            return {verdict::holds_trees};
    }
    if (name.empty())
        return {verdict::holds_none};
    // These formats also hold alignments, settings, empty tables and results of other kinds.
    if (record first; is_one_of(name, {"nexus", "json", "nexml", "ncbi", "smiles"})
                      && !split_records(choose_format(text, options), text, options)(first))
        return {verdict::holds_none};
    return {verdict::holds_trees};
}

/// A file with the ending of a format stays even if it is broken, so that its fault is reported.
judgement judge_file(const std::string& path, const read_options& options)
{
    const std::string ending = told_by_ending(path);
    bool is_open = false;
    try
    {
        text_stream text(byte_stream::open(path, {path, {}}), options.encoding);
        is_open = true;
        return judge_text(text, ending, options);
    }
    catch (const no_trees&)
    {
        return {verdict::holds_none};
    }
    catch (const input_error& error)
    {
        if (!ending.empty())
            return {verdict::holds_trees};
        return {verdict::holds_none, is_open ? "" : error.what() + std::string("; it is skipped")};
    }
}

/// MrBayes keeps its current trees, in NEXUS, in a checkpoint.
bool is_backup(std::string_view path)
{
    return ends_with(path, "~") || ends_with(path, ".bak") || ends_with(path, ".ckp")
           || ends_with(path, ".log");
}
} // namespace

const format& choose_format(text_stream& text, const read_options& options)
{
    const std::string ending = told_by_ending(text.from().name);
    const format* const given = find_format(options.format);
    if (given != nullptr && given->on_request)
        return *given;
    const std::string_view sample = sample_of(text);
    if (const std::string_view cause = foreign_format(sample);
        !cause.empty() && options.format != "edges")
        text.from().fail_as_treeless(0, std::string(cause));
    if (given != nullptr && !options.format_is_hint)
        return *given;
    guess found = guess_format(sample, ending);
    if (given != nullptr)
    {
        const format* const told = find_format(found.name);
        const bool is_signed =
            told != nullptr && told->has_signature != nullptr && told->has_signature(sample);
        if (found.rival == options.format || (ending.empty() && !is_signed))
            return *given;
    }
    if (found.name.empty() && xml_root(sample).empty())
    {
        read_options any_graph = options;
        any_graph.allow_cycles = true;
        if (ending == any_table || read_as_edges(sample, any_graph, text.from().name))
            found.name = "edges";
    }
    if (found.name.empty())
        text.from().fail_as_treeless(0, why_unknown(sample));
    const format& chosen = *find_format(found.name);
    if (!found.rival.empty() && found.name != options.format)
        text.from().warn(0, std::string("this is read as ") + chosen.title + ", but could be "
                                + find_format(found.rival)->title + "; choose with --format "
                                + found.name + " or --format " + found.rival);
    return chosen;
}

bool is_format_a_hint(const std::string& format, const std::vector<std::string>& paths)
{
    return std::any_of(paths.begin(), paths.end(), [&](const std::string& path) {
        const std::string ending = told_by_ending(path);
        return ending.empty() || ending == format;
    });
}

std::vector<std::string> select_tree_files(const std::vector<std::string>& paths,
                                           const read_options& options, const source& folder,
                                           const std::function<bool(const std::string&)>& is_kept)
{
    std::vector<judgement> verdicts;
    bool has_other_formats = false;
    for (const std::string& path : paths)
    {
        if (is_backup(path))
            verdicts.push_back({verdict::holds_none});
        else
            verdicts.push_back(is_kept && is_kept(path) ? judgement{verdict::holds_trees}
                                                        : judge_file(path, options));
        has_other_formats =
            has_other_formats
            || (verdicts.back().kind == verdict::holds_trees && format_of(path) != "edges");
    }
    std::vector<std::string> selected;
    for (std::size_t file = 0; file < paths.size(); ++file)
    {
        const auto& [kind, cause] = verdicts[file];
        // Among edge lists, a table that is broken is more likely one of them than a program's log.
        const bool is_faulty_list = kind == verdict::doubtful_table && !has_other_formats
                                    && !ends_with(lower_case(paths[file]), ".txt");
        if (kind == verdict::holds_trees || is_faulty_list)
            selected.push_back(paths[file]);
        else if (folder.on_warning)
            folder.on_warning(cause.empty()
                                  ? paths[file]
                                        + ": skipped, since it does not look like a file of trees"
                                  : cause);
    }
    if (selected.empty())
        folder.fail(0, "the folder holds no file of trees");
    return selected;
}
} // namespace readers
