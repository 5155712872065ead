import { QueryClientProvider, useQuery } from '@tanstack/preact-query';
import { type ComponentType, type JSX, render } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { CheckPage } from './check/check-page.js';
import { Alert } from './parts.js';
import { JobPage } from './results/job-page.js';
import { RecentJobs } from './results/recent.js';
import { place, route } from './state/address.js';
import { server } from './state/server.js';
import { token } from './state/token.js';
import { TokenDialog } from './token-dialog.js';

const TABS = [
  ['', 'Check files'],
  ['recent', 'Recent'],
  ['playground', 'Playground'],
  ['rulesets', 'Rulesets'],
  ['gates', 'Gates'],
  ['tokens', 'Tokens'],
] as const;

/** Most visits only check files, so these are fetched when they are first shown. */
const LATE = new Map<string, () => Promise<ComponentType>>([
  ['playground', async () => (await import('./editor/playground.js')).Playground],
  ['rulesets', async () => (await import('./editor/rulesets.js')).Rulesets],
  ['gates', async () => (await import('./gates/gates.js')).Gates],
  ['tokens', async () => (await import('./tokens/tokens.js')).Tokens],
]);

function Late({ name }: { name: string }): JSX.Element {
  const { data, error } = useQuery({
    queryKey: ['screen', name],
    queryFn: async () => ({ Screen: await LATE.get(name)!() }),
    staleTime: 'static',
  });
  // A browser does not fetch a module again that has failed.
  return data ? <data.Screen /> : <Alert text={error ? 'This screen could not be loaded. Reload the page.' : ''} />;
}

function screenAt([name = '', id = '']: string[]): JSX.Element {
  if (name === 'jobs') return <JobPage key={id} id={id} />;
  if (name === 'recent') return <RecentJobs />;
  return LATE.has(name) ? <Late key={name} name={name} /> : <CheckPage />;
}

function App(): JSX.Element {
  const [name] = route.value;
  const main = useRef<HTMLElement>(null);
  const isFirst = useRef(true);
  const tab = TABS.find(([path]) => path === name) ?? TABS[0];
  useEffect(() => {
    document.title = `${name === 'jobs' ? 'Result' : tab[1]} · Rulegate`;
    if (!isFirst.current) main.current!.focus({ preventScroll: true });
    isFirst.current = false;
    scrollTo(0, 0);
  }, [place.value]);
  const forgetToken = (): void => {
    token.value = '';
  };
  return (
    <QueryClientProvider client={server}>
      <header class="top">
        <a class="brand" href="#/">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <rect width="24" height="24" rx="6" />
            <path d="m6 12.5 4 4 8-9" />
          </svg>
          Rulegate
        </a>
        <nav aria-label="Pages">
          {TABS.map(([path, title]) => (
            <a key={path} href={`#/${path}`} aria-current={path === tab[0] ? 'page' : undefined}>
              {title}
            </a>
          ))}
        </nav>
        {token.value && (
          <button type="button" onClick={forgetToken}>
            Forget my token
          </button>
        )}
      </header>
      <main ref={main} tabIndex={-1}>
        {screenAt(route.value)}
      </main>
      <TokenDialog />
    </QueryClientProvider>
  );
}

render(<App />, document.getElementById('app')!);
