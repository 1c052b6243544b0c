export { groupBy } from '../lang/groups.ts';
