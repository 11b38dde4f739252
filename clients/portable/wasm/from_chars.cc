#include "clients/portable/wasm/from_chars.h"

#ifdef HUBLINT_OWN_FROM_CHARS
#include <fast_float/fast_float.h>

#include <cmath>
#include <string_view>

// With the library that libstdc++ uses, so both engines read the same digits.
std::from_chars_result std::from_chars(const char* first, const char* last, double& value,
                                       chars_format format) {
  double read = 0;
  const auto [end, error] = fast_float::from_chars(
      first, last, read, format == chars_format::fixed ? fast_float::fixed : fast_float::general);
  if (error != errc()) return {end, error};
  // Before its version 4, it takes a number that is out of range for infinity or zero.
  string_view digits(first, end);
  digits = digits.substr(0, digits.find_first_of("eE"));
  if ((isinf(read) || read == 0) && digits.find_first_of("123456789") != digits.npos) {
    return {end, errc::result_out_of_range};
  }
  value = read;
  return {end, errc()};
}
#endif
