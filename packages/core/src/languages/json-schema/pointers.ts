export const stepsOf = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

export const pointerTo = (pointer: string, step: string | number): string =>
  `${pointer}/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`;

/** Where a value stands in a document. The document itself has none. */
export interface Position {
  up: Position | undefined;
  holder: object;
  step: string | number;
}

export function stepsTo(position: Position | undefined): (string | number)[] {
  const steps: (string | number)[] = [];
  for (let at = position; at; at = at.up) steps.push(at.step);
  return steps.reverse();
}

export const pointerOf = (steps: (string | number)[]): string => steps.reduce<string>(pointerTo, '');

/** As in CXIO's findings: `row[2]/qty`. */
export const pathOf = (steps: (string | number)[]): string =>
  steps.reduce<string>(
    (path, step) => (typeof step === 'number' ? `${path}[${step + 1}]` : path ? `${path}/${step}` : step),
    '',
  );
