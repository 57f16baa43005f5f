// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What all engines need first: forests, and graphs with rings.

#include <boost/graph/common_subtree/forest/flat_forest.ipp>
#include <boost/graph/common_subtree/forest/forest_defect.ipp>
#include <boost/graph/common_subtree/rings/ring_graph.ipp>
