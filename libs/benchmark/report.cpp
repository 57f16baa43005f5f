// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "benchmark/report.hpp"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <stdexcept>

namespace bench
{
std::string figure(double value)
{
    const int decimals = value > 0 ? 2 - static_cast<int>(std::floor(std::log10(value))) : 0;
    const double unit = std::pow(10.0, -decimals);
    std::ostringstream text;
    text << std::fixed << std::setprecision(std::max(decimals, 0))
         << std::round(value / unit) * unit;
    return text.str();
}

std::string duration(double seconds)
{
    if (seconds < 1e-3)
        return seconds < 1e-6 ? figure(seconds * 1e9) + " ns" : figure(seconds * 1e6) + " \u00b5s";
    return seconds < 1 ? figure(seconds * 1e3) + " ms" : figure(seconds) + " s";
}

void report::table(const std::string& title, const std::vector<std::string>& columns)
{
    std::cout << "\n### " << title << "\n\n";
    row(columns);
    row(std::vector<std::string>(columns.size(), "---"));
}

void report::row(const std::vector<std::string>& cells)
{
    for (const std::string& cell : cells)
        std::cout << "| " << cell << ' ';
    std::cout << '|' << std::endl;
}

std::string report::at_least(double value, double bound, const std::string& unit)
{
    return judge(value >= bound, figure(value) + unit, "at least " + figure(bound));
}

std::string report::at_most(double value, double bound, const std::string& unit)
{
    return judge(value <= bound, figure(value) + unit, "at most " + figure(bound));
}

std::string report::judge(bool met, const std::string& text, const std::string& target)
{
    ++m_targets;
    m_met += met ? 1 : 0;
    return met ? text : text + " (**missed**: " + target + ")";
}

void report::check_agree(double ours, double theirs, const std::string& peer)
{
    if (!(std::abs(ours - theirs) <= 1e-9 * std::abs(ours)))
        throw std::runtime_error(peer + " finds " + std::to_string(theirs)
                                 + " where this library finds " + std::to_string(ours));
}

void report::close() const
{
    std::cout << '\n' << m_met << " of " << m_targets << " targets met\n";
}
} // namespace bench
