// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The engine for the core of a collection.

#include <boost/graph/common_subtree/cores/find_core.ipp>
