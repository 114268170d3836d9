// Times NTL and FLINT for `npm run bench`, on one thread. Reads one request a line:
//
//   load  KIND  MODULUS  SIZE  FILE   reads the operands, as decimal numbers one after another
//   time  LIBRARY  REPEATS            runs the operation; answers the milliseconds of one
//   save  LIBRARY  FILE               writes that library's last result in the same form
//   versions                          answers "NTL-version FLINT-version"
//
// Each request gets one line in answer. Operands stay in each library's own form between requests,
// so no conversion is on the clock.
#include <NTL/version.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <iterator>
#include <memory>

#include "works.h"

static std::string restOfLine() {
  std::string text;
  std::getline(std::cin >> std::ws, text);
  return text;
}

static std::unique_ptr<Work> load() {
  std::string kind, modulus;
  long size;
  std::cin >> kind >> modulus >> size;
  std::ifstream file(restOfLine());
  const Numbers numbers{std::istream_iterator<std::string>(file), {}};
  if (kind == "matrix") return std::make_unique<MatrixProduct>(std::stol(modulus), size, numbers);
  if (kind == "composition") return std::make_unique<Composition>(std::stol(modulus), size, numbers);
  if (kind == "binary") return std::make_unique<BinaryProduct>(std::stol(modulus), size, numbers);
  if (kind == "large") return std::make_unique<LargeProduct>(modulus, size, numbers);
  return std::make_unique<WordProduct>(std::stol(modulus), size, numbers);
}

int main() {
  flint_set_num_threads(1);
  std::unique_ptr<Work> work;
  for (std::string request, library; std::cin >> request;) {
    if (request == "versions") {
      std::cout << NTL_VERSION << " " << FLINT_VERSION;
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
      std::ofstream file(restOfLine());
      for (long i = 0; i < work->outputs; i++) file << work->output(library, i) << "\n";
    } else {
      return 2;
    }
    std::cout << std::endl;
  }
}
