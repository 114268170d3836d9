// The whole of the public library. Every name here is kept in all later versions.
export type { FieldOperations } from '../../algorithms/arithmetic/rings/scalar-ring.js';
export { NotApplicableError, NotInvertibleError } from '../../algorithms/errors.js';
export { InputError } from '../errors.js';
export {
  type Options,
  type Term,
  compose,
  evaluate,
  extendedGcd,
  multiply,
} from './polynomials.js';
export {
  type Element,
  type Field,
  type OwnField,
  type Ring,
  type Value,
  defineField,
  elementOfLargeOrder,
  ring,
} from './rings.js';
