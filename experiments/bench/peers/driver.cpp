// Times NTL and FLINT for `npm run bench`, on one thread. Reads one request a line:
//
//   load OPERATION BINARY MODULUS SIZES…   reads the operands from the file "numbers"
//   time LIBRARY REPEATS                   runs the operation; answers the milliseconds of one
//   save LIBRARY                           writes that library's last result to "numbers"
//   versions                               answers "NTL-version FLINT-version"
//
// Each request gets one line in answer. Operands stay in each library's own form between requests,
// so no conversion is on the clock.
#include <NTL/version.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <iterator>
#include <memory>
#include <sstream>

#include "field-works.h"
#include "multivariate-works.h"
#include "word-works.h"

static std::unique_ptr<Work> load() {
  std::string operation, modulus, rest;
  bool isBinary;
  std::getline(std::cin >> operation >> isBinary >> modulus, rest);
  std::istringstream words(rest);
  const Sizes sizes{std::istream_iterator<long>(words), {}};
  std::ifstream file("numbers");
  const Numbers numbers{std::istream_iterator<std::string>(file), {}};

  const bool isTree = operation == "tree";
  if (isBinary) return std::make_unique<OverBytes>(std::stol(modulus), isTree, sizes, numbers);
  const NTL::ZZ r = NTL::conv<NTL::ZZ>(modulus.c_str());
  if (NumBits(r) > 63) return std::make_unique<OverLargePrime>(modulus, isTree, sizes, numbers);
  const long p = std::stol(modulus);
  if (isTree) return std::make_unique<TreeEvaluation>(p, sizes, numbers);
  if (operation == "matrix") return std::make_unique<MatrixProduct>(p, sizes[0], numbers);
  if (operation == "composition") return std::make_unique<Composition>(p, sizes[0], numbers);
  if (operation == "per-point") return std::make_unique<PerPoint>(p, sizes, numbers);
  if (operation == "brent-kung") return std::make_unique<BrentKung>(p, sizes, numbers);
  return std::make_unique<WordProducts>(p, sizes[0], sizes[1], numbers);
}

int main() {
  flint_set_num_threads(1);
  std::unique_ptr<Work> work;
  for (std::string request, library; std::cin >> request;) {
    if (request == "versions") {
      std::cout << NTL_VERSION << " " << flint_version;
    } else if (request == "load") {
      work.reset();
      work = load();
    } else if (request == "time") {
      long repeats;
      std::cin >> library >> repeats;
      const auto start = std::chrono::steady_clock::now();
      for (long i = 0; i < repeats; i++) work->run(library);
      const std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - start;
      std::cout << took.count() / repeats;
    } else if (request == "save") {
      std::cin >> library;
      std::ofstream file("numbers");
      for (long i = 0; i < work->outputs; i++) file << work->output(library, i) << "\n";
    } else {
      return 2;
    }
    std::cout << std::endl;
  }
}
