import { composition } from './composition.js';
import { evaluation } from './evaluation.js';
import { panoramic } from './panoramic.js';
import type { Problem } from './workload.js';

export const PROBLEMS: Readonly<Record<string, Problem>> = { evaluation, composition, panoramic };
