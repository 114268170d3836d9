// Operations in one variable, and on matrices, modulo a word-size prime.
#pragma once
#include "work.h"

#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>
#include <NTL/mat_lzz_p.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>

// One polynomial in every form. NTL's word form takes only primes below 2^60, and here as FFT primes.
struct Polynomial {
  NTL::zz_pX ntl;
  NTL::ZZ_pX general;
  nmod_poly_t flint;

  static void useModulus(long p) {
    if (p < NTL_SP_BOUND) NTL::zz_p::UserFFTInit(p);
    NTL::ZZ_p::init(NTL::ZZ(p));
  }
  void read(long p, const std::string* numbers, long length, long stride = 1) {
    nmod_poly_init(flint, p);
    for (long i = 0; i < length; i++) {
      const long value = std::stol(numbers[i * stride]);
      p < NTL_SP_BOUND ? SetCoeff(ntl, i, value) : SetCoeff(general, i, value);
      nmod_poly_set_coeff_ui(flint, i, value);
    }
  }
  NTL::ZZ coefficient(Library library, long i) const {
    if (library == "flint") return NTL::ZZ(nmod_poly_get_coeff_ui(flint, i));
    return flint->mod.n < NTL_SP_BOUND ? NTL::ZZ(rep(coeff(ntl, i))) : rep(coeff(general, i));
  }
};

// Operands and results have a column for each product.
struct WordProducts : Work {
  const long p, count;
  std::vector<Polynomial> a, b, c;

  WordProducts(long p, long length, long count, const Numbers& numbers)
      : Work((2 * length - 1) * count), p(p), count(count), a(count), b(count), c(count) {
    Polynomial::useModulus(p);
    for (long j = 0; j < count; j++) {
      a[j].read(p, &numbers[j], length, count);
      b[j].read(p, &numbers[length * count + j], length, count);
      c[j].read(p, nullptr, 0);
    }
  }
  void run(Library library) override {
    for (long j = 0; j < count; j++) {
      if (library == "flint") nmod_poly_mul(c[j].flint, a[j].flint, b[j].flint);
      else if (p < NTL_SP_BOUND) mul(c[j].ntl, a[j].ntl, b[j].ntl);
      else mul(c[j].general, a[j].general, b[j].general);
    }
  }
  NTL::ZZ output(Library library, long i) override { return c[i % count].coefficient(library, i / count); }
};

// NTL's precomputation for the modulus is not on the clock. FLINT's is, as ours is.
struct Composition : Work {
  Polynomial f, g, h, result;
  NTL::zz_pXModulus modulus;

  Composition(long p, long degree, const Numbers& numbers) : Work(degree) {
    Polynomial::useModulus(p);
    f.read(p, &numbers[0], degree);
    g.read(p, &numbers[degree], degree);
    h.read(p, &numbers[2 * degree], degree + 1);
    result.read(p, nullptr, 0);
    build(modulus, h.ntl);
  }
  void run(Library library) override {
    if (library == "ntl") CompMod(result.ntl, f.ntl, g.ntl, modulus);
    else nmod_poly_compose_mod(result.flint, f.flint, g.flint, h.flint);
  }
  NTL::ZZ output(Library library, long i) override { return result.coefficient(library, i); }
};

// FLINT's remainder tree. The sizes are 1, the degree and the number of points.
struct TreeEvaluation : Work {
  Polynomial f;
  std::vector<mp_limb_t> points, values;

  TreeEvaluation(long p, const Sizes& sizes, const Numbers& numbers) : Work(sizes[2]), values(outputs) {
    Polynomial::useModulus(p);
    f.read(p, &numbers[0], sizes[1] + 1);
    for (long i = 0; i < outputs; i++) points.push_back(std::stoul(numbers[sizes[1] + 1 + i]));
  }
  void run(Library) override { nmod_poly_evaluate_nmod_vec_fast(values.data(), f.flint, points.data(), outputs); }
  NTL::ZZ output(Library, long i) override { return NTL::ZZ(values[i]); }
};

struct MatrixProduct : Work {
  long n;
  NTL::mat_zz_p ntl[3];
  nmod_mat_t flint[3];

  MatrixProduct(long p, long n, const Numbers& numbers) : Work(n * n), n(n) {
    NTL::zz_p::UserFFTInit(p);
    for (auto& matrix : ntl) matrix.SetDims(n, n);
    for (auto matrix : flint) nmod_mat_init(matrix, n, n, p);
    for (long i = 0; i < 2 * n * n; i++) {
      const long which = i / (n * n), row = i / n % n, column = i % n;
      ntl[which][row][column] = long(nmod_mat_entry(flint[which], row, column) = std::stoul(numbers[i]));
    }
  }
  void run(Library library) override {
    library == "ntl" ? mul(ntl[2], ntl[0], ntl[1]) : nmod_mat_mul(flint[2], flint[0], flint[1]);
  }
  NTL::ZZ output(Library library, long i) override {
    return NTL::ZZ(library == "ntl" ? rep(ntl[2][i / n][i % n]) : nmod_mat_entry(flint[2], i / n, i % n));
  }
};
