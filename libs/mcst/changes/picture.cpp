// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/changes/reports.hpp"

#include "mcst/changes/outline.hpp"
#include "mcst/changes/vertex_words.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <type_traits>
#include <utility>

namespace mcst
{
namespace
{
constexpr std::size_t most_lines = 1500; // Many programs show no picture that is much taller.
constexpr std::size_t most_lines_in_full = 100;
constexpr std::size_t most_arrows = 24;
constexpr std::size_t line_letters = 90;
constexpr std::size_t subtree_letters = 56;

/// Each kind of change has a sign too, so that colour is not needed to tell them apart.
struct line_style
{
    const char* sign;
    const char* ink;
    const char* paper;
    const char* word;
};

constexpr line_style same_style{"", "#444", "none", ""};
constexpr line_style removed_style{"\u2212 ", "#a31515", "#fde3e1", "removed"};
constexpr line_style inserted_style{"+ ", "#116329", "#d9f5df", "inserted"};
constexpr line_style departed_style{"\u2190 ", "#4a6fa0", "#eef3fa", "moved away"};
constexpr line_style arrived_style{"\u2192 ", "#0a4fb0", "#cfe2ff", "moved here"};
constexpr line_style relabelled_style{"~ ", "#7a5200", "#fff0bf", "relabelled"};
constexpr line_style reordered_style{"\u2195 ", "#7030a0", "#efdffb", "reordered"};

struct picture_line
{
    const line_style* style = &same_style;
    std::string text;
    std::string note; // In grey.
    int above = no_vertex;
    int depth = 0;
    int folded = 0; // Unchanged vertices below it.
    int joined = 0; // The unchanged ancestors that share the line.
    bool is_leaf = false;
};

/// How many cells of a fixed-width font it takes, roughly.
int cells_of(std::string_view text)
{
    int cells = 0;
    for (const char c : plain_text(text))
        if (const auto byte = static_cast<unsigned char>(c); (byte & 0xc0) != 0x80)
            cells += byte >= 0xe3 ? 2 : 1;
    return cells;
}

/// Puts the rows of the outline on lines. A chain of unchanged vertices shares a line, and so do
/// siblings with one fate.
class line_maker
{
public:
    explicit line_maker(const difference& changes)
        : m_before(changes.before), m_after(changes.after), m_old(m_before), m_new(m_after),
          m_rows(outline_of(changes)), m_children(m_rows.size()), m_line_of(m_rows.size()),
          m_below(m_rows.size())
    {
        for (std::size_t at = m_rows.size(); at-- > 0;)
            survey(at);
        make_lines(/*counts=*/false);
        if (lines.size() > most_lines_in_full)
            make_lines(/*counts=*/true);
    }

    std::vector<picture_line> lines;
    /// By both parents: both lines, from 1.
    std::map<std::pair<int, int>, std::pair<int, int>> arrows;
    bool is_cut = false;

private:
    /// A row and all that are below it.
    struct totals
    {
        int rows = 0;
        int removed = 0;
        int inserted = 0;
        bool has_other_change = false;
    };

    /// The rows below `at` must have had their turn.
    void survey(std::size_t at)
    {
        const outline_row& row = m_rows[at];
        totals& own = m_below[at];
        ++own.rows;
        if (row.what == fate::removed || row.what == fate::inserted)
            (row.what == fate::removed ? own.removed : own.inserted) += row.count;
        else if (row.what != fate::stayed || m_after.is_reordered[row.new_vertex]
                 || m_after.is_relabelled(row.new_vertex, m_before))
            own.has_other_change = true;
        if (row.above == no_vertex)
            return;
        ++m_children[row.above];
        totals& above = m_below[row.above];
        above.rows += own.rows;
        above.removed += own.removed;
        above.inserted += own.inserted;
        above.has_other_change = above.has_other_change || own.has_other_change;
    }

    /// If it `counts`, a subtree that has only lost or only gained vertices shows just their
    /// number.
    void make_lines(bool counts)
    {
        lines.clear();
        arrows.clear();
        std::size_t at = 0;
        while (at < m_rows.size() && lines.size() < most_lines)
        {
            const totals& own = m_below[at];
            picture_line line = describe(at);
            const bool is_counted = counts && line.style == &same_style && !own.has_other_change
                                    && m_rows[at].above != no_vertex
                                    && (own.removed == 0 || own.inserted == 0);
            if (is_counted)
                line = {own.removed > 0 ? &removed_style : &inserted_style,
                        std::to_string(own.removed + own.inserted) + " in " + line.text, ""};
            line.is_leaf = is_counted || own.rows == 1;
            add(std::move(line), at);
            at += is_counted ? own.rows : 1;
        }
        is_cut = at < m_rows.size();
    }

