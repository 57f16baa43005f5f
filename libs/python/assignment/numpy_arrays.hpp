// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads and makes NumPy's arrays through its C interface, which takes a tenth of the time of a
// small solve where nanobind's arrays would take more than the solve. NumPy keeps its table of
// functions for each translation unit, so only one file may include this.

#ifndef COMMON_SUBTREE_PYTHON_ASSIGNMENT_NUMPY_ARRAYS_HPP
#define COMMON_SUBTREE_PYTHON_ASSIGNMENT_NUMPY_ARRAYS_HPP

#include "python/module.hpp"

#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#include <numpy/arrayobject.h>

#include <Eigen/Core>

#include <algorithm>
#include <cstdint>
#include <type_traits>

namespace python::assignment
{
template <class Value>
constexpr int numpy_type = std::is_floating_point_v<Value> ? NPY_DOUBLE
                           : sizeof(Value) == 8            ? NPY_INT64
                                                           : NPY_INT32;

inline PyArrayObject* as_numpy(nb::handle array)
{
    return reinterpret_cast<PyArrayObject*>(array.ptr());
}

template <class Value>
class numpy_array
{
public:
    template <int Order>
    using matrix = Eigen::Map<const Eigen::Matrix<Value, Eigen::Dynamic, Eigen::Dynamic, Order>>;

    /// Copies `given` only if it has another type or gaps, or is a stack that is not in C's order.
    explicit numpy_array(nb::handle given)
    {
        if (PyArray_CheckExact(given.ptr()) && serves_as_it_is(as_numpy(given)))
            m_array = nb::borrow(given);
        else
            own(PyArray_FROM_OTF(given.ptr(), numpy_type<Value>, NPY_ARRAY_IN_ARRAY));
    }

    /// A new array, whose values are not set.
    numpy_array(int dimensions, const npy_intp* shape)
    {
        own(PyArray_SimpleNew(dimensions, shape, numpy_type<Value>));
    }

    const nb::object& object() const { return m_array; }
    Value* data() const { return static_cast<Value*>(PyArray_DATA(as_numpy(m_array))); }
    npy_intp size() const { return PyArray_SIZE(as_numpy(m_array)); }
    int dimensions() const { return PyArray_NDIM(as_numpy(m_array)); }
    const npy_intp* shape() const { return PyArray_DIMS(as_numpy(m_array)); }

    Eigen::Map<const Eigen::Matrix<Value, Eigen::Dynamic, 1>> vector() const
    {
        return {data(), size()};
    }

private:
    static bool serves_as_it_is(PyArrayObject* array)
    {
        const bool is_by_columns = PyArray_NDIM(array) == 2 && PyArray_ISFARRAY_RO(array);
        return (PyArray_ISCARRAY_RO(array) || is_by_columns)
               && PyArray_TYPE(array) == numpy_type<Value>;
    }

    void own(PyObject* array)
    {
        if (!array)
            throw nb::python_error();
        m_array = nb::steal(array);
    }

    nb::object m_array;
};

/// The matrices in the last two dimensions of an array. It can be read without the GIL.
template <class Value>
struct matrix_stack
{
    explicit matrix_stack(const numpy_array<Value>& array)
        : data(array.data()), rows(array.shape()[array.dimensions() - 2]),
          columns(array.shape()[array.dimensions() - 1]),
          is_by_rows(PyArray_IS_C_CONTIGUOUS(as_numpy(array.object())))
    {
    }

    /// Returns `use(matrix)`.
    template <class Use>
    auto with_matrix(npy_intp index, Use use) const
    {
        using array = numpy_array<Value>;
        const Value* const first = data + index * rows * columns;
        return is_by_rows
                   ? use(typename array::template matrix<Eigen::RowMajor>(first, rows, columns))
                   : use(typename array::template matrix<Eigen::ColMajor>(first, rows, columns));
    }

    const Value* data;
    npy_intp rows;
    npy_intp columns;
    bool is_by_rows;
};

/// A new array with the values of a `std::vector` or an Eigen vector.
template <class Vector>
nb::object to_numpy(const Vector& values)
{
    const auto size = static_cast<npy_intp>(values.size());
    const numpy_array<typename Vector::value_type> array(1, &size);
    std::copy_n(values.data(), size, array.data());
    return array.object();
}
} // namespace python::assignment

#endif
