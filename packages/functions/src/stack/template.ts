// The few shapes of CloudFormation that the generated part of the stack is written in.

export interface Resource {
  Type: string;
  Properties: Record<string, unknown>;
  DependsOn?: string[];
  DeletionPolicy?: string;
  UpdateReplacePolicy?: string;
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

export const nameOfQueue = (id: string): object => ({ 'Fn::GetAtt': [id, 'QueueName'] });

/** Text in which CloudFormation fills in each `{Name}`. */
export const filled = (text: string): object => ({ 'Fn::Sub': text.replaceAll('{', '${') });

export const inData = (...keys: string[]): object[] => keys.map((key) => filled(`{DataBucket.Arn}/${key}`));

export const allow = (Action: string[], Resource: unknown[]): Statement => ({ Effect: 'Allow', Action, Resource });

export const documentOf = (Statement: object[]): object => ({ Version: '2012-10-17', Statement });

export const roleFor = (Service: string, PolicyName: string, statements: Statement[]): Resource => ({
  Type: 'AWS::IAM::Role',
  Properties: {
    AssumeRolePolicyDocument: documentOf([{ Effect: 'Allow', Principal: { Service }, Action: 'sts:AssumeRole' }]),
    Policies: [{ PolicyName, PolicyDocument: documentOf(statements) }],
  },
});

export const policyFor = (roles: string[], PolicyName: string, Statement: Statement[]): Resource => ({
  Type: 'AWS::IAM::Policy',
  Properties: { PolicyName, Roles: roles.map(ref), PolicyDocument: documentOf(Statement) },
});

export const joined = (fragments: Partial<Fragment>[]): Fragment => ({
  Resources: Object.assign({}, ...fragments.map(({ Resources }) => Resources)),
  Outputs: Object.assign({}, ...fragments.map(({ Outputs }) => Outputs)),
});
