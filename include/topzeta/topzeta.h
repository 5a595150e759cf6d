/* topzeta: exact zeta functions of groups, algebras and modules. This header needs C99.
 *
 *     topzeta_result* zeta = topzeta_compute(TOPZETA_SUBALGEBRAS, "Fil4", NULL);
 *     puts(topzeta_result_status(zeta) == TOPZETA_OK ? topzeta_result_string(zeta, TOPZETA_TEXT)
 *                                                    : topzeta_result_string(zeta, TOPZETA_MESSAGE));
 *     topzeta_result_free(zeta);
 *
 * The library has no global state, and never prints, exits or handles a signal. No exception leaves it. Any
 * number of computations may run at once. Strings belong to their result, and live until it is freed. Indices
 * count from 0; out of range, they give 0 or NULL. See docs/embedding.md. */
#ifndef TOPZETA_TOPZETA_H
#define TOPZETA_TOPZETA_H

#include <stddef.h>
#include <stdint.h>

#include "topzeta/version.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Of the library that is loaded; TOPZETA_VERSION is that of the header. */
TOPZETA_API const char* topzeta_version(void);

/* Statuses, equal to the exit statuses of the program. */
enum {
    TOPZETA_OK = 0,
    TOPZETA_INTERNAL_ERROR = 1,
    TOPZETA_BAD_INPUT = 2,
    TOPZETA_GAVE_UP = 3,
    TOPZETA_LIMIT_REACHED = 4,
    TOPZETA_CANCELLED = 130
};

/* ---- Options. A setter returns TOPZETA_OK, or another status and changes nothing. */

typedef struct topzeta_options topzeta_options;

TOPZETA_API topzeta_options* topzeta_options_new(void); /* NULL if memory ran out */
TOPZETA_API void topzeta_options_free(topzeta_options* options);

enum { TOPZETA_METHOD_AUTO = 0, TOPZETA_METHOD_PAPER = 1 };
TOPZETA_API int topzeta_options_method(topzeta_options* options, int method);
TOPZETA_API int topzeta_options_local(topzeta_options* options, int local);
TOPZETA_API int topzeta_options_keep_basis(topzeta_options* options, int keep);

/* Each is 0 by default: a thread for each core, and no limit. Memory is that of the whole process. */
TOPZETA_API int topzeta_options_threads(topzeta_options* options, unsigned count);
TOPZETA_API int topzeta_options_time_limit(topzeta_options* options, double seconds);
TOPZETA_API int topzeta_options_memory_limit(topzeta_options* options, uint64_t bytes);

/* The local function at this one prime, in t = prime^-s; 0 is none. It needs topzeta_options_local(). */
TOPZETA_API int topzeta_options_prime(topzeta_options* options, uint64_t prime);

/* Computes again by independent routes. A disagreement is TOPZETA_INTERNAL_ERROR. */
TOPZETA_API int topzeta_options_double_check(topzeta_options* options, int check);

/* Keeps the work in this folder, where a later call or the program resumes or shares it; NULL is none. */
TOPZETA_API int topzeta_options_job(topzeta_options* options, const char* folder);

/* Called about ten times a second, on any thread of the computation but one call at a time. The fraction of
 * the stage that is done is negative if unknown. Of the library, it may call only topzeta_cancel(). */
typedef void (*topzeta_progress)(void* context, const char* stage, uint64_t pieces, double fraction,
                                 double seconds);
TOPZETA_API int topzeta_options_progress(topzeta_options* options, topzeta_progress callback, void* context);

/* Stops all computations with these options, running or future. Safe in any thread and in a signal handler.
 */
TOPZETA_API void topzeta_cancel(topzeta_options* options);

/* ---- Computing. The input is any text that the program takes for the kind. Options may be NULL. */

/* An answer, or the reason why there is none. NULL is a valid result, which says that memory ran out. */
typedef struct topzeta_result topzeta_result;