    picture_line describe(std::size_t at) const
    {
        const outline_row& row = m_rows[at];
        const int u = row.old_vertex;
        const int x = row.new_vertex;
        const auto subtree = [&](const tree_version& own, const vertex_words& words, int v) {
            if (m_children[at] > 0)
                return own.type == document_type::none ? words.name(v) : words.step(v);
            const bool is_spelt_whole = own.type != document_type::none && own.size[v] <= 2;
            return words.excerpt(v, subtree_letters)
                   + (own.size[v] == 1 || is_spelt_whole
                          ? ""
                          : " (" + std::to_string(own.size[v]) + ")");
        };
        const auto parent = [](const tree_version& own, const vertex_words& words, int v) {
            return own.type == document_type::none && own.parent(v) != no_vertex
                       ? words.name(own.parent(v))
                       : words.path(own.parent(v));
        };
        if (row.what == fate::removed)
            return {&removed_style, subtree(m_before, m_old, u), ""};
        if (row.what == fate::inserted)
            return {&inserted_style, subtree(m_after, m_new, x), ""};
        if (row.what == fate::moved_away)
            return {&departed_style, subtree(m_before, m_old, u),
                    "to " + parent(m_after, m_new, x)};

        picture_line line{&same_style,
                          m_after.type == document_type::none ? m_new.name(x) : m_new.step(x), ""};
        if (row.what == fate::moved_here)
            line = {&arrived_style, subtree(m_after, m_new, x),
                    "from " + parent(m_before, m_old, u)};
        else if (m_after.is_reordered[x])
            line = {&reordered_style, subtree(m_after, m_new, x),
                    "from place " + std::to_string(row.old_rank) + " to "
                        + std::to_string(row.new_rank)};
        if (m_after.is_relabelled(x, m_before))
        {
            line.text = describe_relabelling(m_before.tree.labels[u], m_after.tree.labels[x],
                                             subtree_letters);
            line.style = line.style == &same_style ? &relabelled_style : line.style;
        }
        if (m_children[at] > 0 || m_after.is_relabelled(x, m_before))
            line.folded = row.count;
        return line;
    }

    void add(picture_line line, std::size_t at)
    {
        const outline_row& row = m_rows[at];
        line.above = row.above == no_vertex ? no_vertex : m_line_of[row.above];
        line.depth = line.above == no_vertex ? 0 : lines[line.above].depth + 1;
        if (!join_chain(line, row) && !join_sibling(line))
            lines.push_back(std::move(line));
        m_line_of[at] = static_cast<int>(lines.size()) - 1;
        if (row.what != fate::moved_away && row.what != fate::moved_here)
            return;
        auto& ends = arrows[{m_before.parent(row.old_vertex), m_after.parent(row.new_vertex)}];
        int& end = row.what == fate::moved_away ? ends.first : ends.second;
        end = end == 0 ? static_cast<int>(lines.size()) : end;
    }

    bool join_chain(const picture_line& line, const outline_row& row)
    {
        if (line.style != &same_style || row.above == no_vertex || m_children[row.above] != 1
            || lines.back().style != &same_style)
            return false;
        constexpr int most_names = 5;
        picture_line& chain = lines.back();
        if (++chain.joined == 1)
            m_chain_start = chain.text;
        chain.text = (chain.joined < most_names ? chain.text : m_chain_start + " \u203a \u2026")
                     + " \u203a " + line.text;
        chain.folded += line.folded;
        return true;
    }

    bool join_sibling(const picture_line& line)
    {
        if (lines.empty() || !line.is_leaf || !lines.back().is_leaf
            || lines.back().above != line.above)
            return false;
        picture_line& last = lines.back();
        if (last.style != line.style || last.note != line.note || last.folded + line.folded > 0
            || line.style == &relabelled_style || m_after.type != document_type::none
            || last.text.size() + line.text.size() > line_letters)
            return false;
        last.text += ", " + line.text;
        return true;
    }

