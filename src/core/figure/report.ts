import type { Problem, Report } from './types.js';

/** Adds what is reported to a list, with this severity unless the report names one. */
export const reportTo =
  (problems: Problem[], usual: Problem['severity'] = 'warning'): Report =>
  (path, message, severity = usual) =>
    void problems.push({ path, message, severity });
