import { version } from '@rulegate/core';
import { standingRules } from '../../settings.js';
import { Problem } from '../problem.js';
import type { Route } from '../route.js';

export const healthRoute: Route = {
  method: 'get',
  path: '/health',
  right: 'public',
  summary: 'Say that the service is up, with its workers and the rules that it must apply',
  responses: {
    200: ['It is', 'Health'],
    503: ['Its standing rules cannot be had, or its workers are down', 'Problem'],
  },
  async handle(c, { access, maxBodyBytes, engine, telemetry, workersFault }) {
    const fault = workersFault?.();
    if (fault)
      throw new Problem(503, `${fault}, so jobs and dropped files must wait. The service's log has the cause.`);
    const rules = standingRules().filter((name) => !['default', 'none', 'xsd'].includes(name));
    const report = rules.length > 0 ? await engine.lint(rules) : undefined;
    if (report && report.status !== 'valid') {
      // Anyone may ask this route, and a rule's URL may be a secret.
      telemetry.error('standing rules are lacking', {
        faults: report.findings
          .filter(({ severity }) => severity === 'error')
          .map(({ file, message }) => `${file} ${message}`.trim()),
      });
      throw new Problem(
        503,
        "The rules that apply to every check (RULEGATE_RULES) cannot be had, so no check can pass. The service's log names them.",
      );
    }
    return c.json({ status: 'ok', version, tokenNeeded: access.anonymous === 'nothing', maxBodyBytes });
  },
};
