// The few shapes of CloudFormation that the generated part of the stack is written in.

export interface Resource {
  Type: string;
  Properties: Record<string, unknown>;
  DependsOn?: string[];
}

export interface Fragment {
  Resources: Record<string, Resource>;
  Outputs: Record<string, { Description: string; Value: unknown }>;
}

export interface Statement {
  Effect: 'Allow';
  Action: string[];
  Resource: unknown[];
}

export const ref = (Ref: string): object => ({ Ref });

export const arnOf = (id: string): object => ({ 'Fn::GetAtt': [id, 'Arn'] });

export const allow = (Action: string[], Resource: unknown[]): Statement => ({ Effect: 'Allow', Action, Resource });

export const policyFor = (roles: string[], PolicyName: string, Statement: Statement[]): Resource => ({
  Type: 'AWS::IAM::Policy',
  Properties: { PolicyName, Roles: roles.map(ref), PolicyDocument: { Version: '2012-10-17', Statement } },
});

export const joined = (fragments: Partial<Fragment>[]): Fragment => ({
  Resources: Object.assign({}, ...fragments.map(({ Resources }) => Resources)),
  Outputs: Object.assign({}, ...fragments.map(({ Outputs }) => Outputs)),
});
