// All of capdip that needs only the standard library.
#pragma once

#include <capdip/all_angles.hpp>
#include <capdip/angle.hpp>
#include <capdip/first_order.hpp>
#include <capdip/infer.hpp>
#include <capdip/pair.hpp>
#include <capdip/particle.hpp>
#include <capdip/tables.hpp>
#include <capdip/units.hpp>
#include <capdip/vectors.hpp>
