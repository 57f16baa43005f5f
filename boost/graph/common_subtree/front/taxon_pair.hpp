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
#include <boost/graph/support/map_access.hpp>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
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

template <class First, class Second>
using comparable_taxon =
    std::enable_if_t<are_comparable<common_taxon<First, Second>, common_taxon<First, Second>>>;

/// A map that cannot be read has a message of its own.
template <bool AreReadable>
void refuse_incomparable_taxa()
{
    static_assert(!AreReadable, "the taxa of the two trees need a common type that has ==");
}

template <class Taxon, class Numbered, class TaxonMap, class Numbering>
plain_vector<int> read_taxa(const Numbered& g, const flat_forest& forest, int root, TaxonMap& taxa,
                            Numbering& numbering)
{
    plain_vector<int> numbers(forest.nodes.size(), none);
    for (int v = 0; v < forest.size(); ++v)
    {
        if (!detail::is_leaf(forest, v, root))
            continue;
        auto&& taxon = detail::read_at(taxa, g.vertex_list[v]);
        using given = std::remove_cv_t<std::remove_reference_t<decltype(taxon)>>;
        // A null pointer equals no string, and none can be made from it.
        if constexpr (std::is_pointer_v<given> && is_c_string<given> && !is_c_string<Taxon>)
            if (taxon == nullptr)
                continue;
        numbers[v] = numbering(static_cast<Taxon>(std::forward<decltype(taxon)>(taxon)));
    }
    return numbers;
}

/// `first` and `second` are `numbered_graph`s. The rest is as for `find_agreement`.
template <class First, class Second, class TaxonMap1, class TaxonMap2, class Chain>
int find_agreement_of_graphs(const First& first, const Second& second,
                             [[maybe_unused]] TaxonMap1 taxa1, [[maybe_unused]] TaxonMap2 taxa2,
                             const Chain& chain, std::vector<agreeing_pair>* mapping)
{
    using taxon1 = value_at<TaxonMap1, typename First::vertex>;
    using taxon2 = value_at<TaxonMap2, typename Second::vertex>;
    [[maybe_unused]] constexpr bool are_readable =
        is_readable<TaxonMap1,
                    typename First::vertex> && is_readable<TaxonMap2, typename Second::vertex>;

    const flat_forest g = detail::flatten(first);
    const flat_forest h = detail::flatten(second);
    std::array<branch, 2> roots{{{none, none}, {none, none}}};
    if constexpr (Chain::template has<keyword::keep_ancestry>)
        roots = detail::find_roots(first, second, detail::parameter<keyword::keep_ancestry>(chain));

    std::array<plain_vector<int>, 2> numbers;
    if constexpr (is_valid<comparable_taxon, taxon1, taxon2>)
    {
        using taxon = common_taxon<taxon1, taxon2>;
        auto numbering = detail::make_taxon_numbering<taxon>(g.nodes.size() + h.nodes.size());
        numbers = {detail::read_taxa<taxon>(first, g, roots[0].root, taxa1, numbering),
                   detail::read_taxa<taxon>(second, h, roots[1].root, taxa2, numbering)};
    }
    else
        detail::refuse_incomparable_taxa<are_readable>();
    work_control control = detail::make_control(chain);
    const int count =
        detail::find_agreement({g, numbers[0].data(), roots[0].root},
                               {h, numbers[1].data(), roots[1].root}, control, mapping);
    control.finish();
    return count;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
