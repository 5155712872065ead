import type { JSX } from 'preact';
import { Failure } from '../parts.js';
import { linkTo, route } from '../state/address.js';
import { useAnswer } from '../state/server.js';
import { GatePage } from './gate-page.js';
import { ItemPage } from './item-page.js';
import type { Gate } from './types.js';

function NoGates(): JSX.Element {
  return (
    <div class="narrow">
      <h1>Gates</h1>
      <p class="lead">
        A gate lets good data go on unchanged, and keeps the rest with the reason. This service has none yet.
      </p>
      <ol class="panel steps">
        <li>
          Store a rule as <code>orders</code>, under <a href="#/rulesets">Rulesets</a>.
        </li>
        <li>
          Write a file <code>gates.yml</code>:<pre>{'gates:\n  orders:\n    rules: [orders]'}</pre>
        </li>
        <li>
          In its folder, start <code>rulegate serve</code> again. For AWS, run <code>npm run deploy</code>.
        </li>
      </ol>
    </div>
  );
}

export function Gates(): JSX.Element {
  const gates = useAnswer<Gate[]>('api/gates');
  const [, name, id] = route.value;
  if (gates.data?.length === 0) return <NoGates />;
  const gate = name ? gates.data?.find((each) => each.name === name) : gates.data?.[0];
  if (gate && id) return <ItemPage key={id} gate={gate} id={id} />;
  return (
    <>
      <h1>Gates</h1>
      <Failure of={gates} />
      {gates.isLoading && <p role="status">Loading</p>}
      {gates.data && (
        <nav class="chips" aria-label="Gates">
          {gates.data.map((each) => (
            <a key={each.name} href={linkTo(['gates', each.name])} aria-current={each === gate ? 'page' : undefined}>
              {each.name}
            </a>
          ))}
        </nav>
      )}
      {gates.data && !gate && <p role="alert">There is no gate {name} that this token can use.</p>}
      {gate && <GatePage key={gate.name} gate={gate} />}
    </>
  );
}
