// A program that is compiled with -fsanitize=signed-integer-overflow or a similar check calls one of these functions
// when the check fails. They normally come from the compiler's sanitizer library, which MinGW does not have. Each prints
// its report in the same form as that library does, so `runtime_error/sanitizer.rs` reads both.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

// GCC and Clang both pass their data in these layouts.
struct Location {
  const char *file;
  uint32_t line, column;
};

struct Type {
  uint16_t kind;
  // For an integer, the lowest bit says whether it is signed. The other bits are the base-2 logarithm of its width.
  uint16_t info;
  char name[];
};

struct Arithmetic {
  struct Location location;
  const struct Type *type;
};

struct Indexing {
  struct Location location;
  const struct Type *array_type, *index_type;
};

static void begin_report(const struct Location *at) {
  fprintf(stderr, "\n%s:%u:%u: runtime error: ", at->file, (unsigned)at->line, (unsigned)at->column);
}

static void end_report(void) {
  fputs("\n", stderr);
  fflush(stderr);
  _Exit(1);
}

// The argument `value` holds the number itself if it fits, and otherwise its address.
static void print_number(const struct Type *type, uintptr_t value) {
  unsigned bits = 1u << (type->info >> 1);
  if (bits > 64) {
    fputs("a number", stderr);
    return;
  }
  uint64_t number = bits <= 8 * sizeof value ? value : *(const uint64_t *)value;
  unsigned unused_bits = 64 - bits;
  if (type->info & 1) fprintf(stderr, "%lld", (long long)(number << unused_bits) >> unused_bits);
  else fprintf(stderr, "%llu", (unsigned long long)number);
}

static void report_overflow(const struct Arithmetic *data, uintptr_t left, char sign, uintptr_t right) {
  begin_report(&data->location);
  fputs("signed integer overflow: ", stderr);
  print_number(data->type, left);
  fprintf(stderr, " %c ", sign);
  print_number(data->type, right);
  fprintf(stderr, " cannot be represented in type %s", data->type->name);
  end_report();
}

void __ubsan_handle_add_overflow_abort(void *data, void *left, void *right) {
  report_overflow(data, (uintptr_t)left, '+', (uintptr_t)right);
}

void __ubsan_handle_sub_overflow_abort(void *data, void *left, void *right) {
  report_overflow(data, (uintptr_t)left, '-', (uintptr_t)right);
}

void __ubsan_handle_mul_overflow_abort(void *data, void *left, void *right) {
  report_overflow(data, (uintptr_t)left, '*', (uintptr_t)right);
}

void __ubsan_handle_negate_overflow_abort(void *data, void *value) {
  const struct Arithmetic *negation = data;
  begin_report(&negation->location);
  fputs("negation of ", stderr);
  print_number(negation->type, (uintptr_t)value);
  fprintf(stderr, " cannot be represented in type %s", negation->type->name);
  end_report();
}

void __ubsan_handle_divrem_overflow_abort(void *data, void *left, void *right) {
  const struct Arithmetic *division = data;
  unsigned bits = 1u << (division->type->info >> 1);
  // The only other division that fails is the smallest number divided by -1, whose lowest byte is not 0.
  unsigned char lowest_byte = bits <= 8 * sizeof right ? (uintptr_t)right : *(const unsigned char *)right;
  if (lowest_byte != 0) report_overflow(division, (uintptr_t)left, '/', (uintptr_t)right);
  begin_report(&division->location);
  fputs("division by zero", stderr);
  end_report();
}

void __ubsan_handle_out_of_bounds_abort(void *data, void *index) {
  const struct Indexing *indexing = data;
  begin_report(&indexing->location);
  fputs("index ", stderr);
  print_number(indexing->index_type, (uintptr_t)index);
  fprintf(stderr, " out of bounds for type %s", indexing->array_type->name);
  end_report();
}

void __ubsan_handle_missing_return(void *location) {
  begin_report(location);
  fputs("a function ended without returning a value", stderr);
  end_report();
}
