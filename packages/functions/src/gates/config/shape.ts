import { type CheckOption, SENDER_OPTIONS } from '@rulegate/core/internal';
import { z } from 'zod';
import { ENVELOPES, GATE_FORMATS, GATE_NAME } from './gate.js';
import { type Place, placeAt, prefixAt } from './places.js';

/** Each gate adds about fifteen resources to a stack, which may have 500, and its destination to the API's role. */
export const MAX_GATES = 20;
export const DEFAULT_KEEP_DAYS = 30;

const text = z.string({ error: 'must be text' });
const texts = z.union([text, z.array(text)], { error: 'must be a name or a list of names' });
const yesOrNo = z.boolean({ error: 'must be true or false' });

const IN_YAML: Record<CheckOption['type']['json'], z.ZodType> = {
  texts,
  text,
  settings: z.union([...texts.options, z.record(text, z.union([text, z.number(), z.boolean()]))], {
    error: 'must be a map of settings',
  }),
  boolean: yesOrNo,
  integer: z.int({ error: 'must be a whole number' }),
  number: z.number({ error: 'must be a number' }),
};

const address = (kinds: Place['kind'][], means: string): z.ZodString =>
  text.refine((value) => kinds.includes(placeAt(value)?.kind as Place['kind']), { error: `must be ${means}` });

const oneOf = <const T extends readonly string[]>(values: T): z.ZodEnum<{ [K in T[number]]: K }> =>
  z.enum(values, { error: `must be one of: ${values.join(', ')}` });

const share = { error: 'must be a share from 0% to 100%, such as 5%' };
const days = { error: 'must be a whole number of days from 1 to 3650' };

export const gateShape = z
  .strictObject(
    {
      ...Object.fromEntries(
        SENDER_OPTIONS.map(({ key, type, help }) => [key, IN_YAML[type.json].describe(`${help}.`)]),
      ),
      strict: z.literal(true, { error: 'is always on at a gate' }).describe('A gate is always strict.'),
      formats: z
        .array(oneOf(GATE_FORMATS), { error: 'must be a list of formats' })
        .min(1, { error: 'may not be empty' })
        .describe('The formats that it takes. The default is those that its rules are for, but never YAML.'),
      unwrap: oneOf(ENVELOPES).describe(
        'The envelope that messages come in. The payload is checked, and the whole goes on.',
      ),
      from: address(['queue'], 'the ARN of an SQS queue').describe(
        'The ARN of an SQS queue. The default is a queue of its own.',
      ),
      to: address(
        ['queue', 'topic', 'bus', 'url'],
        'the ARN of an SQS queue, an SNS topic or an EventBridge bus, or an http or https URL',
      ).describe(
        'The ARN of an SQS queue, an SNS topic or an EventBridge bus, or a URL. The default is a queue of its own.',
      ),
      fifo: yesOrNo.describe('Whether the queues of its own are FIFO.'),
      notify: address(['topic', 'url'], 'the ARN of an SNS topic, or an http or https URL').describe(
        'The ARN of an SNS topic, or a URL, that is told of every file, and of each message that is not accepted.',
      ),
      keepDays: z
        .int(days)
        .min(1, days)
        .max(3650, days)
        .describe(`How long its quarantine keeps an item. The default is ${DEFAULT_KEEP_DAYS}.`),
      split: z
        .string(share)
        .regex(/^(100|\d{1,2}(\.\d{1,6})?) ?%$/, share)
        .describe(
          'A file of CSV or JSON Lines is accepted without its bad rows, if they are at most this share, such as 5%.',
        ),
      copyTo: text
        .refine(prefixAt, {
          error: "must be s3://BUCKET/PREFIX, with a prefix of up to 100 letters, digits and signs of _-.!'()=+@/",
        })
        .describe('Where accepted files go, as s3://BUCKET/PREFIX. The default is accepted/NAME/ in the data bucket.'),
    },
    { error: 'must be a map, with at least rules, a schema or a profile' },
  )
  .partial();

export const fileShape = z.strictObject(
  { gates: z.record(z.string().regex(GATE_NAME), gateShape, { error: 'must be a map of gates by name' }) },
  { error: 'must be a map with the key gates' },
);

export const gatesJsonSchema = (): object => ({
  title: 'The gates of Rulegate',
  ...z.toJSONSchema(fileShape, { io: 'input' }),
});
