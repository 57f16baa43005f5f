// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/detection/detection.hpp"

#include "readers/formats/edge_columns.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/formats/signatures.hpp"
#include "readers/molecules/smiles_table.hpp"
#include "readers/text/strings.hpp"

#include <array>
#include <set>

namespace readers
{
namespace
{
/// The endings of an edge list are shared: they say only that a file is text or a table.
constexpr std::string_view any_table = "edges";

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

std::vector<table_row> first_rows(std::string_view sample)
{
    constexpr std::size_t most_rows = 50;
    const source silent;
    std::vector<table_row> rows;
    try
    {
        delimited_text table(whole_lines(sample), silent, python_values::kept_whole);
        for (table_row row; rows.size() < most_rows && table.next(row);)
            if (row.filled() > 0)
                rows.push_back(row);
        return rows;
    }
    catch (const input_error&)
    {
        return rows;
    }
}

/// Names such as C, NO or CSF are SMILES too. But the names of an edge list recur, and have no
/// brackets, bonds or rings.
guess weigh_smiles(std::string_view sample, const std::vector<table_row>& rows)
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
    if (molecules == 0 || (has_structure ? 2 * molecules < records : 4 * molecules < 3 * records))
        return {};

    std::array<std::set<std::string_view>, 2> names;
    bool recurs = false;
    for (const table_row& row : rows)
        for (const std::size_t column : {0, 1})
            recurs = (!row[column].empty() && !names[column].insert(row[column]).second) || recurs;
    const bool is_chained =
        std::any_of(names[0].begin(), names[0].end(),
                    [&](std::string_view name) { return names[1].count(name) != 0; });
    if (is_chained || (recurs && !has_structure))
        return {"", larger > 0 ? "smiles" : ""};
    const bool has_two_columns =
        smiles_atoms(rows.back()[0]) > 0 && smiles_atoms(rows.back()[1]) > 0;
    if (has_two_columns && !has_structure)
        return {"", larger > 0 ? "smiles" : ""};
    if (larger == 0 && rows.size() == 1 && rows[0].filled() > 1)
        return {};
    return {"smiles", has_two_columns ? std::string(any_table) : ""};
}

guess guess_by_likeness(std::string_view sample)
{
    if (resembles_newick(sample))
        return {"newick", ""};
    const std::vector<table_row> rows = first_rows(sample);
    for (std::size_t row = 0; row < std::min(rows.size(), opening_rows); ++row)
        if (const std::optional<edge_columns> named = named_columns(rows[row]))
        {
            if (resembles_swc(sample) && named->source == 6 && named->target == 0)
                return {"swc", std::string(any_table)};
            if (!smiles_table(whole_lines(sample), {}, {}).has_header())
                return {std::string(any_table), ""};
            // "source" and "target" also head the database and the protein in a table of assays.
            if (named->names_parent || std::max(named->source, named->target) == 1)
                return {std::string(any_table), "smiles"};
            return {"smiles", std::string(any_table)};
        }
    if (resembles_swc(sample))
        return {"swc", ""};
    return weigh_smiles(sample, rows);
}

guess guess_format(std::string_view sample, const std::string& ending)
{
    for (const format& known : all_formats())
        if (known.has_signature != nullptr && known.has_signature(sample))
            return {known.name, ""};
    if (!ending.empty() && ending != any_table)
        return {ending, ""};
    return xml_root(sample).empty() ? guess_by_likeness(sample) : guess();
}

/// Whether the beginning of a file is a sound edge list in which most rows meet another.
bool resembles_edges(std::string_view sample, read_options options)
{
    options.label.clear();
    options.contract = false;
    bool has_doubts = false;
    const source from{"", [&](const std::string& warning) {
                          has_doubts = has_doubts || warning.find("passed over") != nowhere;
                      }};
    tree_builder out(from, options);
    try
    {
        parse_edge_list(whole_lines(sample), out);
    }
    catch (const input_error&)
    {
        return false;
    }
    const labelled_tree tree = std::move(out.take_trees().at(0));
    const bool is_scattered = sample.size() < sample_size && tree.edges.size() > 1
                              && 2 * tree.order() > 3 * (tree.edges.size() + 1);
    return !has_doubts && !is_scattered;
}

[[noreturn]] void refuse_format(std::string_view sample, const source& from)
{
    if (trim(sample).empty())
        throw no_trees(from.place(0) + "the file holds no tree");
    if (const std::string_view root = xml_root(sample); !root.empty())
        throw no_trees(from.place(0) + "the outermost element of this XML is " + quote(root)
                       + ", not graphml, phyloxml or nexml");
    if (starts_with(sample, ">"))
        throw no_trees(from.place(0) + "this looks like sequences in FASTA, which hold no tree");
    std::string names;
    for (const format& known : all_formats())
        names += (names.empty() ? "" : ", ") + std::string(known.name);
    throw no_trees(
        from.place(0)
        + "neither the ending nor the content tells the format; give --format with one of "
        + names);
}

enum class verdict
{
    holds_trees,
    doubtful_table,
    holds_none
};

/// A file with the ending of a format stays even if it is broken, so that its fault is reported.
verdict judge_file(const std::string& path, const read_options& options)
{
    const source silent{path, {}};
    const std::string ending = format_of(path);
    try
    {
        text_stream text(byte_stream::open(path, silent), options.encoding);
        const std::string_view sample = sample_of(text);
        const std::string name = guess_format(sample, ending).name;
        if (name.empty() && is_one_of(options.format, {any_table, "smiles"}))
            return verdict::holds_trees;
        if (name.empty() && ending == any_table && !trim(sample).empty())
            return resembles_edges(sample, options) ? verdict::holds_trees
                                                    : verdict::doubtful_table;
        if (name.empty())
            return verdict::holds_none;
        // These formats also hold alignments, settings and results of other kinds.
        if (record first; is_one_of(name, {"nexus", "json", "nexml", "ncbi"})
                          && !split_records(choose_format(text, options), text, options)(first))
            return verdict::holds_none;
        return verdict::holds_trees;
    }
    catch (const no_trees&)
    {
        return verdict::holds_none;
    }
    catch (const input_error&)
    {
        return ending.empty() ? verdict::holds_none : verdict::holds_trees;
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
    const std::string ending = format_of(text.from().name);
    const format* const given = find_format(options.format);
    if (given != nullptr && !options.format_is_hint)
        return *given;
    const std::string_view sample = sample_of(text);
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
        if (ending == any_table || resembles_edges(sample, any_graph))
            found.name = any_table;
    }
    if (found.name.empty())
        refuse_format(sample, text.from());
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
        const std::string ending = format_of(path);
        return ending.empty() || (ending == format && ending != any_table);
    });
}

