# Rulegate on AWS. `npm run deploy` builds and deploys it; docs/deploy.md explains the settings.
service: rulegate
configValidationMode: error

provider:
  name: aws
  runtime: nodejs24.x
  architecture: arm64
  region: ${opt:region, env:AWS_REGION, 'eu-west-1'}
  versionFunctions: false
  logRetentionInDays: 30
  logs:
    httpApi:
      # No header, query or body: those may hold a token, a key or data.
      format: '{"requestId":"$context.requestId","time":"$context.requestTime","ip":"$context.identity.sourceIp","method":"$context.httpMethod","path":"$context.path","status":"$context.status","bytes":"$context.responseLength","milliseconds":"$context.responseLatency"}'
  environment:
    RULEGATE_SERVICE: ${self:custom.name}
    RULEGATE_DATA_BUCKET: { Ref: DataBucket }
    RULEGATE_INBOX_BUCKET: { Ref: InboxBucket }
    RULEGATE_WORK_QUEUE: { Ref: WorkQueue }
    RULEGATE_RULES: ${env:RULEGATE_RULES, ''}
    RULEGATE_SCHEMA: ${env:RULEGATE_SCHEMA, 'auto'}
    RULEGATE_SCHEMA_MIRROR: ${env:RULEGATE_SCHEMA_MIRROR, ''}
    RULEGATE_ALLOW_HOSTS: ${env:RULEGATE_ALLOW_HOSTS, ''}
    RULEGATE_LIMITS: ${env:RULEGATE_LIMITS, ''}

custom:
  # What depends on the settings and the gates. scripts/stack.ts writes it.
  stack: ${file(build/stack.json)}
  name: ${self:service}-${sls:stage}
  # The bucket must be named outright: its notification needs the queue's policy, and that policy needs its name.
  inbox: { Fn::Sub: "${self:custom.name}-inbox-${AWS::AccountId}-${AWS::Region}" }
  inboxArn: { Fn::Sub: "arn:${AWS::Partition}:s3:::${self:custom.name}-inbox-${AWS::AccountId}-${AWS::Region}" }
  # The machine is named outright too, since it calls the function that starts it.
  machineArn:
    Fn::Sub: "arn:${AWS::Partition}:states:${AWS::Region}:${AWS::AccountId}:stateMachine:${self:custom.name}-large"
  assumedByLambda:
    Version: "2012-10-17"
    Statement:
      - { Effect: Allow, Principal: { Service: lambda.amazonaws.com }, Action: "sts:AssumeRole" }
  encrypted:
    ServerSideEncryptionConfiguration:
      - ServerSideEncryptionByDefault: { SSEAlgorithm: AES256 }
  private: { BlockPublicAcls: true, BlockPublicPolicy: true, IgnorePublicAcls: true, RestrictPublicBuckets: true }
  redrive:
    deadLetterTargetArn: { Fn::GetAtt: [DeadLetterQueue, Arn] }
    # Five are tries. The rest are for throttles, and to publish that the work was given up on, which a killed try cannot.
    maxReceiveCount: 25
  # A dead letter keeps its age, so its queue must keep longer than those that it comes from.
  sevenDays: 604800
  fourteenDays: 1209600
  alarm: &alarm
    Statistic: Sum
    Period: 300
    EvaluationPeriods: 1
    Threshold: 0
    ComparisonOperator: GreaterThanThreshold
    TreatMissingData: notBreaching
    AlarmActions: ${self:custom.stack.alarmActions}
  step: &step
    Type: Task
    Resource: { Fn::GetAtt: [FilesLambdaFunction, Arn] }
    TimeoutSeconds: 960
    Retry:
      # A throttle only means that the account is busy.
      - ErrorEquals: [Lambda.TooManyRequestsException]
        IntervalSeconds: 10
        MaxAttempts: 12
        BackoffRate: 2
        MaxDelaySeconds: 300
        JitterStrategy: FULL
      - ErrorEquals: [States.ALL]
        IntervalSeconds: 20
        MaxAttempts: 3
        BackoffRate: 3
        MaxDelaySeconds: 180
        JitterStrategy: FULL

package:
  excludeDevDependencies: false
  patterns: ["!**", "build/lambda/**", "build/gates/**"]

