// Times NTL and FLINT for `npm run bench`, on one thread. Reads one request a line:
//
//   load  polynomial|matrix  SIZE  FILE   reads two operands, as little-endian 32-bit words
//   time  ntl|flint  REPEATS              multiplies them; answers the milliseconds per product
//   save  ntl|flint  FILE                 writes that library's last product in the same form
//   versions                              answers "NTL-version FLINT-version"
//
// Each request gets one line in answer. Operands stay in each library's own form between requests,
// so no conversion is on the clock.
#include <NTL/lzz_pX.h>
#include <NTL/mat_lzz_p.h>
#include <NTL/version.h>
#include <flint/flint.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>

#include <chrono>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <memory>
#include <string>
#include <vector>

using Words = std::vector<uint32_t>;

struct Work {
  virtual ~Work() = default;
  virtual void multiply(bool ntl) = 0;
  virtual Words result(bool ntl) = 0;
};

struct PolynomialProduct : Work {
  long length;
  NTL::zz_pX a, b, c;
  nmod_poly_t f, g, h;

  PolynomialProduct(long p, long length, const Words& words) : length(length) {
    for (auto poly : {f, g, h}) nmod_poly_init(poly, p);
    for (long i = 0; i < length; i++) {
      SetCoeff(a, i, long(words[i]));
      SetCoeff(b, i, long(words[length + i]));
      nmod_poly_set_coeff_ui(f, i, words[i]);
      nmod_poly_set_coeff_ui(g, i, words[length + i]);
    }
  }
  ~PolynomialProduct() override {
    for (auto poly : {f, g, h}) nmod_poly_clear(poly);
  }
  void multiply(bool ntl) override { ntl ? mul(c, a, b) : nmod_poly_mul(h, f, g); }
  Words result(bool ntl) override {
    Words words(2 * length - 1);
    for (long i = 0; i < 2 * length - 1; i++)
      words[i] = ntl ? rep(coeff(c, i)) : nmod_poly_get_coeff_ui(h, i);
    return words;
  }
};

struct MatrixProduct : Work {
  long n;
  NTL::mat_zz_p a, b, c;
  nmod_mat_t f, g, h;

  MatrixProduct(long p, long n, const Words& words) : n(n) {
    for (auto matrix : {&a, &b, &c}) matrix->SetDims(n, n);
    for (auto matrix : {f, g, h}) nmod_mat_init(matrix, n, n, p);
    for (long i = 0; i < n * n; i++) {
      a[i / n][i % n] = long(nmod_mat_entry(f, i / n, i % n) = words[i]);
      b[i / n][i % n] = long(nmod_mat_entry(g, i / n, i % n) = words[n * n + i]);
    }
  }
  ~MatrixProduct() override {
    for (auto matrix : {f, g, h}) nmod_mat_clear(matrix);
  }
  void multiply(bool ntl) override { ntl ? mul(c, a, b) : nmod_mat_mul(h, f, g); }
  Words result(bool ntl) override {
    Words words(n * n);
    for (long i = 0; i < n * n; i++)
      words[i] = ntl ? rep(c[i / n][i % n]) : nmod_mat_entry(h, i / n, i % n);
    return words;
  }
};

static std::string restOfLine() {
  std::string text;
  std::getline(std::cin >> std::ws, text);
  return text;
}

static std::unique_ptr<Work> load(long p) {
  std::string kind;
  long size;
  std::cin >> kind >> size;
  Words words(kind == "matrix" ? 2 * size * size : 2 * size);
  std::ifstream file(restOfLine(), std::ios::binary);
  file.exceptions(std::ios::failbit);
  file.read(reinterpret_cast<char*>(words.data()), 4 * words.size());
  if (kind == "matrix") return std::make_unique<MatrixProduct>(p, size, words);
  return std::make_unique<PolynomialProduct>(p, size, words);
}

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const long p = std::stol(argv[1]);
  NTL::zz_p::UserFFTInit(p);
  flint_set_num_threads(1);

  std::unique_ptr<Work> work;
  for (std::string request, library; std::cin >> request;) {
    if (request == "versions") {
      std::cout << NTL_VERSION << " " << FLINT_VERSION;
    } else if (request == "load") {
      work = load(p);
    } else if (request == "time") {
      long repeats;
      std::cin >> library >> repeats;
      const auto start = std::chrono::steady_clock::now();
      for (long i = 0; i < repeats; i++) work->multiply(library == "ntl");
      const std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - start;
      std::cout << took.count() / repeats;
    } else if (request == "save") {
      std::cin >> library;
      const Words words = work->result(library == "ntl");
      std::ofstream(restOfLine(), std::ios::binary)
          .write(reinterpret_cast<const char*>(words.data()), 4 * words.size());
    } else {
      return 2;
    }
    std::cout << std::endl;
  }
}
