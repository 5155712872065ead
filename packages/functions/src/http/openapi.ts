import { version } from '@rulegate/core';
import type { Payload, Route } from './route.js';
import { jsonSchemaOf, type ShapeName, shapes } from './shapes.js';

function schemaOf(payload: Payload): object {
  if (Array.isArray(payload)) return { type: 'array', items: schemaOf(payload[0]) };
  return payload === 'bytes' ? { type: 'string', format: 'binary' } : { $ref: `#/components/schemas/${payload}` };
}

const contentOf = (byType: Record<string, Payload>): object =>
  Object.fromEntries(Object.entries(byType).map(([type, payload]) => [type, { schema: schemaOf(payload) }]));

function operationOf(route: Route): object {
  const text = { type: 'string' };
  const inPath = [...route.path.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: text,
  }));
  const inQuery = Object.entries(route.query ?? {}).map(([name, description]) => ({
    name,
    in: 'query',
    description,
    schema: text,
  }));
  const responses = Object.entries(route.responses).map(([status, [description, payload]]) => [
    status,
    { description, ...(payload && { content: contentOf({ 'application/json': payload }) }) },
  ]);
  const problem = {
    description: 'The request cannot be served',
    content: contentOf({ 'application/problem+json': 'Problem' }),
  };
  return {
    summary: route.summary,
    ...(route.right === 'admin' && { description: 'Needs an admin token.' }),
    security: route.right === 'public' ? [] : [{ token: [] }],
    parameters: [...inPath, ...inQuery],
    ...(route.body && { requestBody: { required: true, content: contentOf(route.body) } }),
    responses: { ...Object.fromEntries(responses), default: problem },
  };
}

export function describeApi(routes: Route[]): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method]: operationOf(route) };
  }
  const schemas = Object.keys(shapes).map((name) => [name, { ...jsonSchemaOf(name as ShapeName), $schema: undefined }]);
  return {
    openapi: '3.1.0',
    info: { title: 'Rulegate', version },
    paths,
    components: {
      schemas: Object.fromEntries(schemas),
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    },
  };
}
