// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst assign

#include "mcst/commands/commands.hpp"
#include "mcst/input/inputs.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/output/output.hpp"
#include "readers/tables/cost_list.hpp"
#include "readers/tables/cost_table.hpp"
#include "readers/text/strings.hpp"

#include <boost/graph/assignment_solver.hpp>
#include <boost/graph/sparse_assignment.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace mcst
{
namespace
{
namespace bg = boost::graph;
using column_choice = std::vector<std::ptrdiff_t>; // By row.

/// Ranking keeps each matching that it has listed.
constexpr std::size_t max_ranked_pairs = 10000000;

struct assign_options : command_options
{
    std::string table;
    bool maximize = false;
    bool partial = false;
    std::optional<double> cost_limit;
    std::size_t best = 0; // Zero: no ranking.
    bool is_long = false;
    std::string names; // Which of the table's first row and column hold names.

    bg::assignment_goal goal() const
    {
        return partial ? bg::assignment_goal::min_cost_largest_matching
                       : bg::assignment_goal::min_cost_assignment;
    }

    /// The solvers always minimise, so weights are negated on their way in and out.
    double oriented(double value) const { return maximize ? 0 - value : value; }
};

struct matching
{
    double total;
    column_choice column_of;
};

/// Finds the matchings of a matrix or a long table, and prints them.
class assign_command
{
public:
    explicit assign_command(const assign_options& given)
        : m_given(given), m_from(inputs::source_of(given.table))
    {
        readers::table_options how;
        how.forbidden = given.oriented(bg::forbidden_cost<double>);
        how.decimal_mark = given.input.decimal_mark;
        if (!given.names.empty())
        {
            how.row_names = given.names == "both" || given.names == "rows";
            how.column_names = given.names == "both" || given.names == "columns";
        }
        const std::string text = inputs(given.input).text(given.table);
        if (given.is_long || (given.names.empty() && readers::looks_like_cost_list(text, m_from)))
            adopt(readers::parse_cost_list(text, how, m_from));
        else
            m_table = readers::parse_cost_table(text, how, m_from);
        for (double& entry : m_table.entries)
            entry = given.oriented(entry);
    }

    void run()
    {
        try
        {
            if (is_sparse())
                solve_sparse();
            else
                solve_dense();
        }
        catch (const std::overflow_error&)
        {
            refuse_largest_entry();
        }
    }

private:
    Eigen::Index rows() const { return static_cast<Eigen::Index>(m_table.lines.size()); }
    Eigen::Index columns() const { return static_cast<Eigen::Index>(m_table.columns); }
    bool is_sparse() const { return m_table.entries.empty(); }

    /// A long table stays sparse, unless it is to be ranked.
    void adopt(readers::cost_list list)
    {
        m_table.row_names = std::move(list.row_names);
        m_table.column_names = std::move(list.column_names);
        m_table.columns = m_table.column_names.size();
        m_table.lines.resize(m_table.row_names.size());
        m_listed = std::move(list.costs);
        for (const readers::listed_cost& cost : m_listed)
            m_table.lines[cost.row] = cost.line;
        if (m_given.best == 0)
            return;
        if (m_table.lines.size() * m_table.columns > readers::max_table_cells)
            m_from.fail(0, "--best needs the full matrix, and " + std::to_string(rows()) + " x "
                               + std::to_string(columns()) + " is more than the limit of "
                               + std::to_string(readers::max_table_cells) + " cells");
        m_table.entries.assign(rows() * columns(), m_given.oriented(bg::forbidden_cost<double>));
        for (const readers::listed_cost& cost : m_listed)
            m_table.entries[cost.row * columns() + cost.column] = cost.entry;
    }

    void solve_sparse()
    {
        m_sparse.resize(rows(), columns());
        m_sparse.reserve(static_cast<Eigen::Index>(m_listed.size()));
        auto next = m_listed.begin();
        for (Eigen::Index row = 0; row < rows(); ++row)
            for (m_sparse.startVec(row); next != m_listed.end() && next->row == row; ++next)
                m_sparse.insertBack(row, next->column) = m_given.oriented(next->entry);
        m_sparse.finalize();
        const auto found = m_given.cost_limit ? bg::sparse_assignment(m_sparse, m_given.goal(),
                                                                      *m_given.cost_limit)
                                              : bg::sparse_assignment(m_sparse, m_given.goal());
        if (!found.feasible)
            refuse_infeasible(found.conflict);
        print_matchings({{found.total, found.column_of}});
    }

    void solve_dense()
    {
        using solver_type = bg::assignment_solver<double>;
        using matrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
        solver_type solver = m_given.cost_limit ? solver_type(m_given.goal(), *m_given.cost_limit)
                                                : solver_type(m_given.goal());
        if (!solver.solve(Eigen::Map<const matrix>(m_table.entries.data(), rows(), columns())))
            refuse_infeasible(solver.conflict());
        if (m_given.best == 0)
            print_matchings({{solver.total(), solver.warm_start().column_of}});
        else
            print_matchings(rank(solver));
    }

    std::vector<matching> rank(const bg::assignment_solver<double>& solver) const
    {
        const std::size_t most =
            max_ranked_pairs / static_cast<std::size_t>(std::max<Eigen::Index>(rows(), 8));
        const auto expected = static_cast<double>(std::min(m_given.best, most));
        std::vector<matching> ranked;
        progress_bar bar;
        solver.ranked_matchings([&](double total, const column_choice& column_of) {
            if (ranked.size() == most)
                m_from.fail(0, "--best can be at most " + std::to_string(most) + " for a table of "
                                   + readers::counted(m_table.lines.size(), "row"));
            ranked.push_back({total, column_of});
            bar(static_cast<double>(ranked.size()) / expected);
            return ranked.size() < m_given.best;
        });
        bar(1);
        if (ranked.size() < m_given.best)
            m_from.warn(0, "--best asks for " + std::to_string(m_given.best)
                               + ", but the table allows only "
                               + readers::counted(ranked.size(), "matching"));
        return ranked;
    }

    /// A line's name, or else its number from 1.
    static std::string name_of(const std::vector<std::string>& names, Eigen::Index line)
    {
        return names.empty() ? std::to_string(line + 1) : plain_text(names[line]);
    }

    void print_text(const matching& found) const
    {
        std::string text = "total: " + number_text(m_given.oriented(found.total)) + "\n";
        for (Eigen::Index row = 0; row < rows(); ++row)
        {
            const Eigen::Index column = found.column_of[row];
            if (column == bg::unassigned)
                continue;
            const double cost = is_sparse() ? m_sparse.coeff(row, column)
                                            : m_table.entries[row * columns() + column];
            text.append(name_of(m_table.row_names, row)) += '\t';
            text.append(name_of(m_table.column_names, column)) += '\t';
            text.append(number_text(m_given.oriented(cost))) += '\n';
        }
        print(text);
    }

    void write_members(const matching& found, json_writer& out) const
    {
        const auto write_line = [&](const std::vector<std::string>& names, Eigen::Index line) {
            if (names.empty())
                out.value(line + 1);
            else
                out.value(names[line]);
        };
        out.member("total", m_given.oriented(found.total)).key("pairs").begin_array();
        for (Eigen::Index row = 0; row < rows(); ++row)
            if (found.column_of[row] != bg::unassigned)
            {
                out.begin_array();
                write_line(m_table.row_names, row);
                write_line(m_table.column_names, found.column_of[row]);
                out.end_array();
            }
        out.end_array();
    }

    /// The best comes first.
    void print_matchings(const std::vector<matching>& ranked) const
    {
        if (!m_given.json)
        {
            for (std::size_t i = 0; i < ranked.size(); ++i)
            {
                if (m_given.best > 0)
                    print((i == 0 ? "rank: " : "\nrank: ") + std::to_string(i + 1) + "\n");
                print_text(ranked[i]);
            }
            return;
        }
        json_writer out;
        write_members(ranked.front(), out.begin_object());
        if (m_given.best > 0)
        {
            out.key("matchings").begin_array();
            for (const matching& found : ranked)
            {
                write_members(found, out.begin_object());
                out.end_object();
            }
            out.end_array();
        }
        out.end_object();
    }

    /// As in `rows "a", "b"`, or `column 3`. A long list is cut short.
    static std::string describe_lines(const std::string& noun,
                                      const std::vector<std::string>& names,
                                      const std::vector<std::ptrdiff_t>& lines)
    {
        const std::size_t shown = std::min<std::size_t>(lines.size(), 10);
        std::string text = noun + (lines.size() > 1 ? "s " : " ");
        for (std::size_t i = 0; i < shown; ++i)
            text.append(i == 0 ? "" : ", ")
                .append(names.empty() ? std::to_string(lines[i] + 1)
                                      : readers::quote(names[lines[i]]));
        if (shown < lines.size())
            text += " and " + std::to_string(lines.size() - shown) + " more";
        return text;
    }

    [[noreturn]] void refuse_infeasible(const bg::assignment_conflict& conflict) const
    {
        const std::string rows = describe_lines("row", m_table.row_names, conflict.rows);
        const std::string columns =
            describe_lines("column", m_table.column_names, conflict.columns);
        const bool rows_compete = conflict.rows.size() > conflict.columns.size();
        std::string cause = rows_compete ? rows : columns;
        if (conflict.rows.empty() || conflict.columns.empty())
            cause += " has no allowed cell";
        else
            cause += " compete for " + (rows_compete ? columns : rows);
        m_from.fail(conflict.columns.empty() ? m_table.lines[conflict.rows.at(0)] : 0,
                    "infeasible: " + cause + "; --partial makes as many pairs as possible");
    }

    [[noreturn]] void refuse_largest_entry() const
    {
        double largest = 0;
        std::size_t its_line = 0;
        const double limit = m_given.cost_limit.value_or(std::numeric_limits<double>::max());
        const auto consider = [&](double cost, std::size_t line) {
            if (cost < limit && std::abs(cost) > std::abs(largest))
            {
                largest = cost;
                its_line = line;
            }
        };
        for (const readers::listed_cost& cost : m_listed)
            consider(m_given.oriented(cost.entry), cost.line);
        for (Eigen::Index cell = 0; m_listed.empty() && cell < rows() * columns(); ++cell)
            consider(m_table.entries[cell], m_table.lines[cell / columns()]);
        m_from.fail(
            its_line,
            number_text(m_given.oriented(largest))
                + " is so large that sums would overflow; forbid a pair with an empty cell");
    }

    const assign_options& m_given;
    readers::source m_from;
    readers::cost_table m_table; // Its entries are costs, and absent if the problem is sparse.
    std::vector<readers::listed_cost> m_listed;
    Eigen::SparseMatrix<double, Eigen::RowMajor> m_sparse;
};
} // namespace

void declare_assign(command_line& line)
{
    auto& given = line.make<assign_options>();
    line.argument("TABLE", given.table, "A CSV file: a matrix, or lines of row, column and cost");
    line.flag("--maximize", given.maximize, "Seek the greatest total");
    line.flag("--partial", given.partial,
              "If not all can be paired, make as many pairs as possible");
    line.number("--cost-limit", given.cost_limit,
                "Make only pairs that cost less, and save the most against it")
        .excludes("--maximize");
    line.count("--best", given.best, "List this many matchings, from the best on");
    declare_json(line, given.json);
    declare_text_options(line, given.input);
    line.choice("--names", {"both", "rows", "columns", "none"}, given.names,
                "Which have names, where the cells cannot tell");
    line.flag("--long", given.is_long,
              "Read lines of row, column and cost, even if all are numbers")
        .excludes("--names");
    line.footer("Example: mcst assign costs.csv --json");

    // The options that the other commands share are declared, to say why they do not apply.
    line.flag("--ignore-labels", given.match.ignore_labels, "").hidden();
    line.text("--weights", "FILE", given.match.weights, "").hidden();
    line.count("--threads", given.match.threads, "", 1024).hidden();
    line.then([&] {
        for (const char* for_trees : {"--ignore-labels", "--weights"})
            line.refuse_if_given(for_trees, "on assign, which takes its costs from TABLE");
        line.warn_if_given("--threads", "for assign, which uses one thread");
        if (given.cost_limit)
            line.warn_if_given("--partial", "with --cost-limit, which lets any line stay unpaired");
        assign_command(given).run();
    });
}
} // namespace mcst
