// Heights at points in polar form, for the Python module.
//
// out[i] is the height at rho[i] and azimuth[i] in degrees, or NaN if that point is inside the
// contact line or not finite. The spans must have one length; `out` may be any of the others.
#pragma once

#include <capdip/batch.hpp>

namespace capdip::batch::detail {

void polar_heights(const FirstOrder<double>& model, Input rho, Input azimuth, Output out);
void polar_heights(const AllAngles<double>& model, Input rho, Input azimuth, Output out);

/// With a contact angle in degrees for each point, in place of the model's; the force stays at the
/// model's depth. An angle that is not strictly between 0 and 180 gives NaN.
void polar_heights(const FirstOrder<double>& model, Input rho, Input azimuth, Input contact_angle,
                   Output out);

}  // namespace capdip::batch::detail
