// The judge uses GCC. This header makes Clang accept what contest programs use and GCC accepts. It is included before
// every C++ source, and does nothing with GCC and its library.

// Clang makes these two errors, where GCC only warns.
#ifdef __clang__
#pragma clang diagnostic warning "-Wregister"
#pragma clang diagnostic warning "-Wc++11-narrowing"
#endif

// The rest is for Clang's standard library, libc++.
#ifdef __has_include
#if __has_include(<__config>)

// GCC keeps these, although newer standards have removed them.
#define _LIBCPP_ENABLE_CXX17_REMOVED_AUTO_PTR
#define _LIBCPP_ENABLE_CXX17_REMOVED_BINDERS
#define _LIBCPP_ENABLE_CXX17_REMOVED_RANDOM_SHUFFLE
#define _LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION
#define _LIBCPP_ENABLE_CXX20_REMOVED_BINDER_TYPEDEFS
#define _LIBCPP_ENABLE_CXX20_REMOVED_NEGATORS
#define _LIBCPP_ENABLE_CXX20_REMOVED_TYPE_TRAITS

// Some versions of libc++ have a __gcd of their own here, which refuses signed numbers. So this header is read first,
// and a macro then sends the program's calls to our function.
#include <numeric>
#define __gcd __gcd_as_gcc

namespace std {
template <class Number> constexpr Number __gcd_as_gcc(Number a, Number b) {
  return b == 0 ? a : __gcd_as_gcc<Number>(b, a % b);
}

template <class Number> constexpr Number __lg(Number value) { return 63 - __builtin_clzll(value); }
} // namespace std

#endif
#endif
