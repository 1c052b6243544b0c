// One download for the search and the answers, since each leads to the other.
export { shortList } from '../../core/explain/questions/index.ts';
export { AnswerView } from './AnswerView.tsx';
export { choose } from './leads.ts';
export { Matches } from './Matches.tsx';
export { QuestionItems } from './QuestionItems.tsx';
