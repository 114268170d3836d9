// Multi-point evaluation modulo a word-size prime. The sizes are n, the total degree d and the number
// of points. The coefficients come first, with x₁ running fastest, then a row for each coordinate.
#pragma once
#include "work.h"

#include <NTL/mat_lzz_p.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_mpoly.h>

#include <algorithm>
#include <numeric>

struct Evaluation : Work {
  const long n, d;
  // A point's coordinates follow each other.
  std::vector<mp_limb_t> points, values;

  Evaluation(const Sizes& sizes, const Numbers& numbers)
      : Work(sizes[2]), n(sizes[0]), d(sizes[1]), points(n * outputs), values(outputs) {
    const std::string* rows = &numbers[numbers.size() - points.size()];
    for (long i = 0; i < n * outputs; i++) points[i % outputs * n + i / outputs] = std::stoul(rows[i]);
  }
  NTL::ZZ output(Library, long i) override { return NTL::ZZ(values[i]); }
};

struct PerPoint : Evaluation {
  nmod_mpoly_ctx_t ring;
  nmod_mpoly_t f;

  PerPoint(long p, const Sizes& sizes, const Numbers& numbers) : Evaluation(sizes, numbers) {
    nmod_mpoly_ctx_init(ring, n, ORD_LEX, p);
    nmod_mpoly_init(f, ring);
    std::vector<mp_limb_t> exponents(n);
    for (size_t rank = 0; rank < numbers.size() - points.size(); rank++) {
      nmod_mpoly_push_term_ui_ui(f, std::stoul(numbers[rank]), exponents.data(), ring);
      for (auto& exponent : exponents) {
        exponent++;
        if (std::accumulate(exponents.begin(), exponents.end(), 0L) <= d) break;
        exponent = 0;
      }
    }
    nmod_mpoly_sort_terms(f, ring);
    nmod_mpoly_combine_like_terms(f, ring);
  }
  void run(Library) override {
    for (long i = 0; i < outputs; i++) values[i] = nmod_mpoly_evaluate_all_ui(f, &points[i * n], ring);
  }
};

// For n = 2: the coefficients times the powers of x₁, then Horner's rule in x₂. The triangle of
// coefficients is cut into bands of rows, so that most of its zeros are skipped. The number of points
// is a multiple of BATCH.
struct BrentKung : Evaluation {
  static constexpr long BATCH = 1024, BAND = 64;
  struct Band {
    long rows, depth;
    NTL::mat_zz_p ntl, ntlProduct;
    nmod_mat_t flint, flintProduct;
  };
  const long p;
  std::vector<Band> bands;
  NTL::mat_zz_p ntlPowers;
  nmod_mat_t flintPowers;

  BrentKung(long p, const Sizes& sizes, const Numbers& numbers) : Evaluation(sizes, numbers), p(p), bands(d / BAND) {
    NTL::zz_p::UserFFTInit(p);
    nmod_mat_init(flintPowers, d + 1, BATCH, p);
    long row = 0, rank = 0;
    for (Band& band : bands) {
      band.depth = d + 1 - row;
      band.rows = &band == &bands.back() ? band.depth : BAND;
      band.ntl.SetDims(band.rows, band.depth);
      nmod_mat_init(band.flint, band.rows, band.depth, p);
      nmod_mat_init(band.flintProduct, band.rows, BATCH, p);
      for (long i = 0; i < band.rows; i++, row++) {
        for (long j = 0; j <= d - row; j++)
          band.ntl[i][j] = long(nmod_mat_entry(band.flint, i, j) = std::stoul(numbers[rank++]));
      }
    }
  }

  void multiply(bool byNtl, Band& band) {
    if (byNtl) {
      // Dropping rows keeps those that stay, and the storage of the others.
      ntlPowers.SetDims(band.depth, BATCH);
      return mul(band.ntlProduct, band.ntl, ntlPowers);
    }
    nmod_mat_t window;
    nmod_mat_window_init(window, flintPowers, 0, 0, band.depth, BATCH);
    nmod_mat_mul(band.flintProduct, band.flint, window);
    nmod_mat_window_clear(window);
  }

  void run(Library library) override {
    const bool byNtl = library == "ntl";
    const auto rowOf = [byNtl](NTL::mat_zz_p& ntl, nmod_mat_t flint, long i) {
      return byNtl ? &ntl[i][0].LoopHole() : reinterpret_cast<long*>(&nmod_mat_entry(flint, i, 0));
    };
    long x[2][BATCH], sum[BATCH];
    NTL::mulmod_precon_t companion[2][BATCH];
    for (long from = 0; from < outputs; from += BATCH) {
      for (long j = 0; j < 2 * BATCH; j++) {
        x[j % 2][j / 2] = points[2 * from + j];
        companion[j % 2][j / 2] = NTL::PrepMulModPrecon(x[j % 2][j / 2], p, NTL::zz_p::ModulusInverse());
      }
      ntlPowers.SetDims(d + 1, BATCH);
      std::fill_n(rowOf(ntlPowers, flintPowers, 0), BATCH, 1);
      for (long i = 0; i < d; i++) {
        long *power = rowOf(ntlPowers, flintPowers, i), *next = rowOf(ntlPowers, flintPowers, i + 1);
        for (long j = 0; j < BATCH; j++) next[j] = NTL::MulModPrecon(power[j], x[0][j], p, companion[0][j]);
      }
      for (Band& band : bands) multiply(byNtl, band);
      std::fill_n(sum, BATCH, 0);
      for (auto band = bands.rbegin(); band != bands.rend(); band++) {
        for (long i = band->rows - 1; i >= 0; i--) {
          const long* row = rowOf(band->ntlProduct, band->flintProduct, i);
          for (long j = 0; j < BATCH; j++)
            sum[j] = NTL::AddMod(NTL::MulModPrecon(sum[j], x[1][j], p, companion[1][j]), row[j], p);
        }
      }
      std::copy_n(sum, BATCH, &values[from]);
    }
  }
};