functions:
  - ${file(build/stack.json):functions}
  - api:
      handler: build/lambda/api.handler
      description: The HTTP API and the page
      role: ApiRole
      memorySize: ${env:RULEGATE_API_MEMORY, 1769}
      timeout: 29
      environment:
        RULEGATE_TOKENS: ${env:RULEGATE_TOKENS, ''}
        RULEGATE_ADMIN_TOKENS: ${env:RULEGATE_ADMIN_TOKENS, ''}
        RULEGATE_OPEN: ${env:RULEGATE_OPEN, 'false'}
        RULEGATE_REPLAY_MACHINE: ${self:custom.stack.replayMachine}
        # Only so that the next deploy can tell if it would drop them.
        RULEGATE_BUNDLED_RULES: ${env:RULEGATE_OWN_RULES, ''}
        RULEGATE_ALARMS_TO: ${env:RULEGATE_ALARMS_TO, ''}
      events:
        - httpApi: "*"
    files:
      handler: build/lambda/worker.handler
      description: Checks dropped files, the files of gates and jobs, and runs the steps of large ones
      role: WorkerRole
      memorySize: ${env:RULEGATE_FILES_MEMORY, 3008}
      ephemeralStorageSize: 10240
      timeout: 900
      environment:
        RULEGATE_INPUT_QUEUE: { Ref: InputQueue }
        RULEGATE_RESULTS_QUEUE: { Ref: ResultsQueue }
        RULEGATE_VERDICT_BUS: ${self:custom.stack.verdictBus}
        RULEGATE_LARGE_AT_ONCE: ${env:RULEGATE_LARGE_AT_ONCE, '1'}
        RULEGATE_STATE_MACHINE: ${self:custom.machineArn}
        RULEGATE_PARTS_AT_ONCE: ${env:RULEGATE_PARTS_AT_ONCE, '3'}
      events:
        - sqs:
            arn: { Fn::GetAtt: [WorkQueue, Arn] }
            batchSize: 1
            maximumConcurrency: ${env:RULEGATE_FILES_AT_ONCE, 2}
            functionResponseType: ReportBatchItemFailures
    messages:
      handler: build/lambda/worker.handler
      description: Checks the documents on the input queue
      role: MessagesRole
      memorySize: ${env:RULEGATE_MESSAGES_MEMORY, 1024}
      timeout: 120
      environment:
        RULEGATE_INPUT_QUEUE: { Ref: InputQueue }
        RULEGATE_RESULTS_QUEUE: { Ref: ResultsQueue }
        RULEGATE_VERDICT_BUS: ${self:custom.stack.verdictBus}
        RULEGATE_ONLY_DOCUMENTS: "true"
      events:
        - sqs:
            arn: { Fn::GetAtt: [InputQueue, Arn] }
            batchSize: 10
            maximumConcurrency: ${env:RULEGATE_MESSAGES_AT_ONCE, 2}
            functionResponseType: ReportBatchItemFailures