    const tree_version& m_before;
    const tree_version& m_after;
    vertex_words m_old;
    vertex_words m_new;
    std::vector<outline_row> m_rows;
    std::vector<int> m_children; // By row.
    std::vector<int> m_line_of;  // By row.
    std::vector<totals> m_below; // By row.
    std::string m_chain_start;
};

class outline_painter
{
public:
    std::string paint(const line_maker& made, const std::string& title, const std::string& summary)
    {
        write(margin, margin + 8, same_style, title, "");
        write(margin, margin + 8 + line_height, same_style, "changes: " + summary, "");
        int x = margin;
        for (const line_style* style : {&removed_style, &inserted_style, &departed_style,
                                        &arrived_style, &relabelled_style, &reordered_style})
            if (std::any_of(made.lines.begin(), made.lines.end(),
                            [&](const picture_line& line) { return line.style == style; }))
                x = write(x, margin + 10 + 2 * line_height, *style, style->word, "") + cell;

        std::vector<int> ends;
        for (const picture_line& line : made.lines)
            ends.push_back(paint_line(line, static_cast<int>(ends.size())));
        if (made.is_cut)
            write(margin, y_of(static_cast<int>(ends.size())), same_style, "",
                  "the other changes are left out");
        if (made.arrows.size() <= most_arrows)
            paint_arrows(made, ends);

        const std::string width = std::to_string(m_width + margin);
        const std::string height = std::to_string(y_of(static_cast<int>(ends.size())) + margin);
        return R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" + width + R"(" height=")"
               + height + R"(" viewBox="0 0 )" + width + " " + height
               + R"(" font-family="DejaVu Sans Mono,Menlo,monospace" font-size="13.2")"
               + R"( xml:space="preserve">)" + "\n"
               + R"(<rect width="100%" height="100%" fill="white"/>)" + "\n" + m_body + "</svg>\n";
    }

private:
    static constexpr int margin = 14;
    static constexpr int cell = 8;
    static constexpr int line_height = 20;
    static constexpr int indent = 20;

    /// The middle of a line.
    static int y_of(int line) { return margin + (line + 4) * line_height; }

    template <class... Parts>
    void add(const Parts&... parts)
    {
        const auto append = [this](const auto& part) {
            if constexpr (std::is_same_v<std::decay_t<decltype(part)>, int>)
                m_body += std::to_string(part);
            else
                m_body += part;
        };
        (append(parts), ...);
    }

    /// Returns where the text ends.
    int write(int x, int y, const line_style& style, const std::string& text,
              const std::string& note)
    {
        const std::string shown = style.sign + text;
        const int width = cell * (cells_of(shown) + 1);
        if (&style != &same_style)
            add("<rect x=\"", x, "\" y=\"", y - 9, "\" width=\"", width,
                R"(" height="18" rx="3" fill=")", style.paper, "\"/>");
        add("<text x=\"", x + cell / 2, "\" y=\"", y + 4, "\" fill=\"", style.ink, "\">",
            xml_text(shown), "</text>");
        x += width;
        if (!note.empty())
        {
            add("<text x=\"", x + cell, "\" y=\"", y + 4, R"(" fill="#888">)", xml_text(note),
                "</text>");
            x += cell * (cells_of(note) + 1);
        }
        add("\n");
        m_width = std::max(m_width, x);
        return x;
    }

    int paint_line(const picture_line& line, int number)
    {
        const int x = margin + indent * line.depth;
        if (line.above != no_vertex)
            add("<path d=\"M", x - indent + cell, " ", y_of(line.above) + 9, "V", y_of(number), "H",
                x, R"(" fill="none" stroke="#ccc"/>)");
        std::string note = line.note;
        if (line.folded > 0)
            note += (note.empty() ? "" : ", ") + std::to_string(line.folded) + " unchanged";
        return write(x, y_of(number), *line.style, line.text, note);
    }

    /// Each runs down or up a lane of its own, to the right of the lines that it passes.
    void paint_arrows(const line_maker& made, std::vector<int> taken)
    {
        const std::vector<int> ends = taken;
        std::vector<std::pair<int, int>> arrows;
        for (const auto& [parents, lines] : made.arrows)
            if (lines.first > 0 && lines.second > 0)
                arrows.emplace_back(lines.first - 1, lines.second - 1);
        std::stable_sort(arrows.begin(), arrows.end(), [](const auto& a, const auto& b) {
            return std::abs(a.first - a.second) < std::abs(b.first - b.second);
        });
        for (const auto& [from, to] : arrows)
        {
            const auto first = taken.begin() + std::min(from, to);
            const auto last = taken.begin() + std::max(from, to) + 1;
            const int lane = *std::max_element(first, last) + 2 * cell + cell / 2;
            std::fill(first, last, lane - cell);
            m_width = std::max(m_width, lane);
            add("<path d=\"M", ends[from] + cell, " ", y_of(from), "H", lane, "V", y_of(to), "H",
                ends[to] + cell, R"(m6 -4l-6 4l6 4" fill="none" stroke-width="1.5" stroke=")",
                arrived_style.ink, "\"/>\n");
        }
    }

    std::string m_body;
    int m_width = 0;
};
} // namespace

std::string draw_changes(const difference& changes, const std::string& title)
{
    const line_maker made(changes);
    if (made.is_cut)
        warn("the picture shows only the first " + std::to_string(most_lines)
             + " lines of changes");
    return outline_painter().paint(made, readers::shorten(title, 2 * line_letters),
                                   changes.summary());
}
} // namespace mcst
