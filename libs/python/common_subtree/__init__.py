# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Maximum common subtrees, embeddings, agreement and assignment."""

from . import _core

__version__: str = _core.version
