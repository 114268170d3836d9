#!/usr/bin/env node
import { runProgram } from './exit.js';
import { program } from './program.js';

await runProgram('multipoint', () => program().parseAsync());