resources:
  - ${file(build/stack.json):resources}
  - extensions:
      HttpApiStage:
        Properties:
          DefaultRouteSettings: { ThrottlingRateLimit: 100, ThrottlingBurstLimit: 200 }

    Resources:
      InboxBucket:
        Type: AWS::S3::Bucket
        DependsOn: WorkQueuePolicy
        Properties:
          BucketName: ${self:custom.inbox}
          BucketEncryption: ${self:custom.encrypted}
          PublicAccessBlockConfiguration: ${self:custom.private}
          # With versions, a worker reads the very upload that its event is about, even if the key has been written again.
          VersioningConfiguration: { Status: Enabled }
          # The page uploads straight to the bucket. The signed form is what grants that, not the origin.
          CorsConfiguration:
            CorsRules:
              - { AllowedMethods: [POST], AllowedOrigins: ["*"], AllowedHeaders: ["*"] }
          LifecycleConfiguration:
            Rules:
              - Status: Enabled
                ExpirationInDays: 30
                NoncurrentVersionExpiration: { NoncurrentDays: 14 }
                AbortIncompleteMultipartUpload: { DaysAfterInitiation: 2 }
          NotificationConfiguration:
            QueueConfigurations:
              - Event: "s3:ObjectCreated:*"
                Queue: { Fn::GetAtt: [WorkQueue, Arn] }
                Filter: { S3Key: { Rules: [{ Name: prefix, Value: inbox/ }] } }
              - Event: "s3:ObjectCreated:*"
                Queue: { Fn::GetAtt: [WorkQueue, Arn] }
                Filter: { S3Key: { Rules: [{ Name: prefix, Value: uploads/ }] } }
              - Event: "s3:ObjectCreated:*"
                Queue: { Fn::GetAtt: [WorkQueue, Arn] }
                Filter: { S3Key: { Rules: [{ Name: prefix, Value: gates/ }] } }

      DataBucket:
        Type: AWS::S3::Bucket
        Properties:
          BucketEncryption: ${self:custom.encrypted}
          PublicAccessBlockConfiguration: ${self:custom.private}
          # With versions, a bad edit of a rule can be undone.
          VersioningConfiguration: { Status: Enabled }
          LifecycleConfiguration:
            Rules: ${self:custom.stack.lifecycle}

      # An event that reaches the function directly, and fails there, gets the tries and the verdict of any other.
      FilesFailures:
        Type: AWS::Lambda::EventInvokeConfig
        Properties:
          FunctionName: { Ref: FilesLambdaFunction }
          Qualifier: $LATEST
          DestinationConfig: { OnFailure: { Destination: { Fn::GetAtt: [WorkQueue, Arn] } } }

      # States pass only the name of the work. Its parts and their results are in the data bucket.
      LargeWork:
        Type: AWS::StepFunctions::StateMachine
        Properties:
          StateMachineName: ${self:custom.name}-large
          RoleArn: { Fn::GetAtt: [MachineRole, Arn] }
          Definition:
            StartAt: Arrived
            States:
              Arrived: { Type: Pass, Result: { round: 0 }, ResultPath: $.turn, Next: Turn }
              # Only so many large inputs are worked on at once. If the turn cannot be told, the work goes ahead.
              Turn:
                <<: *step
                Parameters: { step: turn, subject.$: $.subject, execution.$: $$.Execution.Name, round.$: $.turn.round }
                ResultPath: $.turn
                Catch: [{ ErrorEquals: [States.ALL], ResultPath: $.turn, Next: Split }]
                Next: IsTurn
              IsTurn:
                Type: Choice
                Choices: [{ Variable: $.turn.seconds, NumericGreaterThan: 0, Next: Waiting }]
                Default: Split
              Waiting: { Type: Wait, SecondsPath: $.turn.seconds, Next: Turn }
              Split:
                <<: *step
                Parameters: { step: split, subject.$: $.subject }
                ResultPath: $.plan
                Catch: [{ ErrorEquals: [States.ALL], ResultPath: $.failure, Next: SplitFailed }]
                Next: Parts
              Parts:
                Type: Map
                ItemsPath: $.plan.parts
                MaxConcurrencyPath: $.plan.concurrency
                ItemSelector: { step: part, subject.$: $.subject, index.$: $$.Map.Item.Value }
                ItemProcessor:
                  StartAt: Part
                  States:
                    Part:
                      <<: *step
                      Catch: [{ ErrorEquals: [States.ALL], Next: PartFailed }]
                      End: true
                    # The merge finds that the part is missing, and names its files.
                    PartFailed: { Type: Pass, Result: {}, End: true }
                ResultPath: $.plan
                Next: Merge
              Merge:
                <<: *step
                Parameters: { step: merge, subject.$: $.subject }
                ResultPath: $.merged
                Catch: [{ ErrorEquals: [States.ALL], ResultPath: $.failure, Next: MergeFailed }]
                Next: Outcome
              Outcome:
                Type: Choice
                Choices: [{ Variable: $.merged.isWhole, BooleanEquals: true, Next: Done }]
                Default: GivenUp
              SplitFailed:
                <<: *step
                Parameters: { step: give-up, during: split, subject.$: $.subject, error.$: $.failure.Error }
                Next: GivenUp
              MergeFailed:
                <<: *step
                Parameters: { step: give-up, during: merge, subject.$: $.subject, error.$: $.failure.Error }
                Next: GivenUp
              Done: { Type: Succeed }
              GivenUp: { Type: Fail, Error: GivenUp, Cause: Some step kept failing. The report names it. }

      # Some ends of an execution no state can catch. These get their verdict by way of the work queue.
      BrokenOffRule:
        Type: AWS::Events::Rule
        Properties:
          Name: ${self:custom.name}-broken-off
          EventPattern:
            source: [aws.states]
            detail-type: [Step Functions Execution Status Change]
            detail:
              status: [FAILED, TIMED_OUT, ABORTED]
              stateMachineArn: [{ Ref: LargeWork }]
          Targets: [{ Id: work, Arn: { Fn::GetAtt: [WorkQueue, Arn] } }]

      # A queue hides a message for six times its function's time-out.
      WorkQueue:
        Type: AWS::SQS::Queue
        Properties:
          VisibilityTimeout: 5400
          MessageRetentionPeriod: ${self:custom.sevenDays}
          SqsManagedSseEnabled: true
          RedrivePolicy: ${self:custom.redrive}
      InputQueue:
        Type: AWS::SQS::Queue
        Properties:
          VisibilityTimeout: 720
          MessageRetentionPeriod: ${self:custom.sevenDays}
          SqsManagedSseEnabled: true
          RedrivePolicy: ${self:custom.redrive}
      ResultsQueue:
        Type: AWS::SQS::Queue
        Properties:
          MessageRetentionPeriod: ${self:custom.fourteenDays}
          SqsManagedSseEnabled: true
      DeadLetterQueue:
        Type: AWS::SQS::Queue
        Properties:
          MessageRetentionPeriod: ${self:custom.fourteenDays}
          SqsManagedSseEnabled: true

      WorkQueuePolicy:
        Type: AWS::SQS::QueuePolicy
        Properties:
          Queues: [{ Ref: WorkQueue }]
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Principal: { Service: s3.amazonaws.com }
                Action: "sqs:SendMessage"
                Resource: { Fn::GetAtt: [WorkQueue, Arn] }
                Condition:
                  ArnEquals:
                    aws:SourceArn: ${self:custom.inboxArn}
                  StringEquals:
                    aws:SourceAccount: { Ref: "AWS::AccountId" }
              - Effect: Allow
                Principal: { Service: events.amazonaws.com }
                Action: "sqs:SendMessage"
                Resource: { Fn::GetAtt: [WorkQueue, Arn] }
                Condition:
                  ArnEquals:
                    aws:SourceArn:
                      Fn::Sub: "arn:${AWS::Partition}:events:${AWS::Region}:${AWS::AccountId}:rule/${self:custom.name}-broken-off"

      AlarmTopic:
        Type: AWS::SNS::Topic
      DeadLetterAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: A message failed five times, and waits in the dead-letter queue.
          Namespace: AWS/SQS
          MetricName: ApproximateNumberOfMessagesVisible
          Dimensions: [{ Name: QueueName, Value: { Fn::GetAtt: [DeadLetterQueue, QueueName] } }]
          Statistic: Maximum
      WorkAgeAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: A message has waited on the work queue for half an hour.
          Namespace: AWS/SQS
          MetricName: ApproximateAgeOfOldestMessage
          Dimensions: [{ Name: QueueName, Value: { Fn::GetAtt: [WorkQueue, QueueName] } }]
          Statistic: Maximum
          Threshold: 1800
      InputAgeAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: A message has waited on the input queue for half an hour.
          Namespace: AWS/SQS
          MetricName: ApproximateAgeOfOldestMessage
          Dimensions: [{ Name: QueueName, Value: { Fn::GetAtt: [InputQueue, QueueName] } }]
          Statistic: Maximum
          Threshold: 1800
      ApiErrorsAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: The function api failed or was killed.
          Namespace: AWS/Lambda
          MetricName: Errors
          Dimensions: [{ Name: FunctionName, Value: { Ref: ApiLambdaFunction } }]
      ApiThrottlesAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: The account had no room for the function api.
          Namespace: AWS/Lambda
          MetricName: Throttles
          Dimensions: [{ Name: FunctionName, Value: { Ref: ApiLambdaFunction } }]
      FilesErrorsAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: The function files failed or was killed.
          Namespace: AWS/Lambda
          MetricName: Errors
          Dimensions: [{ Name: FunctionName, Value: { Ref: FilesLambdaFunction } }]
      FilesThrottlesAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: The account had no room for the function files.
          Namespace: AWS/Lambda
          MetricName: Throttles
          Dimensions: [{ Name: FunctionName, Value: { Ref: FilesLambdaFunction } }]
      MessagesErrorsAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: The function messages failed or was killed.
          Namespace: AWS/Lambda
          MetricName: Errors
          Dimensions: [{ Name: FunctionName, Value: { Ref: MessagesLambdaFunction } }]
      MessagesThrottlesAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: The account had no room for the function messages.
          Namespace: AWS/Lambda
          MetricName: Throttles
          Dimensions: [{ Name: FunctionName, Value: { Ref: MessagesLambdaFunction } }]
      ServerErrorsAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: The API answered with a status of 500 or above.
          Namespace: AWS/ApiGateway
          MetricName: 5xx
          Dimensions: [{ Name: ApiId, Value: { Ref: HttpApi } }]
      ExecutionsAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: Large work was given up on.
          Namespace: AWS/States
          MetricName: ExecutionsFailed
          Dimensions: [{ Name: StateMachineArn, Value: { Ref: LargeWork } }]
      IncompleteAlarm:
        Type: AWS::CloudWatch::Alarm
        Properties:
          <<: *alarm
          AlarmDescription: Some data could not be checked in full.
          Namespace: Rulegate
          MetricName: Incomplete
          Dimensions: [{ Name: service, Value: "${self:custom.name}" }]

      MachineRole:
        Type: AWS::IAM::Role
        Properties:
          AssumeRolePolicyDocument:
            Version: "2012-10-17"
            Statement:
              - { Effect: Allow, Principal: { Service: states.amazonaws.com }, Action: "sts:AssumeRole" }
          Policies:
            - PolicyName: steps
              PolicyDocument:
                Version: "2012-10-17"
                Statement:
                  - {
                      Effect: Allow,
                      Action: "lambda:InvokeFunction",
                      Resource: { Fn::GetAtt: [FilesLambdaFunction, Arn] },
                    }

      # Each role may list the buckets that it reads, since S3 otherwise reports a missing key as forbidden.
      ApiRole:
        Type: AWS::IAM::Role
        Properties:
          AssumeRolePolicyDocument: ${self:custom.assumedByLambda}
          Policies:
            - PolicyName: api
              PolicyDocument:
                Version: "2012-10-17"
                Statement:
                  - Effect: Allow
                    Action: ["logs:CreateLogStream", "logs:PutLogEvents"]
                    Resource: { Fn::GetAtt: [ApiLogGroup, Arn] }
                  - Effect: Allow
                    Action: "s3:ListBucket"
                    Resource: { Fn::GetAtt: [DataBucket, Arn] }
                  - Effect: Allow
                    Action: ["s3:GetObject", "s3:PutObject"]
                    Resource: { Fn::Sub: "${DataBucket.Arn}/jobs/*" }
                  - Effect: Allow
                    Action: ["s3:GetObject", "s3:PutObject", "s3:DeleteObject"]
                    Resource:
                      - { Fn::Sub: "${DataBucket.Arn}/rulesets/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/ruleset-ids/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/ruleset-revisions/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/schemas/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/cache/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/tokens/*" }
                  # A presigned upload acts with this right.
                  - Effect: Allow
                    Action: "s3:PutObject"
                    Resource: { Fn::Sub: "${InboxBucket.Arn}/uploads/*" }
                  - Effect: Allow
                    Action: "sqs:SendMessage"
                    Resource: { Fn::GetAtt: [WorkQueue, Arn] }

      # The role of the function files.
      WorkerRole:
        Type: AWS::IAM::Role
        Properties:
          AssumeRolePolicyDocument: ${self:custom.assumedByLambda}
          Policies:
            - PolicyName: worker
              PolicyDocument:
                Version: "2012-10-17"
                Statement:
                  - Effect: Allow
                    Action: ["logs:CreateLogStream", "logs:PutLogEvents"]
                    Resource: { Fn::GetAtt: [FilesLogGroup, Arn] }
                  - Effect: Allow
                    Action: "s3:ListBucket"
                    Resource: [{ Fn::GetAtt: [DataBucket, Arn] }, { Fn::GetAtt: [InboxBucket, Arn] }]
                  - Effect: Allow
                    Action: "s3:ListBucketVersions"
                    Resource: { Fn::GetAtt: [InboxBucket, Arn] }
                  - Effect: Allow
                    Action: ["s3:GetObject", "s3:GetObjectVersion"]
                    Resource: { Fn::Sub: "${InboxBucket.Arn}/*" }
                  - &readsRules
                    Effect: Allow
                    Action: "s3:GetObject"
                    Resource:
                      - { Fn::Sub: "${DataBucket.Arn}/rulesets/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/ruleset-ids/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/ruleset-revisions/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/schemas/*" }
                  - Effect: Allow
                    Action: ["s3:GetObject", "s3:PutObject"]
                    Resource:
                      - { Fn::Sub: "${DataBucket.Arn}/jobs/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/reports/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/results/*" }
                      - { Fn::Sub: "${DataBucket.Arn}/receipts/*" }
                  - &caches
                    Effect: Allow
                    Action: ["s3:GetObject", "s3:PutObject", "s3:DeleteObject"]
                    Resource: { Fn::Sub: "${DataBucket.Arn}/cache/*" }
                  - Effect: Allow
                    Action:
                      &receiving [
                        "sqs:ReceiveMessage",
                        "sqs:DeleteMessage",
                        "sqs:GetQueueAttributes",
                        "sqs:ChangeMessageVisibility",
                      ]
                    Resource: { Fn::GetAtt: [WorkQueue, Arn] }
                  - Effect: Allow
                    Action: "sqs:SendMessage"
                    Resource: [{ Fn::GetAtt: [WorkQueue, Arn] }, { Fn::GetAtt: [ResultsQueue, Arn] }]
                  - Effect: Allow
                    Action: ["states:StartExecution", "states:ListExecutions"]
                    Resource: ${self:custom.machineArn}

      MessagesRole:
        Type: AWS::IAM::Role
        Properties:
          AssumeRolePolicyDocument: ${self:custom.assumedByLambda}
          Policies:
            - PolicyName: messages
              PolicyDocument:
                Version: "2012-10-17"
                Statement:
                  - Effect: Allow
                    Action: ["logs:CreateLogStream", "logs:PutLogEvents"]
                    Resource: { Fn::GetAtt: [MessagesLogGroup, Arn] }
                  - Effect: Allow
                    Action: "s3:ListBucket"
                    Resource: { Fn::GetAtt: [DataBucket, Arn] }
                  - *readsRules
                  - *caches
                  - Effect: Allow
                    Action: "s3:PutObject"
                    Resource: { Fn::Sub: "${DataBucket.Arn}/results/*" }
                  - Effect: Allow
                    Action: ["s3:GetObject", "s3:PutObject"]
                    Resource: { Fn::Sub: "${DataBucket.Arn}/receipts/*" }
                  - Effect: Allow
                    Action: *receiving
                    Resource: { Fn::GetAtt: [InputQueue, Arn] }
                  - Effect: Allow
                    Action: "sqs:SendMessage"
                    Resource: { Fn::GetAtt: [ResultsQueue, Arn] }

    Outputs:
      Inbox:
        Description: Drop files here
        Value: { Fn::Sub: "s3://${InboxBucket}/inbox/" }
      Reports:
        Description: Their reports appear here
        Value: { Fn::Sub: "s3://${DataBucket}/reports/" }
      InboxBucketName:
        Value: { Ref: InboxBucket }
      DataBucketName:
        Value: { Ref: DataBucket }
      InputQueueUrl:
        Description: Send documents here
        Value: { Ref: InputQueue }
      ResultsQueueUrl:
        Description: Every verdict appears here
        Value: { Ref: ResultsQueue }
      DeadLetterQueueArn:
        Description: What failed five times waits here
        Value: { Fn::GetAtt: [DeadLetterQueue, Arn] }
      StateMachineArn:
        Description: Checks large work
        Value: { Ref: LargeWork }
      AlarmTopicArn:
        Description: Subscribe to hear of every alarm
        Value: { Ref: AlarmTopic }
