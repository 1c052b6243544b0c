// One contender, in a process of its own. It takes a sample for each line that it reads, and prints it.
import { createInterface } from 'node:readline';
import { SUBJECTS } from './subjects.js';

const { subject, ...options } = JSON.parse(process.argv[2]);
const sample = await SUBJECTS[subject](options);
createInterface({ input: process.stdin }).on('line', async () => console.log(await sample()));
