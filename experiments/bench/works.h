// The operations that peers.cpp times, each in NTL and in FLINT. The process is short, so FLINT's
// objects are never cleared.
#include <NTL/GF2EX.h>
#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>
#include <NTL/mat_lzz_p.h>
#include <flint/flint.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_zech_poly.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>

#include <string>
#include <vector>

using Numbers = std::vector<std::string>;
using Library = const std::string&;

struct Work {
  const long outputs;
  explicit Work(long outputs) : outputs(outputs) {}
  virtual ~Work() = default;
  virtual void run(Library library) = 0;
  virtual NTL::ZZ output(Library library, long index) = 0;
};

// Polynomials modulo a word-size prime. NTL takes only those below 2^60, and as FFT primes.
struct WordPolynomials : Work {
  NTL::zz_pX ntl[3], ntlResult;
  nmod_poly_t flint[3], flintResult;

  WordPolynomials(long outputs, long p, long size, const Numbers& numbers) : Work(outputs) {
    const bool hasNtl = p < NTL_SP_BOUND;
    if (hasNtl) NTL::zz_p::UserFFTInit(p);
    for (auto poly : {flint[0], flint[1], flint[2], flintResult}) nmod_poly_init(poly, p);
    for (long i = 0; i < long(numbers.size()); i++) {
      const long which = std::min(i / size, 2L), degree = i - which * size;
      if (hasNtl) SetCoeff(ntl[which], degree, std::stol(numbers[i]));
      nmod_poly_set_coeff_ui(flint[which], degree, std::stoul(numbers[i]));
    }
  }
  NTL::ZZ output(Library library, long i) override {
    return NTL::ZZ(library == "ntl" ? rep(coeff(ntlResult, i)) : nmod_poly_get_coeff_ui(flintResult, i));
  }
};

struct WordProduct : WordPolynomials {
  WordProduct(long p, long size, const Numbers& numbers) : WordPolynomials(2 * size - 1, p, size, numbers) {}
  void run(Library library) override {
    library == "ntl" ? mul(ntlResult, ntl[0], ntl[1]) : nmod_poly_mul(flintResult, flint[0], flint[1]);
  }
};

// NTL's precomputation for the modulus is not on the clock. FLINT's is, as ours is.
struct Composition : WordPolynomials {
  NTL::zz_pXModulus modulus;

  Composition(long p, long size, const Numbers& numbers) : WordPolynomials(size, p, size, numbers), modulus(ntl[2]) {}
  void run(Library library) override {
    if (library == "ntl") CompMod(ntlResult, ntl[0], ntl[1], modulus);
    else nmod_poly_compose_mod(flintResult, flint[0], flint[1], flint[2]);
  }
};

struct LargeProduct : Work {
  NTL::ZZ_pX ntl[3];
  fmpz_mod_ctx_t field;
  fmpz_mod_poly_t flint[3];
  fmpz_t number = {0};

  LargeProduct(const std::string& p, long size, const Numbers& numbers) : Work(2 * size - 1) {
    NTL::ZZ_p::init(NTL::conv<NTL::ZZ>(p.c_str()));
    fmpz_set_str(number, p.c_str(), 10);
    fmpz_mod_ctx_init(field, number);
    for (auto poly : flint) fmpz_mod_poly_init(poly, field);
    for (long i = 0; i < 2 * size; i++) {
      SetCoeff(ntl[i / size], i % size, NTL::conv<NTL::ZZ_p>(NTL::conv<NTL::ZZ>(numbers[i].c_str())));
      fmpz_set_str(number, numbers[i].c_str(), 10);
      fmpz_mod_poly_set_coeff_fmpz(flint[i / size], i % size, number, field);
    }
  }
  void run(Library library) override {
    library == "ntl" ? mul(ntl[2], ntl[0], ntl[1]) : fmpz_mod_poly_mul(flint[2], flint[0], flint[1], field);
  }
  NTL::ZZ output(Library library, long i) override {
    if (library == "ntl") return rep(coeff(ntl[2], i));
    fmpz_mod_poly_get_coeff_fmpz(number, flint[2], i, field);
    return NTL::conv<NTL::ZZ>(fmpz_get_str(nullptr, 10, number));
  }
};

// Over GF(2^8). The modulus and the elements are given by their bits.
struct BinaryProduct : Work {
  NTL::GF2EX ntl[3];
  fq_nmod_ctx_t field;
  fq_nmod_poly_t flint[3];
  fq_nmod_t element;
  fq_zech_ctx_t zechField;
  fq_zech_poly_t zech[3];
  fq_zech_t zechElement;

  static NTL::GF2X fromBits(nmod_poly_t out, long bits) {
    NTL::GF2X poly;
    for (long i = 0; i <= 8; i++) {
      SetCoeff(poly, i, (bits >> i) & 1);
      nmod_poly_set_coeff_ui(out, i, (bits >> i) & 1);
    }
    return poly;
  }
  BinaryProduct(long modulusBits, long size, const Numbers& numbers) : Work(2 * size - 1) {
    nmod_poly_t modulus;
    nmod_poly_init(modulus, 2);
    NTL::GF2E::init(fromBits(modulus, modulusBits));
    fq_nmod_ctx_init_modulus(field, modulus, "z");
    fq_zech_ctx_init_modulus(zechField, modulus, "z");
    fq_nmod_init(element, field);
    fq_zech_init(zechElement, zechField);
    for (auto poly : flint) fq_nmod_poly_init(poly, field);
    for (auto poly : zech) fq_zech_poly_init(poly, zechField);
    for (long i = 0; i < 2 * size; i++) {
      SetCoeff(ntl[i / size], i % size, NTL::conv<NTL::GF2E>(fromBits(element, std::stol(numbers[i]))));
      fq_nmod_poly_set_coeff(flint[i / size], i % size, element, field);
      fq_zech_set_fq_nmod(zechElement, element, zechField);
      fq_zech_poly_set_coeff(zech[i / size], i % size, zechElement, zechField);
    }
  }
  void run(Library library) override {
    if (library == "ntl") mul(ntl[2], ntl[0], ntl[1]);
    else if (library == "flint") fq_nmod_poly_mul(flint[2], flint[0], flint[1], field);
    else fq_zech_poly_mul(zech[2], zech[0], zech[1], zechField);
  }
  NTL::ZZ output(Library library, long i) override {
    if (library == "flint") fq_nmod_poly_get_coeff(element, flint[2], i, field);
    if (library == "flint-zech") {
      fq_zech_poly_get_coeff(zechElement, zech[2], i, zechField);
      fq_zech_get_fq_nmod(element, zechElement, zechField);
    }
    long bits = 0;
    for (long bit = 0; bit < 8; bit++)
      bits |= (library == "ntl" ? rep(coeff(rep(coeff(ntl[2], i)), bit)) : nmod_poly_get_coeff_ui(element, bit)) << bit;
    return NTL::ZZ(bits);
  }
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
