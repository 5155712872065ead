import { RecordError } from '@rulegate/core/internal';
import { Hono } from 'hono/quick';
import type { Gates } from '../gates/open-gate.js';
import type { Service } from '../service.js';
import { authorize } from './access.js';
import { Problem } from './problem.js';
import type { Route, Surroundings } from './route.js';
import { gateRoutes } from './routes/gates.js';
import { healthRoute } from './routes/health.js';
import { jobRoutes } from './routes/jobs.js';
import { pageRoutes } from './routes/page.js';
import { quarantineRoutes } from './routes/quarantine.js';
import { rulesetRoutes } from './routes/rulesets.js';
import { schemaRoutes } from './routes/schemas.js';
import { shadowRoutes } from './routes/shadow.js';
import { tokenRoutes } from './routes/tokens.js';
import { validateRoutes } from './routes/validate.js';
import { TokenStore } from './tokens.js';

export const routes: Route[] = [
  ...validateRoutes,
  ...gateRoutes,
  ...quarantineRoutes,
  ...shadowRoutes,
  ...rulesetRoutes,
  ...jobRoutes,
  ...pageRoutes,
  ...schemaRoutes,
  ...tokenRoutes,
  healthRoute,
  {
    method: 'get',
    path: '/openapi.json',
    right: 'public',
    summary: 'Describe this API',
    responses: { 200: ['An OpenAPI 3.1 description'] },
    handle: async (c) => c.json((await import('./openapi.js')).describeApi(routes)),
  },
];

const DAMAGED =
  'The body came with a text type and holds U+FFFD, which the gateway puts for bytes that are packed or not UTF-8. Send it with Content-Type: application/octet-stream, or as a file in a multipart form.';

export type App = Hono<Surroundings>;

export function createApp(service: Service, gates: () => Promise<Gates> = async () => new Map()): App {
  const app: App = new Hono({ strict: false });
  const tokens = new TokenStore(service.store);
  app.use(async (c, next) => {
    await next();
    c.res.headers.set('x-content-type-options', 'nosniff');
    if (!c.res.headers.has('cache-control')) c.res.headers.set('cache-control', 'no-store');
  });

  for (const route of routes) {
    const paths = /^\/api\/(rulesets|validations(.*messages)?)$/.test(route.path)
      ? [route.path, `${route.path}.json`]
      : [route.path];
    app.on(route.method, paths, async (c) => {
      const caller = await authorize(service, tokens, route.right, (name) => c.req.header(name));
      c.set('caller', caller);
      c.set('tokens', tokens);
      c.set('gates', gates);
      if (caller.gates && !route.path.startsWith('/api/gates'))
        throw new Problem(403, `This token is only for the gates ${caller.gates.join(', ')}.`);
      if (caller.name && route.method !== 'get' && !route.isFrequent)
        service.telemetry.info('request', { caller: caller.name, method: c.req.method, path: c.req.path });
      if (c.env?.isBodyDamaged) throw new Problem(415, DAMAGED);
      return route.handle(c, service);
    });
  }

  app.notFound((c) => {
    const matches = ({ path }: Route): boolean => new RegExp(`^${path.replace(/:\w+/g, '[^/]+')}$`).test(c.req.path);
    const allow = routes
      .filter(matches)
      .map(({ method }) => method.toUpperCase())
      .join(', ');
    if (allow) return new Problem(405, `This route takes ${allow}.`, { allow }).response();
    return new Problem(404, 'There is no such route. /openapi.json lists them.').response();
  });

  app.onError((error, c) => {
    if (error instanceof Problem) return error.response();
    service.telemetry.error('request failed', {
      method: c.req.method,
      path: c.req.path,
      caller: c.get('caller')?.name,
      error,
    });
    service.telemetry.count('RequestFailed');
    const detail =
      error instanceof RecordError ? error.message : "The service failed. Try again; its owner's log has the cause.";
    return new Problem(500, detail).response();
  });
  return app;
}
