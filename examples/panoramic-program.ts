// A program for a field, which `multipoint panoramic` runs over an algebra that is none:
//   printf 'x^3 - x\n' > tower.txt; printf 'x\n' > input.txt
//   npx multipoint panoramic --ring 101 --tower tower.txt --program examples/panoramic-program.ts --input input.txt --tree
import type { Field } from 'multipoint-lab';

/** 0 where a = 1, and 1/(a + 1) elsewhere: undefined where a = −1. */
export default function program<E>(field: Field<E>, [[a]]: E[][]): E {
  if (field.isZero(field.sub(a, field.one))) return field.zero;
  return field.inv(field.add(a, field.one));
}
