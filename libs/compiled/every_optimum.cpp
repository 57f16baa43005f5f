// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Listing and counting.

#include <boost/graph/common_subtree/trees/answers/optimum_counter.ipp>
#include <boost/graph/common_subtree/trees/answers/optimum_lister.ipp>
