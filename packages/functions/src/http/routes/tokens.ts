import type { Service } from '../../service.js';
import { Problem } from '../problem.js';
import type { Route } from '../route.js';
import { isTokenName, reachTokens } from '../tokens.js';

const isInEnvironment = ({ access }: Service, name: string): boolean =>
  [...(access.names?.values() ?? [])].some((each) => each.toLowerCase() === name.toLowerCase());

const DOWN: Route['responses'] = { 503: ['The store is down', 'Problem'] };

export const tokenRoutes: Route[] = [
  {
    method: 'post',
    path: '/api/tokens',
    right: 'admin',
    summary: 'Make a named validate token, which may be bound to some gates',
    body: { 'application/json': 'TokenRequest' },
    responses: {
      201: ['The token, which is shown only this once', 'NewToken'],
      409: ['The name is taken', 'Problem'],
      422: ['The name is not allowed, or a gate is not known', 'Problem'],
      ...DOWN,
    },
    async handle(c, service) {
      const [{ jsonBody }, { shapes }] = await Promise.all([import('../json-body.js'), import('../shapes.js')]);
      const { name, gates } = await jsonBody(c, service.maxBodyBytes, shapes.TokenRequest);
      if (!isTokenName(name)) {
        throw new Problem(
          422,
          "A token's name has 1 to 64 ASCII letters, digits and the signs _ . @ - and begins with a letter or digit.",
        );
      }
      const known = await c.get('gates')();
      const unknown = gates?.find((gate) => !known.has(gate));
      if (unknown !== undefined)
        throw new Problem(422, `There is no gate named ${unknown}. GET /api/gates lists them.`);
      if (isInEnvironment(service, name))
        throw new Problem(409, `The name ${name} is taken by a token in the service's environment. Names ignore case.`);
      const made = await reachTokens(service, c.get('tokens').create({ name, gates }));
      if (!made) throw new Problem(409, `The name ${name} is taken. Names ignore case. Revoke its token to reuse it.`);
      return c.json(made, 201);
    },
  },
  {
    method: 'get',
    path: '/api/tokens',
    right: 'admin',
    summary: 'List the stored tokens',
    responses: { 200: ['Their names and dates', ['Token']], ...DOWN },
    handle: async (c, service) => c.json(await reachTokens(service, c.get('tokens').list())),
  },
  {
    method: 'delete',
    path: '/api/tokens/:name',
    right: 'admin',
    summary: 'Revoke a stored token',
    responses: {
      204: ['Within three seconds no instance accepts it'],
      404: ['There is no such token', 'Problem'],
      409: ['The token is in the environment', 'Problem'],
      ...DOWN,
    },
    async handle(c, service) {
      const name = c.req.param('name')!;
      if (await reachTokens(service, c.get('tokens').revoke(name))) return c.body(null, 204);
      if (!isInEnvironment(service, name)) throw new Problem(404, 'There is no stored token with this name.');
      throw new Problem(409, `The token ${name} is in the service's environment. Remove its hash there to revoke it.`);
    },
  },
];
