import type { Gate } from '../../gates/config/gate.js';
import { arnOf, documentOf, type Fragment, filled, ref } from '../template.js';
import { idOf } from './names.js';

const TAG = 'rulegate';
const SET_TAGS = ['s3:PutObjectTagging', 's3:PutObjectVersionTagging'];
const DELETE_TAGS = ['s3:DeleteObjectTagging', 's3:DeleteObjectVersionTagging'];

export const IN_GATES = filled('{InboxBucket.Arn}/gates/*');

const denyOthers = (Action: string[], condition: object = {}): object => ({
  Effect: 'Deny',
  Principal: '*',
  Action,
  Resource: [IN_GATES],
  Condition: { ArnNotEquals: { 'aws:PrincipalArn': arnOf('WorkerRole') }, ...condition },
});

/** Readers may trust the tag, so only the function files can set, change or remove it. An upload may bring other tags. */
const TAG_GUARD = documentOf([
  // The name of a condition's key has no case, so a reader's policy would take `Rulegate` for the tag.
  denyOthers(['s3:PutObject', ...SET_TAGS], {
    'ForAnyValue:StringEqualsIgnoreCase': { 's3:RequestObjectTagKeys': [TAG] },
  }),
  // A write of tags replaces them all.
  denyOthers(SET_TAGS, { Null: { [`s3:ExistingObjectTag/${TAG}`]: 'false' } }),
  denyOthers([...DELETE_TAGS, 's3:ReplicateTags']),
]);

export const gateFolders = (gates: Gate[]): Fragment => ({
  Resources: {
    InboxPolicy: {
      Type: 'AWS::S3::BucketPolicy',
      Properties: { Bucket: ref('InboxBucket'), PolicyDocument: TAG_GUARD },
    },
  },
  Outputs: Object.fromEntries(
    gates.map((gate) => [
      `${idOf(gate)}Folder`,
      {
        Description: 'Each sender drops files in a folder of its own here',
        Value: filled(`s3://{InboxBucket}/gates/${gate.name}/`),
      },
    ]),
  ),
});
