// `npm run record -- CLASSPATH FOLDER...`: runs the Java of each case or lesson on the Spring of that class path, and keeps the answer.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT, stop } from './shell.js';

const COMPILER_OPTIONS = ['-nowarn', '-g', '-parameters', '-encoding', 'UTF-8'];
const JVM_OPTIONS = [
  '-Dfile.encoding=UTF-8',
  '-Dstdout.encoding=UTF-8',
  '-Duser.language=en',
  '-Duser.country=US',
  '--add-opens=java.base/java.lang=ALL-UNNAMED',
];
/** Beanscope prints no banner, and the programs are too short to gain from the JVM's slower compiler. */
const LESSON_OPTIONS = ['-Dspring.main.banner-mode=off', '-XX:TieredStopAtLevel=1'];

/** npm runs a script in the project's root, and paths are meant from where it was called. */
const fromCaller = (/** @type {string} */ path) => resolve(process.env.INIT_CWD ?? '.', path);

const [given, ...names] = process.argv.slice(2);
if (names.length === 0)
  stop('Usage: npm run record -- CLASSPATH FOLDER...\nCLASSPATH names the jars of Spring, as it does for java.');
const classpath = given.split(delimiter).filter(Boolean).map(fromCaller);
const folders = names.map(fromCaller);
const lessons = folders.filter((folder) => existsSync(join(folder, 'lesson.md')));
const cases = folders.filter((folder) => !lessons.includes(folder));
const stray = cases.find((folder) => !existsSync(join(folder, 'java/demo/Main.java')));
if (stray) stop(`${stray} is no case and no lesson: it has neither java/demo/Main.java nor lesson.md.`);

const scratch = mkdtempSync(join(tmpdir(), 'beanscope-record-'));
try {
  // A case may print what a JVM counts, such as the numbers of threads, so each has its own.
  for (const folder of cases)
    record(folder, () =>
      writeFileSync(join(folder, 'expected.txt'), outputOf(folder, mkdtempSync(join(scratch, 'case-')))),
    );
  if (lessons.length > 0) await recordLessons();
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}

/**
 * @param {string} folder
 * @param {() => void} keepAnswer
 */
function record(folder, keepAnswer) {
  try {
    keepAnswer();
    console.error(`Recorded ${folder}`);
  } catch (error) {
    console.error(`${folder} keeps its answer. ${/** @type {Error} */ (error).message}`);
    process.exitCode = 1;
  }
}

/** @param {string[]} programs folders, each with its files in src/ */
function runPrograms(programs) {
  const runner = [join(ROOT, 'tooling/java/RunPrograms.java'), classpath.join(delimiter), COMPILER_OPTIONS.join(' ')];
  runTool('java', [...JVM_OPTIONS, ...LESSON_OPTIONS, ...runner, ...programs]);
}

async function recordLessons() {
  /** @type {{ module: typeof import('../lesson-answers.ts') }} */
  const { module: answers } = await runnerImport(join(ROOT, 'tooling/lesson-answers.ts'));
  const programs = lessons.map((folder) =>
    answers.programsOf(folder).map((files, at) => written(files, `${basename(folder)}-${at ? 'solved' : 'start'}`)),
  );
  runPrograms(programs.flat());

  const answerIn = (/** @type {string} */ program) => {
    if (!existsSync(join(program, 'thrown.txt'))) throw new Error('It did not run to its end.');
    const [printed, thrown] = ['printed.txt', 'thrown.txt'].map((name) =>
      readFileSync(join(program, name), 'utf8').replaceAll('\r\n', '\n'),
    );
    return answers.answerText(printed, thrown.split('\n').filter(Boolean));
  };
  lessons.forEach((folder, at) =>
    record(folder, () => answers.keepAnswers(basename(folder), programs[at].map(answerIn))),
  );
}

/**
 * @param {{ path: string, text: string }[]} files
 * @param {string} name
 * @returns {string} a new folder, which has the files in src/
 */
function written(files, name) {
  for (const { path, text } of files) {
    const file = join(scratch, name, 'src', path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  return join(scratch, name);
}

/**
 * @param {string} folder
 * @param {string} classes an empty folder to compile into
 * @returns {string}
 */
function outputOf(folder, classes) {
  // Weaving needs the class loader that the lessons have.
  if (existsSync(join(folder, 'workspace/META-INF/aop.xml'))) {
    for (const part of ['java', 'workspace']) cpSync(join(folder, part), join(classes, 'src'), { recursive: true });
    runPrograms([classes]);
    const thrown = join(classes, 'thrown.txt');
    if (!existsSync(thrown) || readFileSync(thrown, 'utf8')) throw new Error('It did not run to its end.');
    return readFileSync(join(classes, 'printed.txt'), 'utf8').replaceAll('\r\n', '\n');
  }
  const sources = readdirSync(join(folder, 'java'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.java'))
    .map((path) => join(folder, 'java', path));
  runTool('javac', [...COMPILER_OPTIONS, '-cp', classpath.join(delimiter), '-d', classes, ...sources]);
  const everything = [classes, join(folder, 'workspace'), ...classpath].join(delimiter);
  return runTool('java', [...JVM_OPTIONS, '-cp', everything, 'demo.Main']).replaceAll('\r\n', '\n');
}

/**
 * @param {string} tool
 * @param {string[]} args
 * @returns {string} its standard output
 */
function runTool(tool, args) {
  const { error, status, stdout } = spawnSync(tool, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  if (error) throw new Error(`${tool} could not be run (${error.message}). A JDK 17 or later must be on the PATH.`);
  if (status !== 0) throw new Error(`${tool} failed.`);
  return stdout;
}
