// Loaded ahead of a program, this tells the benchmark what the whole process has used.
import { writeSync } from 'node:fs';

process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
