/** What one message, and one batch, may have. A topic's owner may allow more. A bus counts each entry's source and type too. */
export const MAX_BYTES = { queue: 1024 * 1024, topic: 256 * 1024, bus: 990_000 };

export const MAX_ATTRIBUTES = 10;

export const TIME_LIMITS = { connectionTimeout: 3000, socketTimeout: 10_000 };

/** Gives one client for each region. With none named, it is for the function's own. */
export function byRegion<Client>(create: (region: string | undefined) => Client): (region?: string) => Client {
  const clients = new Map<string | undefined, Client>();
  return (region = process.env.AWS_REGION) => {
    if (!clients.has(region)) clients.set(region, create(region));
    return clients.get(region)!;
  };
}
