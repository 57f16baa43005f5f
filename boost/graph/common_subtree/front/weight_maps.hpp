// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Ready-made weight maps on pairs of vertices or edges.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_WEIGHT_MAPS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_WEIGHT_MAPS_HPP

#include <boost/graph/support/forbidden.hpp>
#include <boost/graph/support/labels.hpp>
#include <boost/graph/support/map_access.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace boost::graph
{
namespace detail
{
struct equal_labels
{
    template <class Label1, class Label2>
    int operator()(const Label1& a, const Label2& b) const
    {
        return detail::same_label(a, b) ? 1 : forbidden_weight<int>;
    }
};

/// A callable declares no key, and is then taken to be one of vertex indices.
template <class Map, class = void>
struct key_of
{
    using type = std::size_t;
};

template <class Map>
struct key_of<Map, std::void_t<declared_value<Map>>>
{
    using type = typename property_traits<Map>::key_type;
};

template <class Map1, class Map2, class Value>
struct pair_map_traits
{
    using key_type = std::pair<typename key_of<Map1>::type, typename key_of<Map2>::type>;
    using value_type = Value;
    using reference = Value;
    using category = readable_property_map_tag;
};

template <class Labels1, class Labels2, class Score>
struct label_weight_map;

/// A label map that is a callable has no types to declare.
template <class Labels1, class Labels2, class Score, class = void>
struct label_map_traits
{
};

template <class Labels1, class Labels2, class Score>
using label_score = std::decay_t<
    std::invoke_result_t<Score&, const declared_value<Labels1>&, const declared_value<Labels2>&>>;

template <class Labels1, class Labels2, class Score>
struct label_map_traits<Labels1, Labels2, Score, std::void_t<label_score<Labels1, Labels2, Score>>>
    : pair_map_traits<Labels1, Labels2, label_score<Labels1, Labels2, Score>>,
      put_get_helper<label_score<Labels1, Labels2, Score>,
                     label_weight_map<Labels1, Labels2, Score>>
{
};

template <class Labels1, class Labels2, class Score>
struct label_weight_map : label_map_traits<Labels1, Labels2, Score>
{
    label_weight_map(Labels1 first, Labels2 second, Score scoring)
        : labels1(std::move(first)), labels2(std::move(second)), score(std::move(scoring))
    {
    }

    template <class Key1, class Key2>
    auto operator[](const std::pair<Key1, Key2>& key) const
    {
        using label1 = value_at<Labels1, Key1>;
        using label2 = value_at<Labels2, Key2>;
        if constexpr (!is_readable<Labels1, Key1> || !is_readable<Labels2, Key2>)
            return 0; // `value_at` has said why.
        else if constexpr (std::is_same_v<Score, equal_labels> && !are_comparable<label1, label2>)
        {
            explain<mistake::incomparable_labels>();
            return 0;
        }
        else if constexpr (!std::is_invocable_v<Score&,
                                                decltype(detail::read_at(labels1, key.first)),
                                                decltype(detail::read_at(labels2, key.second))>)
        {
            explain<mistake::unfit_score>();
            return 0;
        }
        else
            return score(detail::read_at(labels1, key.first), detail::read_at(labels2, key.second));
    }

    template <class Key1, class Key2>
    friend auto get(const label_weight_map& map, const std::pair<Key1, Key2>& key)
    {
        return map[key];
    }

    mutable Labels1 labels1;
    mutable Labels2 labels2;
    mutable Score score;
};

/// Default weights, which the type makes known.
template <int Value>
struct fixed_weight
{
    template <class A, class B>
    int operator()(const A&, const B&) const
    {
        return Value;
    }
};

/// Whether a map or score yields nothing but 0, 1 and forbidden.
template <class Map>
inline constexpr bool is_small = std::is_same_v<Map, equal_labels>;
template <int Value>
inline constexpr bool is_small<fixed_weight<Value>> = true;
template <class Labels1, class Labels2>
inline constexpr bool is_small<label_weight_map<Labels1, Labels2, equal_labels>> = true;

/// `Pointer` is a plain pointer to the caller's matrix, or owns a temporary one.
template <class Pointer, class Value, class Index1, class Index2>
class matrix_weight_map
    : public pair_map_traits<Index1, Index2, Value>,
      public put_get_helper<Value, matrix_weight_map<Pointer, Value, Index1, Index2>>
{
public:
    matrix_weight_map(Pointer matrix, Index1 index1, Index2 index2)
        : m_matrix(std::move(matrix)), m_index1(std::move(index1)), m_index2(std::move(index2))
    {
    }

    template <class Key1, class Key2>
    Value operator[](const std::pair<Key1, Key2>& key) const
    {
        const auto row = static_cast<std::ptrdiff_t>(detail::read_at(m_index1, key.first));
        const auto column = static_cast<std::ptrdiff_t>(detail::read_at(m_index2, key.second));
        if (row < 0 || row >= m_matrix->rows() || column < 0 || column >= m_matrix->cols())
            outside(row, column);
        return m_matrix->coeff(row, column);
    }

private:
    [[noreturn]] void outside(std::ptrdiff_t row, std::ptrdiff_t column) const
    {
        throw std::out_of_range("the weight matrix is " + std::to_string(m_matrix->rows()) + " x "
                                + std::to_string(m_matrix->cols()) + " and has no row "
                                + std::to_string(row) + ", column " + std::to_string(column));
    }

    Pointer m_matrix;
    mutable Index1 m_index1;
    mutable Index2 m_index2;
};

template <class T>
using not_deduced = std::enable_if_t<true, T>;
} // namespace detail

/// Weighs a pair by `score(label1, label2)`; by default 1 for equal labels and forbidden otherwise.
/// The score must depend on the labels alone, which lets equal subtrees be computed once.
/// Each map is a property map, a callable or a container. A named container must outlive the
/// result.
template <class Labels1, class Labels2, class Score = detail::equal_labels>
auto make_label_weight_map(Labels1&& labels1, Labels2&& labels2, Score score = {})
{
    return detail::label_weight_map<detail::kept_map<Labels1>, detail::kept_map<Labels2>, Score>(
        detail::keep_map(std::forward<Labels1>(labels1)),
        detail::keep_map(std::forward<Labels2>(labels2)), std::move(score));
}

/// Weighs a pair by `matrix(index1[a], index2[b])`. A named Eigen matrix or array is referred to
/// and must outlive the map. A temporary, a `Map` or an expression is evaluated and kept.
template <class Matrix, class Index1, class Index2>
auto make_matrix_weight_map(Matrix&& matrix, Index1&& index1, Index2&& index2)
{
    using given = std::decay_t<Matrix>;
    using plain = typename given::PlainObject;
    constexpr bool refers = std::is_lvalue_reference_v<Matrix> && std::is_same_v<given, plain>;
    using pointer = std::conditional_t<refers, const plain*, std::shared_ptr<const plain>>;
    using map = detail::matrix_weight_map<pointer, typename given::Scalar, detail::kept_map<Index1>,
                                          detail::kept_map<Index2>>;
    if constexpr (refers)
        return map(&matrix, detail::keep_map(std::forward<Index1>(index1)),
                   detail::keep_map(std::forward<Index2>(index2)));
    else
        return map(std::make_shared<const plain>(std::forward<Matrix>(matrix)),
                   detail::keep_map(std::forward<Index1>(index1)),
                   detail::keep_map(std::forward<Index2>(index2)));
}

// These two let a call with explicit template arguments take named maps.

template <class Labels1, class Labels2, class Score = detail::equal_labels>
auto make_label_weight_map(const detail::not_deduced<Labels1>& labels1, Labels2 labels2,
                           Score score = {})
{
    return graph::make_label_weight_map(Labels1(labels1), std::move(labels2), std::move(score));
}

template <class Matrix, class Index1, class Index2>
auto make_matrix_weight_map(Matrix&& matrix, const detail::not_deduced<Index1>& index1,
                            Index2 index2)
{
    return graph::make_matrix_weight_map(std::forward<Matrix>(matrix), Index1(index1),
                                         std::move(index2));
}
} // namespace boost::graph

#endif
