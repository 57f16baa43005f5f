// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/changes/reports.hpp"

#include "mcst/changes/outline.hpp"
#include "mcst/changes/vertex_words.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/output/output.hpp"

#include <unistd.h>

#include <cstdlib>
#include <map>
#include <utility>

namespace mcst
{
namespace
{
bool wants_colour()
{
    const auto setting = [](const char* name) -> std::string_view {
        const char* const value = std::getenv(name);
        return value == nullptr ? "" : value;
    };
    return isatty(STDOUT_FILENO) != 0 && setting("NO_COLOR").empty() && setting("TERM") != "dumb";
}

class change_printer
{
public:
    explicit change_printer(const difference& changes)
        : m_before(changes.before), m_after(changes.after), m_old(m_before), m_new(m_after),
          m_rows(outline_of(changes))
    {
        for (const outline_row& row : m_rows)
            if (row.what == fate::moved_here)
                m_moves[parents_of(row)].push_back(row.new_vertex);
    }

    void run() const
    {
        for (const outline_row& row : m_rows)
        {
            const bool continues_parent =
                row.above != no_vertex && m_rows[row.above].what == row.what;
            if (row.what == fate::removed && !continues_parent)
                line(red, "removed", whole(m_before, m_old, row.old_vertex, row.count));
            else if (row.what == fate::inserted && !continues_parent)
                line(green, "inserted", whole(m_after, m_new, row.new_vertex, row.count));
            else if (row.what == fate::stayed || row.what == fate::moved_here)
                print_pair(row);
        }
    }

private:
    // As ANSI numbers them.
    static constexpr const char* red = "31";
    static constexpr const char* green = "32";
    static constexpr const char* yellow = "33";
    static constexpr const char* magenta = "35";
    static constexpr const char* cyan = "36";

    static constexpr std::size_t excerpt_letters = 60;
    static constexpr std::size_t label_letters = 160;

    void line(const char* colour, std::string text, const std::string& about) const
    {
        constexpr std::size_t first_column = 12;
        text.resize(first_column, ' ');
        append_plain_text(text, about);
        print(m_has_colour ? "\x1b[" + std::string(colour) + "m" + text + "\x1b[m\n" : text + "\n");
    }

    std::pair<int, int> parents_of(const outline_row& row) const
    {
        return {m_before.parent(row.old_vertex), m_after.parent(row.new_vertex)};
    }

    /// A vertex with `count` vertices that share its fate, and in a document some of their text.
    static std::string whole(const tree_version& own, const vertex_words& words, int v, int count)
    {
        if (own.type == document_type::none)
            return words.path(v) + size_note(count);
        const bool has_value = own.role_at(v) == role::name && own.size[v] > 1;
        const int shown = has_value ? own.hung.order[own.place[v] + 1] : v;
        return words.path(v) + ": " + words.excerpt(shown, excerpt_letters)
               + size_note(own.size[shown] == 1 ? 1 : count);
    }

    void print_pair(const outline_row& row) const
    {
        const int u = row.old_vertex;
        const int x = row.new_vertex;
        if (row.what == fate::moved_here)
            if (const std::vector<int>& siblings = m_moves.at(parents_of(row)); siblings[0] == x)
                print_move(siblings);
        if (m_after.is_reordered[x])
            line(magenta, "reordered",
                 whole(m_after, m_new, x, 1) + ", from place " + std::to_string(row.old_rank)
                     + " to " + std::to_string(row.new_rank));
        if (m_after.is_relabelled(x, m_before))
            line(yellow, "relabelled",
                 m_new.path(x) + ": "
                     + describe_relabelling(m_before.tree.labels[u], m_after.tree.labels[x],
                                            label_letters));
    }

    void print_move(const std::vector<int>& siblings) const
    {
        const int x = siblings[0];
        const int u = m_after.partner[x];
        if (siblings.size() == 1)
        {
            line(cyan, "moved", whole(m_before, m_old, u, m_before.size[u]));
            const std::string path = m_new.path(x);
            return line(cyan, "   to",
                        path == m_old.path(u) ? path + ", under another parent" : path);
        }
        line(cyan, "moved",
             std::to_string(siblings.size()) + " children of " + m_old.path(m_before.parent(u)));
        line(cyan, "   to", m_new.path(m_after.parent(x)));
        for (const int each : siblings)
            line(cyan, "",
                 "  "
                     + (m_after.type == document_type::none ? m_new.step(each)
                                                            : m_new.excerpt(each, excerpt_letters))
                     + size_note(m_after.size[each]));
    }

    const tree_version& m_before;
    const tree_version& m_after;
    vertex_words m_old;
    vertex_words m_new;
    std::vector<outline_row> m_rows;
    std::map<std::pair<int, int>, std::vector<int>> m_moves; // By the old and the new parent.
    bool m_has_colour = wants_colour();
};
} // namespace

void print_changes(const difference& changes)
{
    print("trees: " + std::to_string(changes.before.tree.order()) + " and "
          + std::to_string(changes.after.tree.order()) + " vertices\nchanges: " + changes.summary()
          + "\n");
    change_printer(changes).run();
}

void print_changes_as_json(const difference& changes)
{
    const tree_version& before = changes.before;
    const tree_version& after = changes.after;
    json_writer out;
    const auto list_ids = [&](const char* key, const std::vector<int>& vertices,
                              const tree_version& own) {
        out.new_line().key(key).begin_array();
        for (const int v : vertices)
            out.value(own.tree.ids[v]);
        out.end_array();
    };
    const auto list_pairs = [&](const char* key, const std::vector<int>& vertices) {
        out.new_line().key(key).begin_array();
        for (const int u : vertices)
            if (before.is_paired(u))
                out.pair(before.tree.ids[u], after.tree.ids[before.partner[u]]);
        out.end_array();
    };
    out.begin_object().member("order1", before.tree.order()).member("order2", after.tree.order());
    list_ids("removed", changes.removed, before);
    list_ids("inserted", changes.inserted, after);
    list_pairs("moved", changes.moved);
    list_pairs("relabelled", changes.relabelled);
    list_pairs("reordered", changes.reordered);
    list_pairs("mapping", before.hung.order);
    out.end_object();
}
} // namespace mcst
