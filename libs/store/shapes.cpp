// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// doc/index_format.md describes the bytes.

#include "store/shapes.hpp"

#include "readers/molecules/molecule.hpp"
#include "readers/tree/components.hpp"

#include <algorithm>
#include <functional>

namespace store
{
namespace
{
enum shape_flag : unsigned
{
    one_root_flag = 1,
    unrooted_flag = 2,
    cycles_flag = 4,
    molecule_flag = 8,
    edge_labels_flag = 16,
    lengths_flag = 32
};

constexpr std::size_t shape_flag_sets = 64;

unsigned flag_if(bool condition, shape_flag flag)
{
    return condition ? flag : 0U;
}

/// Fills `items` with `read(next)`, where `next()` gives a count below `limit` and is called
/// `Width` times an item. Nearly all such counts are one byte, so that is assumed first and checked
/// after.
template <std::size_t Width, class Item, class Read>
void read_list(byte_reader& in, std::size_t limit, std::vector<Item>& items, Read read)
{
    constexpr std::size_t one_byte_limit = 0x80;
    if (const std::string_view rest = in.rest(); rest.size() >= Width * items.size())
    {
        const char* byte = rest.data();
        unsigned greatest = 0;
        for (Item& item : items)
            item = read([&] {
                const unsigned value = static_cast<unsigned char>(*byte++);
                greatest = std::max(greatest, value);
                return static_cast<int>(value);
            });
        if (greatest < std::min(limit, one_byte_limit))
        {
            in = byte_reader(rest.substr(Width * items.size()));
            return;
        }
    }
    for (Item& item : items)
        item = read([&] { return in.below(limit); });
}

void read_labels(byte_reader& in, std::size_t limit, std::vector<int>& labels)
{
    read_list<1>(in, limit, labels, [](auto next) { return next(); });
}
} // namespace

void shape_writer::add(const readers::labelled_tree& tree, bool is_molecule)
{
    m_shapes.count(flag_if(tree.has_one_root, one_root_flag)
                   | flag_if(tree.marked_unrooted, unrooted_flag)
                   | flag_if(tree.has_cycles, cycles_flag) | flag_if(is_molecule, molecule_flag)
                   | flag_if(!tree.edge_labels.empty(), edge_labels_flag)
                   | flag_if(!tree.lengths.empty(), lengths_flag));
    m_shapes.count(tree.order());
    m_shapes.count(tree.root);
    for (std::size_t v = 0; v < tree.order(); ++v)
        m_shapes.count(m_labels.number_of(tree.labels[v]));
    m_shapes.count(tree.edges.size());
    for (const auto [source, target] : tree.edges)
    {
        m_shapes.count(source);
        m_shapes.count(target);
    }
    for (std::size_t e = 0; e < tree.edge_labels.size(); ++e)
        m_shapes.count(m_labels.number_of(tree.edge_labels[e]));
    for (const double length : tree.lengths)
        m_shapes.real(length);
}

std::string shape_writer::bytes() const
{
    byte_writer out;
    out.count(m_labels.size());
    for (std::size_t i = 0; i < m_labels.size(); ++i)
        out.text(m_labels.texts()[i]);
    return out.bytes + m_shapes.bytes;
}

shape_reader::shape_reader(std::string_view bytes) : m_in(bytes), m_labels(m_in.length())
{
    for (std::string_view& label : m_labels)
        label = m_in.text();
}

const shape& shape_reader::next()
{
    const auto flags = static_cast<unsigned>(m_in.below(shape_flag_sets));
    m_shape.has_one_root = (flags & one_root_flag) != 0;
    m_shape.marked_unrooted = (flags & unrooted_flag) != 0;
    m_shape.has_cycles = (flags & cycles_flag) != 0;
    m_shape.is_molecule = (flags & molecule_flag) != 0;

    const std::size_t order = m_in.length();
    const std::size_t label_count = m_labels.size();
    m_shape.root = m_in.below(order);
    m_shape.labels.resize(order);
    read_labels(m_in, label_count, m_shape.labels);
    m_shape.edges.resize(m_in.length());
    read_list<2>(m_in, order, m_shape.edges, [](auto next) {
        return readers::labelled_tree::edge{next(), next()};
    });
    m_shape.edge_labels.assign(m_shape.edges.size(), 0);
    if ((flags & edge_labels_flag) != 0)
        read_labels(m_in, label_count, m_shape.edge_labels);
    m_shape.lengths.resize((flags & lengths_flag) != 0 ? m_shape.edges.size() : 0);
    for (double& length : m_shape.lengths)
        length = m_in.real();
    return m_shape;
}

bool shape_reader::skip_tree()
{
    byte_reader in = m_in;
    const auto flags = static_cast<unsigned>(in.below(shape_flag_sets));
    const std::size_t order = in.length();
    in.skip_counts(1 + order); // The root and the labels.
    const std::size_t edges = in.length();
    if ((flags & cycles_flag) != 0 || edges + 1 != order)
        return false;
    in.skip_counts(edges * ((flags & edge_labels_flag) != 0 ? 3 : 2));
    in.skip_reals((flags & lengths_flag) != 0 ? edges : 0);
    m_in = in;
    return true;
}

readers::labelled_tree shape_reader::tree_of(const shape& read) const
{
    readers::labelled_tree tree;
    for (const int label : read.labels)
        tree.labels.push_back(m_labels[label]);
    tree.edges = read.edges;
    if (read.edge_labels != std::vector<int>(read.edges.size()))
        for (const int label : read.edge_labels)
            tree.edge_labels.push_back(m_labels[label]);
    tree.lengths = read.lengths;
    tree.root = read.root;
    tree.has_one_root = read.has_one_root;
    tree.marked_unrooted = read.marked_unrooted;
    tree.has_cycles = read.has_cycles;
    return tree;
}

bool has_several_parts(std::size_t order, const std::vector<readers::labelled_tree::edge>& edges,
                       bool has_cycles)
{
    if (!has_cycles)
        return order > edges.size() + 1;
    const std::vector<int> leaders = readers::find_components(order, edges);
    return std::adjacent_find(leaders.begin(), leaders.end(), std::not_equal_to()) != leaders.end();
}

/// A sum over the letters in any case and order. Hydrogens may be written or implied.
std::uint64_t spelling_filter::letters_of(std::string_view label)
{
    std::uint64_t sum = 0;
    for (const char each : label)
        if (const int letter = (each | 0x20) - 'a';
            letter >= 0 && letter < 26 && letter != 'h' - 'a')
            sum += std::uint64_t(1) << (2 * letter);
    return sum;
}

std::string respell_molecules(std::string bytes, const std::optional<spelling_filter>& filter)
{
    shape_reader shapes(bytes);
    const std::vector<std::string_view>& labels = shapes.labels();
    readers::text_list changed; // By place, and empty for a label that stays.
    changed.resize(labels.size());
    for (std::size_t i = 0; i < labels.size(); ++i)
        if (!filter || filter->admits(labels[i]))
            if (const std::string own = readers::respell_label(labels[i]); own != labels[i])
                changed.set(i, own);
    if (changed.bytes() == 0)
        return bytes;

    // Entries that are no molecules share the list of labels, and keep theirs.
    shape_writer respelt;
    while (!shapes.rest().empty())
    {
        const shape& read = shapes.next();
        readers::labelled_tree tree = shapes.tree_of(read);
        for (std::size_t v = 0; read.is_molecule && v < tree.order(); ++v)
            if (const std::string_view own = changed[read.labels[v]]; !own.empty())
                tree.labels.set(v, own);
        respelt.add(tree, read.is_molecule);
    }
    return respelt.bytes();
}
} // namespace store
