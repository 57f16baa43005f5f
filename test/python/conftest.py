# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Makes the property tests repeatable and quick."""

from hypothesis import HealthCheck, settings

settings.register_profile("seeded", derandomize=True, database=None, deadline=None,
                          max_examples=100, suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("seeded")
