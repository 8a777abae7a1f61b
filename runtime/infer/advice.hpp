// These functions tell the user why no value of an unknown fits, and what makes one hard to trust.
#pragma once

#include "runtime/infer/search.hpp"

namespace capdip::cases {

// Each reason gives the nearest measurement that is possible, and the likely cause.
std::string why_no_angle(const Search& search, const Names& names);
std::string why_no_film(const Search& search, const Names& names);
std::string why_no_ratio(const Search& search, const Names& names);
std::string why_no_slip(const Search& search, const Names& names);
std::string why_no_radius(const Search& search, const Names& names);

/// This reason serves any unknown, for a diffusion coefficient that is not monotonic in it.
std::string why_no_diffusion(const Search& search);

/// Warns if the measurement hardly depends on the unknown near this value.
void examine_sensitivity(const Search& search, double value, Warnings& warnings);

/// Warns of a film so thin that a few degrees of contact angle matter as much.
void examine_thin_film(const Search& search, double shear, Warnings& warnings);

}  // namespace capdip::cases
