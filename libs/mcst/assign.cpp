// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst assign

#include "mcst/commands.hpp"
#include "mcst/escaping.hpp"
#include "mcst/inputs.hpp"
#include "mcst/output.hpp"
#include "readers/cost_table.hpp"

#include <boost/graph/assignment_solver.hpp>

namespace mcst
{
namespace
{
namespace bg = boost::graph;
using table_view =
    Eigen::Map<const Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>>;

struct assign_options
{
    std::string table;
    input_options input;
    bool maximize = false;
    std::string names; // Which of the table's first row and column hold names.
    bool json = false;
};

readers::cost_table read_table(const assign_options& given)
{
    readers::table_options how;
    how.forbidden = given.maximize ? bg::forbidden_weight<double> : bg::forbidden_cost<double>;
    how.decimal_mark = given.input.decimal_mark;
    if (!given.names.empty())
    {
        how.row_names = given.names == "both" || given.names == "rows";
        how.column_names = given.names == "both" || given.names == "columns";
    }
    return readers::parse_cost_table(inputs(given.input).text(given.table), how,
                                     inputs::source_of(given.table));
}

/// A line's name, or else its number from 1.
std::string name_of(const std::vector<std::string>& names, Eigen::Index line, bool json)
{
    return names.empty() ? std::to_string(line + 1)
           : json        ? json_string(names[line])
                         : plain_text(names[line]);
}

[[noreturn]] void refuse_infeasible(const readers::cost_table& table, const table_view& entries,
                                    const readers::source& from)
{
    const bool by_rows = entries.rows() <= entries.cols();
    const std::string cause = std::string("infeasible: the allowed cells cannot give every ")
                              + (by_rows ? "row its own column" : "column its own row");
    for (Eigen::Index row = 0; by_rows && row < entries.rows(); ++row)
        if (entries.row(row).array().isInf().all())
            from.fail(table.lines[row], cause + "; this row has none");
    from.fail(0, cause);
}

void assign(const assign_options& given)
{
    const readers::cost_table table = read_table(given);
    const table_view entries(table.entries.data(), static_cast<Eigen::Index>(table.lines.size()),
                             static_cast<Eigen::Index>(table.columns));
    const readers::source from = inputs::source_of(given.table);
    bg::assignment_solver<double> solver(given.maximize ? bg::assignment_goal::max_weight_assignment
                                                        : bg::assignment_goal::min_cost_assignment);
    try
    {
        if (!solver.solve(entries))
            refuse_infeasible(table, entries, from);
    }
    catch (const std::overflow_error&)
    {
        Eigen::Index row = 0;
        Eigen::Index column = 0;
        entries.array().isInf().select(0, entries.array().abs()).maxCoeff(&row, &column);
        from.fail(table.lines[row],
                  number_text(entries(row, column))
                      + " is so large that sums would overflow; forbid a pair with an empty cell");
    }

    std::string pairs;
    for (Eigen::Index row = 0; row < entries.rows(); ++row)
    {
        const Eigen::Index column = solver.column_of(row);
        if (column == bg::unassigned)
            continue;
        pairs += !given.json ? "" : pairs.empty() ? "[" : ",[";
        pairs += name_of(table.row_names, row, given.json) + (given.json ? "," : "\t");
        pairs += name_of(table.column_names, column, given.json);
        pairs += given.json ? "]" : "\t" + number_text(entries(row, column)) + "\n";
    }
    const std::string total = number_text(solver.total());
    print(given.json ? "{\"total\":" + total + ",\"pairs\":[" + pairs + "]}\n"
                     : "total: " + total + "\n" + pairs);
}
} // namespace

void declare_assign(command_line& line)
{
    auto& given = line.make<assign_options>();
    line.argument("TABLE", given.table, "A CSV file; an empty cell forbids its pair");
    line.flag("--maximize", given.maximize, "Seek the greatest total");
    declare_json(line, given.json);
    declare_text_options(line, given.input);
    line.choice("--names", {"both", "rows", "columns", "none"}, given.names,
                "Which have names, where the cells cannot tell");
    line.footer("Example: mcst assign costs.csv --json");

    // Accepted, so that a script can pass the same options to every command.
    auto& idle = line.make<match_options>();
    line.flag("--ignore-labels", idle.ignore_labels, "").hidden();
    line.text("--weights", "FILE", idle.weights, "").hidden();
    line.count("--threads", idle.threads, "", 1024).hidden();
    line.then([&] {
        if (idle.ignore_labels || !idle.weights.empty())
            warn("--ignore-labels and --weights have no effect on assign");
        assign(given);
    });
}
} // namespace mcst
