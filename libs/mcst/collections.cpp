// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst search and mcst matrix

#include "mcst/control.hpp"
#include "mcst/escaping.hpp"
#include "mcst/inputs.hpp"
#include "mcst/scoring.hpp"

#include <boost/graph/common_subtree_collection.hpp>

#include <algorithm>
#include <cmath>

namespace mcst
{
namespace
{
namespace bg = boost::graph;

/// Calls `action(prepare, parameters)`, where `prepare` takes a `labelled_tree`.
template <class Action>
void with_scoring(scoring& scores, const options& given, bool streams, Action action)
{
    progress_bar bar(streams);
    const auto control = control_parameters(given, bar);
    const auto preparing = [&](auto labels_of) {
        return [&scores, labels_of](const readers::labelled_tree& tree) {
            const tree_graph g = scores.to_graph(tree);
            return bg::prepare_tree(g, labels_of(g));
        };
    };
    const auto vertices = [](const tree_graph& g) {
        return bg::vertex_label_map(get(boost::vertex_bundle, g));
    };
    const auto both = [=](const tree_graph& g) {
        return vertices(g).edge_label_map(get(boost::edge_bundle, g));
    };
    if (scores.has_table())
        action(preparing(both), control.vertex_score(std::cref(scores.vertices()))
                                    .edge_score(std::cref(scores.edges())));
    else
        action(preparing(vertices), control);
}

template <class Prepare>
auto read_collection(inputs& files, const scoring& scores, Prepare prepare,
                     std::vector<member>& members)
{
    std::vector<std::invoke_result_t<Prepare, readers::labelled_tree>> trees;
    files.for_each_member([&](member found, const readers::labelled_tree& tree) {
        members.push_back(std::move(found));
        trees.push_back(prepare(tree));
    });
    scores.check_table_was_used();
    return trees;
}

void print_hit(const member& found, double weight, double similarity, const options& given)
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
} // namespace

void search(const options& given)
{
    inputs files(given);
    scoring scores(given, files.weights());
    with_scoring(scores, given, false, [&](auto prepare, const auto& parameters) {
        const auto query = prepare(files.tree(given.first, given.entries[0]));
        std::vector<member> members;
        const auto trees = read_collection(files, scores, prepare, members);
        auto hits = bg::search_common_subtrees(query, trees, parameters.rank_by(given.measure));
        const auto is_out_of_range = [](const auto& hit) {
            return hit.similarity > 1 + 1e-9 || (hit.similarity == 0 && hit.weight > 0);
        };
        if (std::any_of(hits.begin(), hits.end(), is_out_of_range))
            warn("by these weights a tree matches another better than itself, so the similarities "
                 "may not rank as the weights do");
        hits.resize(std::min<std::size_t>(hits.size(), given.top));
        if (hits.empty())
            scores.explain_no_result(false);
        print(given.json ? "{\"hits\":[" : "similarity,weight,entry,name,file\n");
        for (const auto& hit : hits)
        {
            print(given.json && &hit != hits.data() ? "," : "");
            print_hit(members[hit.index], hit.weight, hit.similarity, given);
        }
        print(given.json ? "]}\n" : "");
    });
}

void matrix(const options& given)
{
    inputs files(given);
    scoring scores(given, files.weights());
    with_scoring(scores, given, true, [&](auto prepare, const auto& parameters) {
        std::vector<member> members;
        const auto trees = read_collection(files, scores, prepare, members);
        // Both halves are computed, so that no row has to be remembered.
        matrix_printer printer(members, given.json);
        bg::all_pairs_common_subtrees(trees, trees, printer, parameters);
        if (!printer.any_match())
            scores.explain_no_result(false);
    });
}
} // namespace mcst
