// Your own panoramic strategy, for one level over a field: Algorithm 3.1 of Directed evaluation, which
// stops at a zero divisor and starts again on both factors.
//   npx multipoint fuzz --plugin examples/panoramic-plugin.js -a restart

/** Polynomials over K are lists of coefficients, lowest first. */
function polynomials(K) {
  const trim = (a) => a.slice(0, a.findLastIndex((c) => !K.isZero(c)) + 1);
  const scale = (a, c) => a.map((x) => K.mul(x, c));
  const add = (a, b) =>
    a.length < b.length ? add(b, a) : trim(a.map((x, i) => K.add(x, b[i] ?? K.zero)));
  const sub = (a, b) => add(a, b.map(K.neg));
  const mul = (a, b) => a.reduceRight((sum, c) => add([K.zero, ...sum], scale(b, c)), []);
  function divide(a, b) {
    const inverse = K.inv(b.at(-1));
    let [quotient, rest] = [[], trim(a)];
    while (rest.length >= b.length) {
      const term = [...Array(rest.length - b.length).fill(K.zero), K.mul(rest.at(-1), inverse)];
      [quotient, rest] = [add(quotient, term), sub(rest, mul(b, term))];
    }
    return [quotient, rest];
  }
  /** The monic gcd g, and s with s·a ≡ g modulo b. */
  function gcd(a, b, s = [K.one], t = []) {
    if (b.length === 0) return [a, s].map((list) => scale(list, K.inv(a.at(-1))));
    const [quotient, rest] = divide(a, b);
    return gcd(b, rest, t, sub(s, mul(quotient, t)));
  }
  return { add, sub, mul, divide, gcd };
}

const UNDEFINED = Symbol('the program inverts zero');

function split(K, [modulus], program, input) {
  const { add, sub, mul, divide, gcd } = polynomials(K);
  const reduce = (a) => divide(a, modulus)[1];
  /** The inverse, or null for zero. At a zero divisor it throws the factor. */
  function test(a) {
    const [factor, inverse] = gcd(a, modulus);
    if (factor.length === modulus.length) return null;
    if (factor.length === 1) return inverse;
    throw factor;
  }
  const field = {
    zero: [],
    one: [K.one],
    fromInteger: (n) => [K.fromInteger(n)],
    add,
    sub,
    neg: (a) => sub([], a),
    mul: (a, b) => reduce(mul(a, b)),
    isZero: (a) => test(a) === null,
    inv(a) {
      const inverse = test(a);
      if (inverse === null) throw UNDEFINED;
      return inverse;
    },
  };
  try {
    return [
      {
        tower: [modulus],
        output: program(
          field,
          input.map((row) => row.map(reduce)),
        ),
      },
    ];
  } catch (thrown) {
    if (thrown === UNDEFINED) return [{ tower: [modulus], output: null }];
    if (!Array.isArray(thrown)) throw thrown;
    return [thrown, divide(modulus, thrown)[0]].flatMap((part) => split(K, [part], program, input));
  }
}

export default {
  name: 'restart',
  problem: 'panoramic',
  applies: (_K, { degrees }) =>
    (degrees.length === 1 && degrees[0] <= 20) || 'it takes one level, of degree up to 20',
  split,
};
