/* The subalgebra zeta function of Fil4, from Salamon's notation. */
#include <stdio.h>

#include <topzeta/topzeta.h>

int main(void) {
    topzeta_options* options = topzeta_options_new();
    topzeta_options_time_limit(options, 600);
    topzeta_result* zeta = topzeta_compute(TOPZETA_SUBALGEBRAS, "(0,0,12,13,14+23)", options);
    const int status = topzeta_result_status(zeta);
    if (status == TOPZETA_OK) {
        puts(topzeta_result_string(zeta, TOPZETA_TEXT));
        printf("The numerator has %zu terms.\n", topzeta_polynomial_terms(topzeta_result_numerator(zeta)));
    } else {
        fprintf(stderr, "%s\n", topzeta_result_string(zeta, TOPZETA_MESSAGE));
    }
    topzeta_result_free(zeta);
    topzeta_options_free(options);
    return status;
}
