/** The events that a trace keeps. It is apart from the tracer, so that the page need not load that. */
export const MAX_EVENTS = 500_000;
