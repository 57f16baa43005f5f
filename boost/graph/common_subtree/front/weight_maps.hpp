// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Ready-made weight maps on pairs of vertices or edges.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_WEIGHT_MAPS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_WEIGHT_MAPS_HPP

#include <boost/graph/support/forbidden.hpp>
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
        bool equal = false;
        if constexpr (std::is_integral_v<Label1> && std::is_integral_v<Label2>)
        {
            // By value, whichever of them is signed.
            using common = std::common_type_t<Label1, Label2>;
            equal = static_cast<common>(+a) == static_cast<common>(+b)
                    && (a > Label1()) == (b > Label2());
        }
        else
            equal = static_cast<bool>(a == b);
        return equal ? 1 : forbidden_weight<int>;
    }
};

template <class Map1, class Map2, class Value>
struct pair_map_traits
{
    using key_type = std::pair<typename property_traits<Map1>::key_type,
                               typename property_traits<Map2>::key_type>;
    using value_type = Value;
    using reference = Value;
    using category = readable_property_map_tag;
};

template <class Labels1, class Labels2, class Score>
using label_score =
    std::decay_t<std::invoke_result_t<Score&, const typename property_traits<Labels1>::value_type&,
                                      const typename property_traits<Labels2>::value_type&>>;

template <class Labels1, class Labels2, class Score>
struct label_weight_map : pair_map_traits<Labels1, Labels2, label_score<Labels1, Labels2, Score>>,
                          put_get_helper<label_score<Labels1, Labels2, Score>,
                                         label_weight_map<Labels1, Labels2, Score>>
{
    label_weight_map(Labels1 first, Labels2 second, Score scoring)
        : labels1(std::move(first)), labels2(std::move(second)), score(std::move(scoring))
    {
    }

    template <class Key1, class Key2>
    label_score<Labels1, Labels2, Score> operator[](const std::pair<Key1, Key2>& key) const
    {
        return score(get(labels1, key.first), get(labels2, key.second));
    }

    Labels1 labels1;
    Labels2 labels2;
    mutable Score score;
};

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
        const auto row = static_cast<std::ptrdiff_t>(get(m_index1, key.first));
        const auto column = static_cast<std::ptrdiff_t>(get(m_index2, key.second));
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
    Index1 m_index1;
    Index2 m_index2;
};
} // namespace detail

/// Weighs a pair by `score(label1, label2)`; by default 1 for equal labels and forbidden otherwise.
/// The score must depend on the labels alone, which lets equal subtrees be computed once.
template <class Labels1, class Labels2, class Score = detail::equal_labels>
auto make_label_weight_map(Labels1 labels1, Labels2 labels2, Score score = {})
{
    return detail::label_weight_map<Labels1, Labels2, Score>(std::move(labels1), std::move(labels2),
                                                             std::move(score));
}

/// Weighs a pair by `matrix(index1[a], index2[b])`. A named Eigen matrix or array is referred to
/// and must outlive the map. A temporary, a `Map` or an expression is evaluated and kept.
template <class Matrix, class Index1, class Index2>
auto make_matrix_weight_map(Matrix&& matrix, Index1 index1, Index2 index2)
{
    using given = std::decay_t<Matrix>;
    using plain = typename given::PlainObject;
    constexpr bool refers = std::is_lvalue_reference_v<Matrix> && std::is_same_v<given, plain>;
    using pointer = std::conditional_t<refers, const plain*, std::shared_ptr<const plain>>;
    using map = detail::matrix_weight_map<pointer, typename given::Scalar, Index1, Index2>;
    if constexpr (refers)
        return map(&matrix, std::move(index1), std::move(index2));
    else
        return map(std::make_shared<const plain>(std::forward<Matrix>(matrix)), std::move(index1),
                   std::move(index2));
}
} // namespace boost::graph

#endif
