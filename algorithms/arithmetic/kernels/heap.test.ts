import { expect, test } from 'vitest';
import { MemoryLimitError } from '../../errors.js';
import { memory, withScratch } from './heap.js';
import { WordMatrix } from './word-matrix.js';

test('a matrix keeps its entries when the heap grows', () =>
  withScratch(() => {
    const matrix = WordMatrix.allocate(2, 2).fill(7);
    const before = memory.buffer.byteLength;
    withScratch(() => WordMatrix.allocate(1, before));
    expect(memory.buffer.byteLength).toBeGreaterThan(before);
    expect(matrix.toArray()).toEqual([7, 7, 7, 7]);
  }));

test('a scope gives its space back, even when it throws', () => {
  const nextOffset = () => withScratch(() => WordMatrix.allocate(1, 1).offset);
  const before = nextOffset();
  expect(() => withScratch(() => WordMatrix.allocate(9, 9).rowRange(0, 10))).toThrow(RangeError);
  expect(nextOffset()).toBe(before);
});

test('a matrix cannot be used after its scope', () => {
  const matrix = withScratch(() => WordMatrix.allocate(1, 1));
  expect(() => matrix.get(0, 0)).toThrow('after its scope ended');
  expect(() => WordMatrix.allocate(1, 1).copyFrom(matrix)).toThrow('after its scope ended');
});

test('more than WebAssembly can address is refused', () => {
  expect(() => withScratch(() => WordMatrix.allocate(2 ** 16, 2 ** 15))).toThrow(MemoryLimitError);
});