enum {
    TOPZETA_SUBALGEBRAS = 0,
    TOPZETA_IDEALS = 1,
    TOPZETA_LEFT_IDEALS = 2,
    TOPZETA_RIGHT_IDEALS = 3,
    TOPZETA_SUBMODULES = 4,
    TOPZETA_SUBGROUPS = 5,
    TOPZETA_NORMAL_SUBGROUPS = 6,
    TOPZETA_TORIC = 7,
    TOPZETA_REPRESENTATIONS = 8,
    TOPZETA_CLASSES = 9, /* always local */
    TOPZETA_ASK = 10,    /* always local */
    TOPZETA_IGUSA = 11,
    TOPZETA_IGUSA_ORIGIN = 12,
    TOPZETA_POINTS = 13 /* the number of common zeros of polynomials over F_q */
};
TOPZETA_API topzeta_result* topzeta_compute(int kind, const char* input, const topzeta_options* options);

/* The numbers of subobjects of index prime^0 .. prime^up_to, by enumeration. The result has only
 * TOPZETA_TEXT, with spaces between the numbers. */
TOPZETA_API topzeta_result* topzeta_count(int kind, const char* input, uint64_t prime, unsigned up_to,
                                          const topzeta_options* options);

/* The derivation of what topzeta_compute() gives, from a node such as "1.3" down to so many levels below it.
 * NULL is the root, and with a negative depth a large tree is summarised. The result has only TOPZETA_TEXT.
 */
enum { TOPZETA_FORMAT_TEXT = 0, TOPZETA_FORMAT_HTML = 1 };
TOPZETA_API topzeta_result* topzeta_explain(int kind, const char* input, int format, const char* node,
                                            int depth, const topzeta_options* options);

TOPZETA_API void topzeta_result_free(topzeta_result* result);

/* ---- Results */

TOPZETA_API int topzeta_result_status(const topzeta_result* result);

enum {
    TOPZETA_TEXT = 0,
    TOPZETA_LATEX = 1,
    TOPZETA_JSON = 2,
    TOPZETA_MESSAGE = 3, /* why there is no answer */
    TOPZETA_NOTES = 4,   /* lines for the user: how the input was read, valid primes, named counts */
    TOPZETA_CONSTANT = 5 /* the denominator is this integer times the product of its factors */
};
/* Never NULL: empty where the result has no such string. */
TOPZETA_API const char* topzeta_result_string(const topzeta_result* result, int which);

/* Whether a double check was asked for, and an independent route finished. The notes name the routes. */
TOPZETA_API int topzeta_result_confirmed(const topzeta_result* result);

/* The place of bad input, from 1; 0 if there is no one place. */
TOPZETA_API size_t topzeta_result_line(const topzeta_result* result);
TOPZETA_API size_t topzeta_result_column(const topzeta_result* result);

TOPZETA_API size_t topzeta_result_variables(const topzeta_result* result);
TOPZETA_API const char* topzeta_result_variable(const topzeta_result* result, size_t variable);

/* A polynomial with integer coefficients. It belongs to its result. */
typedef struct topzeta_polynomial topzeta_polynomial;

TOPZETA_API const topzeta_polynomial* topzeta_result_numerator(const topzeta_result* result);
TOPZETA_API const topzeta_polynomial* topzeta_result_denominator(const topzeta_result* result);

/* The irreducible factors of the denominator. */
TOPZETA_API size_t topzeta_result_factors(const topzeta_result* result);
TOPZETA_API const topzeta_polynomial* topzeta_result_factor(const topzeta_result* result, size_t factor);
TOPZETA_API unsigned topzeta_result_multiplicity(const topzeta_result* result, size_t factor);

/* Coefficients are decimal, for mpz_set_str(). */
TOPZETA_API size_t topzeta_polynomial_terms(const topzeta_polynomial* polynomial);
TOPZETA_API const char* topzeta_polynomial_coefficient(const topzeta_polynomial* polynomial, size_t term);
TOPZETA_API int topzeta_polynomial_exponent(const topzeta_polynomial* polynomial, size_t term,
                                            size_t variable);

#ifdef __cplusplus
}
#endif

#endif
