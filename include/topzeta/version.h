/* The version of topzeta, and the mark on what its library exports. */
#ifndef TOPZETA_VERSION_H
#define TOPZETA_VERSION_H

#define TOPZETA_VERSION "0.1.0"

#define TOPZETA_API __attribute__((visibility("default")))

#endif
