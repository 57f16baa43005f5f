// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst search and mcst matrix

#include "mcst/commands.hpp"
#include "mcst/control.hpp"
#include "mcst/escaping.hpp"
#include "mcst/inputs.hpp"
#include "mcst/tree_graph.hpp"

#include <boost/graph/common_subtree_collection.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace mcst
{
namespace
{
namespace bg = boost::graph;

struct collection_options
{
    std::vector<std::string> collection; // Files and folders.
    input_options input;
    match_options match;
    bool json = false;
};

struct search_options : collection_options
{
    std::string query;
    std::size_t entry = 1;
    std::size_t top = 10;
    bg::similarity_measure measure = bg::similarity_measure::tanimoto;
};

/// Calls `action(prepare, parameters)`, where `prepare` takes a `labelled_tree`.
template <class Action>
void with_scoring(scoring& scores, const match_options& given, bool streams, Action action)
{
    progress_bar bar(streams);
    const auto control = control_parameters(given, bar);
    const auto preparing = [&](auto labels_of) {
        return [&scores, labels_of](const readers::labelled_tree& tree) {
            const tree_graph g(tree, scores);
            return bg::prepare_tree(g, labels_of(g));
        };
    };
    const auto vertices = [](const tree_graph& g) {
        return bg::vertex_label_map(g.vertex_labels.data());
    };
    const auto both = [=](const tree_graph& g) {
        return vertices(g).edge_label_map(g.edge_labels.data());
    };
    if (scores.has_table())
        action(preparing(both), control.vertex_score(std::cref(scores.vertices()))
                                    .edge_score(std::cref(scores.edges())));
    else
        action(preparing(vertices), control);
}

template <class Prepare>
auto read_collection(inputs& files, const std::vector<std::string>& paths, const scoring& scores,
                     Prepare prepare, std::vector<member>& members)
{
    std::vector<std::invoke_result_t<Prepare, readers::labelled_tree>> trees;
    files.for_each_member(paths, [&](member found, const readers::labelled_tree& tree) {
        members.push_back(std::move(found));
        trees.push_back(prepare(tree));
    });
    scores.check_table_was_used();
    return trees;
}

void print_hit(const member& found, double weight, double similarity, const search_options& given)
{
    const std::string entry = std::to_string(found.entry);
    if (given.json)
        print("\n{\"entry\":" + entry + ",\"name\":" + json_string(found.name)
              + ",\"weight\":" + number_text(weight) + ",\"similarity\":" + number_text(similarity)
              + ",\"file\":" + json_string(found.file) + "}");
    else
        print(number_text(std::round(similarity * 1e4) / 1e4) + "," + number_text(weight) + ","
              + entry + "," + csv_cell(found.name) + "," + csv_cell(found.file) + "\n");
}

/// Prints each row as soon as it is whole.
class matrix_printer
{
public:
    matrix_printer(const std::vector<member>& members, bool json) : m_members(members), m_json(json)
    {
    }

    void operator()(std::size_t i, std::size_t j, std::optional<double> weight)
    {
        const std::size_t last = m_members.size() - 1;
        if (j == 0)
            m_row = (i == 0   ? heading()
                     : m_json ? ",\n"
                              : "")
                    + (m_json ? "[" : csv_cell(m_members[i].name));
        if (j > 0 || !m_json)
            m_row += ',';
        m_row += weight ? number_text(*weight) : m_json ? "null" : "";
        m_any_match = m_any_match || (weight && (i != j || last == 0));
        if (j == last)
            print(m_row += !m_json ? "\n" : i == last ? "]]}\n" : "]");
    }

    bool any_match() const { return m_any_match; }

private:
    std::string heading() const
    {
        std::string names;
        std::string entries;
        for (const member& m : m_members)
        {
            names += "," + (m_json ? json_string(m.name) : csv_cell(m.name));
            entries += "," + std::to_string(m.entry);
        }
        return m_json ? "{\"names\":[" + names.substr(1) + "],\"entries\":[" + entries.substr(1)
                            + "],\"weights\":[\n"
                      : names + "\n";
    }

    const std::vector<member>& m_members;
    bool m_json;
    bool m_any_match = false;
    std::string m_row;
};

void search(const search_options& given)
{
    std::vector<std::string> paths = given.collection;
    paths.push_back(given.query);
    inputs files(given.input, paths, given.match);
    scoring scores(given.match, files.weights());
    with_scoring(scores, given.match, false, [&](auto prepare, const auto& parameters) {
        const auto query = prepare(files.tree(given.query, given.entry));
        std::vector<member> members;
        const auto trees = read_collection(files, given.collection, scores, prepare, members);
        auto hits = bg::search_common_subtrees(query, trees, parameters.rank_by(given.measure));
        const auto is_out_of_range = [](const auto& hit) {
            return hit.similarity > 1 + 1e-9 || (hit.similarity == 0 && hit.weight > 0);
        };
        if (std::any_of(hits.begin(), hits.end(), is_out_of_range))
            warn("by these weights a tree matches another better than itself, so the similarities "
                 "may not rank as the weights do");
        hits.resize(std::min<std::size_t>(hits.size(), given.top));
        if (hits.empty())
            scores.explain_no_result();
        print(given.json ? "{\"hits\":[" : "similarity,weight,entry,name,file\n");
        for (const auto& hit : hits)
        {
            print(given.json && &hit != hits.data() ? "," : "");
            print_hit(members[hit.index], hit.weight, hit.similarity, given);
        }
        print(given.json ? "]}\n" : "");
    });
}

void matrix(const collection_options& given)
{
    inputs files(given.input, given.collection, given.match);
    scoring scores(given.match, files.weights());
    with_scoring(scores, given.match, true, [&](auto prepare, const auto& parameters) {
        std::vector<member> members;
        const auto trees = read_collection(files, given.collection, scores, prepare, members);
        // Both halves are computed, so that no row has to be remembered.
        matrix_printer printer(members, given.json);
        bg::all_pairs_common_subtrees(trees, trees, printer, parameters);
        if (!printer.any_match())
            scores.explain_no_result();
    });
}

void declare_collection_options(command_line& line, collection_options& given)
{
    line.arguments("COLLECTION", given.collection, "Files or folders");
    declare_json(line, given.json);
    declare_match_options(line, given.match);
    declare_input_options(line, given.input);
}
} // namespace

void declare_search(command_line& line)
{
    using measure = bg::similarity_measure;
    static constexpr std::array measures{measure::tanimoto, measure::bunke_shearer, measure::dice,
                                         measure::overlap};
    auto& given = line.make<search_options>();
    line.argument("QUERY", given.query, "A file of trees or molecules");
    line.count("--entry1", given.entry, "Which tree of QUERY, counting from 1");
    line.count("--top", given.top, "Show the best N (default: 10)");
    line.choice(
        "--similarity", {"tanimoto", "bunke-shearer", "dice", "overlap"},
        [&](std::size_t i) { given.measure = measures.at(i); },
        "What to rank by (default: tanimoto)");
    declare_collection_options(line, given);
    line.then([&] { search(given); });
}

void declare_matrix(command_line& line)
{
    auto& given = line.make<collection_options>();
    declare_collection_options(line, given);
    line.then([&] { matrix(given); });
}
} // namespace mcst
