// An operation that driver.cpp times. The process is short, so FLINT's objects are never cleared.
#pragma once
#include <NTL/ZZ.h>
#include <gmp.h>
#include <flint/flint.h>

#include <string>
#include <vector>

using Numbers = std::vector<std::string>;
using Sizes = std::vector<long>;
using Library = const std::string&;

struct Work {
  const long outputs;
  explicit Work(long outputs) : outputs(outputs) {}
  virtual ~Work() = default;
  virtual void run(Library library) = 0;
  virtual NTL::ZZ output(Library library, long index) = 0;
};
