// Older versions of GCC's library, such as 9, print a failed check to standard output, and abort without flushing it.
// This header is included before the source in every build with checks. It sends that message to standard error.
#include <stdio.h>
#define __builtin_printf(...) fprintf(stderr, __VA_ARGS__)
