import { recogniseExport } from '../export/recognise.ts';
import { recogniseReport } from '../java/recognise-report.ts';
import type { Opening } from '../state/index.ts';
import type { Arrival } from './reading/protocol.ts';

/**
 * For what is not plain configuration, such as an export of Beanscope's own or the JSON of `/actuator/beans`. Each sees
 * all that is picked, dropped or pasted, decoded and unzipped, and gives the workspace that it stands for or nothing. The
 * first to answer wins. What one throws is shown as the reason for a refusal.
 */
export const RECOGNISERS: ((arrival: Arrival) => Promise<Opening | undefined>)[] = [recogniseExport, recogniseReport];
