import { runProgram } from './exit.js';
import { program } from './program.js';

void runProgram('multipoint', () => program().parseAsync());
