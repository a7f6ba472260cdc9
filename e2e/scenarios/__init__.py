"""A module for each scenario, with a function check(release)."""