std::vector<std::string> select_tree_files(const std::vector<std::string>& paths,
                                           const read_options& options, const source& folder,
                                           const std::function<bool(const std::string&)>& is_kept)
{
    std::vector<verdict> verdicts;
    bool has_other_formats = false;
    for (const std::string& path : paths)
    {
        verdicts.push_back(is_backup(path)            ? verdict::holds_none
                           : is_kept && is_kept(path) ? verdict::holds_trees
                                                      : judge_file(path, options));
        has_other_formats =
            has_other_formats
            || (verdicts.back() == verdict::holds_trees && format_of(path) != any_table);
    }
    std::vector<std::string> selected;
    for (std::size_t file = 0; file < paths.size(); ++file)
    {
        // Among edge lists, a table that is broken is more likely one of them than a program's log.
        const bool is_faulty_list = verdicts[file] == verdict::doubtful_table && !has_other_formats
                                    && !ends_with(lower_case(paths[file]), ".txt");
        if (verdicts[file] == verdict::holds_trees || is_faulty_list)
            selected.push_back(paths[file]);
        else
            source{paths[file], folder.on_warning}.warn(
                0, "skipped, since it does not look like a file of trees");
    }
    if (selected.empty())
        folder.fail(0, "the folder holds no file of trees");
    return selected;
}
} // namespace readers
