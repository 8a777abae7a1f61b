// What the user must know of each unknown: why no value fits, and what makes one hard to trust.
#pragma once

#include "runtime/infer/search.hpp"

namespace capdip::cases {

// Each gives the nearest that is possible, and the likely cause.
std::string why_no_angle(const Search& search, const Names& names);
std::string why_no_film(const Search& search, const Names& names);
std::string why_no_ratio(const Search& search, const Names& names);
std::string why_no_slip(const Search& search, const Names& names);
std::string why_no_radius(const Search& search, const Names& names);

/// For an angle on which the measurement hardly depends.
void examine_sensitivity(const Search& search, double angle, Warnings& warnings);

/// For a film so thin that a few degrees of contact angle matter as much.
void examine_thin_film(const Search& search, double shear, Warnings& warnings);

}  // namespace capdip::cases
