/* capdip from C99, and from any language that can call it.
 *
 * Keys are the names of the columns of `capdip eval`. A call that fails returns a status other
 * than zero, leaves the case and its results as they were, and explains itself in capdip_error.
 * One case must not be used on two threads at once; separate cases may. */
#ifndef CAPDIP_CAPDIP_H
#define CAPDIP_CAPDIP_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capdip_case capdip_case;

enum capdip_status {
  CAPDIP_OK = 0,
  CAPDIP_NULL_POINTER = 1,
  CAPDIP_UNKNOWN_KEY = 2,
  CAPDIP_BAD_VALUE = 3,
  CAPDIP_BAD_CASE = 4, /* a parameter is missing, or the values do not go together */
  CAPDIP_FAILURE = 5   /* no memory */
};

/* Null if there is no memory. */
capdip_case* capdip_new(void);
/* Takes null too. */
void capdip_free(capdip_case* particle);

/* In SI units, degrees or radii. */
int capdip_set(capdip_case* particle, const char* key, double value);
/* Whatever the flag takes, in UTF-8: "5um", "all-angles". */
int capdip_set_text(capdip_case* particle, const char* key, const char* text);
int capdip_unset(capdip_case* particle, const char* key);

/* One output, such as "trim_angle_rad". */
int capdip_get(capdip_case* particle, const char* key, double* value);

/* The meniscus at `count` points, all in radii; NaN inside the particle. `heights` may be y or z.
 */
int capdip_heights(capdip_case* particle, size_t count, const double* y, const double* z,
                   double* heights);

/* For `count` equal particles at (y, z), in radii: their mobility over that of a lone one. The
 * first call for a case takes about a second. Particles that overlap draw a warning. */

/* 2 count rows of 2 count numbers, in the order y1, z1, y2, ...; for at most 8192 particles. */
int capdip_mobility_matrix(capdip_case* particle, size_t count, const double* y, const double* z,
                           double* matrix);
/* That matrix times the forces, for any count. An output may be one of the inputs. */
int capdip_velocities(capdip_case* particle, size_t count, const double* y, const double* z,
                      const double* force_y, const double* force_z, double* velocity_y,
                      double* velocity_z);

/* These two are never null, and last until the next call with that case. */

/* Why the last call failed; empty if it did not. */
const char* capdip_error(const capdip_case* particle);
/* The warnings for the case as it stands, each ended by a newline; empty if there are none. */
const char* capdip_warnings(capdip_case* particle);

#ifdef __cplusplus
}
#endif

#endif
