# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

# usage: phangorn_peer.R TWO_TREES.nwk rooted|unrooted
# Prints how many leaves agree, and the least processor time of three calls in seconds.

suppressMessages(library(phangorn))
arguments <- commandArgs(trailingOnly = TRUE)
trees <- read.tree(arguments[1])
rooted <- arguments[2] == "rooted"
first <- if (rooted) trees[[1]] else unroot(trees[[1]])
second <- if (rooted) trees[[2]] else unroot(trees[[2]])

seconds <- Inf
for (round in 1:3) {
    used <- system.time(leaves <- mast(first, second, tree = FALSE, rooted = rooted))
    seconds <- min(seconds, used[["user.self"]] + used[["sys.self"]])
}
cat(length(leaves), seconds, "\n")
