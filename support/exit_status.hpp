#pragma once

namespace capdip::support {

inline constexpr int exit_done = 0;
inline constexpr int exit_check_failed = 1;
inline constexpr int exit_bad_usage = 2;

}  // namespace capdip::support
