export type { Failure } from './failure.ts';
export { kindOf, PHASES, type Phase, type StepKind, type Tone } from './kinds.ts';
export { resultOf } from './result.ts';
export { barOf, beansOf, rowsOf, type Bar, type RowFilter } from './rows.ts';
export {
  counted,
  errorText,
  plainText,
  simpleName,
  shortName,
  withoutPackage,
  type Part,
  type Sentence,
} from './sentence.ts';
export { authorOf, sentenceOf } from './sentences/index.ts';
export { adviceNames } from './sentences/calls.ts';
export { placeOfCause } from './sentences/causes.ts';
export { sourceOf } from './source.ts';
export { isPreludeToCall, isQuietReturn } from './steps.ts';
export { lastAtOrBefore, timelineOf, type Step, type Timeline } from './timeline.ts';
export { Wording } from './wording.ts';
