// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two BGL graphs with the taxa of their leaves, as the input of `find_agreement`.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_TAXON_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_TAXON_PAIR_HPP

#include <boost/graph/common_subtree/agreement/agreement_problem.hpp>
#include <boost/graph/common_subtree/front/control_parameters.hpp>
#include <boost/graph/common_subtree/front/flatten.hpp>
#include <boost/graph/common_subtree/front/vertex_parameters.hpp>
#include <boost/graph/support/label_numbering.hpp>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Chain, class... More>
inline constexpr bool has_only_agreement_keywords =
    Chain::template has_only<keyword::keep_ancestry, keyword::vertex_index1_map,
                             keyword::vertex_index2_map, keyword::threads, keyword::memory_limit,
                             keyword::progress, More...>;

/// Gives equal numbers to equal taxa that cannot be hashed.
template <class Taxon>
class numbering_by_search
{
public:
    int operator()(const Taxon& taxon)
    {
        const auto place = std::find(m_known.begin(), m_known.end(), taxon) - m_known.begin();
        if (m_known.begin() + place == m_known.end())
            m_known.push_back(taxon);
        return static_cast<int>(place);
    }

private:
    std::vector<Taxon> m_known;
};

template <class Taxon>
auto make_taxon_numbering([[maybe_unused]] std::size_t vertices)
{
    if constexpr (is_hashable<Taxon>)
        return label_numbering<Taxon>(vertices);
    else
        return numbering_by_search<Taxon>();
}

/// The type in which the taxa of both trees are compared. The numbering keeps them, so it must not
/// be a view of a string that one map returns by value.
template <class First, class Second, class Common = std::common_type_t<First, Second>>
using common_taxon =
    std::conditional_t<std::is_same_v<Common, std::string_view> && !std::is_same_v<First, Second>,
                       std::string, Common>;

template <class Taxon, class Numbered, class TaxonMap, class Numbering>
large_vector<int> read_taxa(const Numbered& g, const flat_forest& forest, int root, TaxonMap taxa,
                            Numbering& numbering)
{
    large_vector<int> numbers(forest.nodes.size(), none);
    for (int v = 0; v < forest.size(); ++v)
        if (detail::is_leaf(forest, v, root))
            numbers[v] = numbering(static_cast<Taxon>(get(taxa, g.vertex_list[v])));
    return numbers;
}

/// `first` and `second` are `numbered_graph`s. The rest is as for `find_agreement`.
template <class First, class Second, class TaxonMap1, class TaxonMap2, class Chain>
int find_agreement_of_graphs(const First& first, const Second& second, TaxonMap1 taxa1,
                             TaxonMap2 taxa2, const Chain& chain,
                             std::vector<agreeing_pair>* mapping)
{
    static_assert(
        is_readable<TaxonMap1,
                    typename First::vertex> && is_readable<TaxonMap2, typename Second::vertex>,
        "the taxa must be Readable Property Maps keyed on the vertices of their graphs");
    using taxon = common_taxon<value_at<TaxonMap1, typename First::vertex>,
                               value_at<TaxonMap2, typename Second::vertex>>;

    const flat_forest g = detail::flatten(first);
    const flat_forest h = detail::flatten(second);
    std::array<branch, 2> roots{{{none, none}, {none, none}}};
    if constexpr (Chain::template has<keyword::keep_ancestry>)
        roots = detail::find_roots(first, second, chain);

    auto numbering = detail::make_taxon_numbering<taxon>(g.nodes.size() + h.nodes.size());
    const large_vector<int> of_g =
        detail::read_taxa<taxon>(first, g, roots[0].root, taxa1, numbering);
    const large_vector<int> of_h =
        detail::read_taxa<taxon>(second, h, roots[1].root, taxa2, numbering);
    work_control control = detail::make_control(chain);
    const int count = detail::find_agreement({g, of_g.data(), roots[0].root},
                                             {h, of_h.data(), roots[1].root}, control, mapping);
    control.finish();
    return count;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
