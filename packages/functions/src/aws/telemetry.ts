import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';
import type { Context } from 'aws-lambda';
import type { Telemetry } from '../service.js';

const logger = new Logger({ serviceName: 'rulegate' });
const byGate = new Map<string | undefined, Metrics>();

function metricsOf(gate: string | undefined): Metrics {
  const serviceName = process.env.RULEGATE_SERVICE || 'rulegate';
  if (!byGate.has(gate))
    byGate.set(gate, new Metrics({ namespace: 'Rulegate', serviceName, defaultDimensions: gate ? { gate } : {} }));
  return byGate.get(gate)!;
}

export const telemetry: Telemetry = {
  info: (message, fields = {}) => logger.info(message, fields),
  error: (message, fields = {}) => logger.error(message, fields),
  count: (metric, value = 1, gate = undefined) => metricsOf(gate).addMetric(metric, MetricUnit.Count, value),
};

/** Runs one invocation with its request id in the logs, and writes its metrics when it ends. */
export async function observed<T>(context: Context | undefined, work: () => Promise<T>): Promise<T> {
  if (context) logger.addContext(context);
  try {
    return await work();
  } finally {
    for (const metrics of byGate.values()) if (metrics.hasStoredMetrics()) metrics.publishStoredMetrics();
  }
}
