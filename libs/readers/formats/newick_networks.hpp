// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Networks in extended Newick (Cardona, Rosselló and Valiente, 2008), which writes a hybrid once
// below each of its parents, with the same tag: ((A,(B)#H1),(#H1,C));

#ifndef COMMON_SUBTREE_READERS_FORMATS_NEWICK_NETWORKS_HPP
#define COMMON_SUBTREE_READERS_FORMATS_NEWICK_NETWORKS_HPP

#include "readers/text/source.hpp"
#include "readers/tree/read_options.hpp"
#include "readers/tree/record.hpp"

#include <string_view>

namespace readers
{
/// The end of a name from its last #, if that has the form of #H1, #LGT1, #R1 or #1. Else empty.
std::string_view hybrid_tag(std::string_view word);

/// The tags in a tree's text that stand for hybrids. A tag that occurs once, or after different
/// names, is part of a name. So is one without letters, as PAML has them, unless it is a whole
/// leaf.
text_set find_hybrid_tags(std::string_view text);

/// Unless cycles are allowed, a network is no entry and is skipped with a warning.
splitter without_networks(splitter split, const read_options& options, const source& from);
} // namespace readers

#endif
