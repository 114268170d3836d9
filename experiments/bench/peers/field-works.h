// A product, or FLINT's remainder tree, over a large prime field and over GF(2^8). The second operand
// is a polynomial for the product, and the list of points for the tree.
#pragma once
#include "work.h"

#include <NTL/GF2EX.h>
#include <NTL/ZZ_pX.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_zech.h>
#include <flint/fq_zech_poly.h>
#include <flint/nmod_poly.h>

struct ProductOrTree : Work {
  const bool isTree;
  const long firstLength;

  ProductOrTree(bool isTree, const Sizes& sizes)
      : Work(isTree ? sizes[2] : 2 * sizes[0] - 1), isTree(isTree), firstLength(isTree ? sizes[1] + 1 : sizes[0]) {}
  long operandOf(long i) const { return i >= firstLength; }
  long placeOf(long i) const { return i - operandOf(i) * firstLength; }
};

struct OverLargePrime : ProductOrTree {
  NTL::ZZ_pX ntl[3];
  fmpz_mod_ctx_t field;
  fmpz_mod_poly_t flint[3];
  fmpz_t number = {0};

  OverLargePrime(const std::string& p, bool isTree, const Sizes& sizes, const Numbers& numbers)
      : ProductOrTree(isTree, sizes) {
    NTL::ZZ_p::init(NTL::conv<NTL::ZZ>(p.c_str()));
    fmpz_set_str(number, p.c_str(), 10);
    fmpz_mod_ctx_init(field, number);
    for (auto poly : flint) fmpz_mod_poly_init2(poly, outputs, field);
    for (long i = 0; i < long(numbers.size()); i++) {
      SetCoeff(ntl[operandOf(i)], placeOf(i), NTL::conv<NTL::ZZ_p>(NTL::conv<NTL::ZZ>(numbers[i].c_str())));
      fmpz_set_str(number, numbers[i].c_str(), 10);
      fmpz_mod_poly_set_coeff_fmpz(flint[operandOf(i)], placeOf(i), number, field);
    }
  }
  void run(Library library) override {
    if (isTree) fmpz_mod_poly_evaluate_fmpz_vec_fast(flint[2]->coeffs, flint[0], flint[1]->coeffs, outputs, field);
    else if (library == "ntl") mul(ntl[2], ntl[0], ntl[1]);
    else fmpz_mod_poly_mul(flint[2], flint[0], flint[1], field);
  }
  NTL::ZZ output(Library library, long i) override {
    if (library == "ntl") return rep(coeff(ntl[2], i));
    return NTL::conv<NTL::ZZ>(fmpz_get_str(nullptr, 10, flint[2]->coeffs + i));
  }
};

// The modulus and the elements are given by their bits.
struct OverBytes : ProductOrTree {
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
  OverBytes(long modulusBits, bool isTree, const Sizes& sizes, const Numbers& numbers) : ProductOrTree(isTree, sizes) {
    nmod_poly_t modulus;
    nmod_poly_init(modulus, 2);
    NTL::GF2E::init(fromBits(modulus, modulusBits));
    fq_nmod_ctx_init_modulus(field, modulus, "z");
    fq_zech_ctx_init_modulus(zechField, modulus, "z");
    fq_nmod_init(element, field);
    fq_zech_init(zechElement, zechField);
    for (auto poly : flint) fq_nmod_poly_init2(poly, outputs, field);
    for (auto poly : zech) fq_zech_poly_init2(poly, outputs, zechField);
    for (long i = 0; i < long(numbers.size()); i++) {
      SetCoeff(ntl[operandOf(i)], placeOf(i), NTL::conv<NTL::GF2E>(fromBits(element, std::stol(numbers[i]))));
      fq_nmod_poly_set_coeff(flint[operandOf(i)], placeOf(i), element, field);
      fq_zech_set_fq_nmod(zechElement, element, zechField);
      fq_zech_poly_set_coeff(zech[operandOf(i)], placeOf(i), zechElement, zechField);
    }
  }
  void run(Library library) override {
    if (library == "ntl") mul(ntl[2], ntl[0], ntl[1]);
    else if (library == "flint" && isTree)
      fq_nmod_poly_evaluate_fq_nmod_vec_fast(flint[2]->coeffs, flint[0], flint[1]->coeffs, outputs, field);
    else if (library == "flint") fq_nmod_poly_mul(flint[2], flint[0], flint[1], field);
    else if (isTree) fq_zech_poly_evaluate_fq_zech_vec_fast(zech[2]->coeffs, zech[0], zech[1]->coeffs, outputs, zechField);
    else fq_zech_poly_mul(zech[2], zech[0], zech[1], zechField);
  }
  NTL::ZZ output(Library library, long i) override {
    if (library == "flint") fq_nmod_set(element, flint[2]->coeffs + i, field);
    if (library == "zech") fq_zech_get_fq_nmod(element, zech[2]->coeffs + i, zechField);
    long bits = 0;
    for (long bit = 0; bit < 8; bit++)
      bits |= (library == "ntl" ? rep(coeff(rep(coeff(ntl[2], i)), bit)) : nmod_poly_get_coeff_ui(element, bit)) << bit;
    return NTL::ZZ(bits);
  }
};
