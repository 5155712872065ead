import { CheckFault, explain } from '@rulegate/core/internal';
import { wholeBody } from '../body.js';
import { Problem } from '../problem.js';
import type { Route } from '../route.js';

export const schemaRoutes: Route[] = [
  {
    method: 'get',
    path: '/api/schemas',
    right: 'validate',
    summary: 'List the known and the installed schemas',
    responses: { 200: ['All of them', ['Schema']] },
    handle: async (c, { engine }) => c.json(await engine.schemas.list()),
  },
  {
    method: 'put',
    path: '/api/schemas/:name',
    right: 'admin',
    summary: 'Install the body, an XSD file or a zip of them. With no body, download and install a known schema',
    query: { main: 'The file in the zip to begin with, where that is not clear.' },
    body: { 'application/octet-stream': 'bytes' },
    responses: { 200: ['It is compiled and installed', 'Schema'] },
    async handle(c, { engine, maxBodyBytes }) {
      const name = c.req.param('name')!.toLowerCase();
      const body = await wholeBody(c, maxBodyBytes);
      await engine.schemas.add(name, body.length > 0 ? body : undefined, c.req.query('main')).catch((error) => {
        throw error instanceof CheckFault
          ? new Problem(error.code === 'schema-fetch' ? 502 : 422, explain(error))
          : error;
      });
      return c.json((await engine.schemas.list()).find((each) => each.name === name));
    },
  },
  {
    method: 'delete',
    path: '/api/schemas/:name',
    right: 'admin',
    summary: 'Remove an installed schema',
    responses: { 204: ['It is gone'] },
    async handle(c, { engine }) {
      if (!(await engine.schemas.remove(c.req.param('name')!)))
        throw new Problem(404, 'No schema of this name is installed.');
      return c.body(null, 204);
    },
  },
];
