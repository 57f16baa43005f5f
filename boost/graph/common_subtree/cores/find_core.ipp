// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Chooses the engine for the core of a collection.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_FIND_CORE_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_FIND_CORE_IPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/cores/agreement_core.hpp>
#include <boost/graph/common_subtree/cores/connected_core.hpp>
#include <boost/graph/common_subtree/cores/core_problem.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class BOOST_SYMBOL_VISIBLE core_budget_exceeded : public search_budget_exceeded
{
public:
    const char* what() const noexcept override
    {
        return "the search for the core ran past its budget: raise search_budget, or take the best "
               "found with accept_unproven(true)";
    }
};

BOOST_GRAPH_ENGINE_INLINE common_core_result find_core(const flat_collection& all,
                                                       const match_rules& rules, int needed,
                                                       work_control& control)
{
    common_core_result core;
    if (all.size() > 0)
    {
        const member_graphs graphs(all, rules, control);
        core = rules.kind == match_kind::agreement ? agreement_core(graphs, control).find()
                                                   : connected_core(graphs, needed, control).find();
    }
    if (!core.is_proven && !rules.options.accept_unproven)
        throw core_budget_exceeded();
    control.finish();
    return core;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
