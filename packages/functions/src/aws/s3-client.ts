import { S3Client } from '@aws-sdk/client-s3';

export { S3Store } from './s3-store.js';

export const s3 = new S3Client({
  // An emulator has no host name for each bucket.
  forcePathStyle: Boolean(process.env.AWS_ENDPOINT_URL || process.env.AWS_ENDPOINT_URL_S3),
  // A bucket of the owner's own may be anywhere.
  followRegionRedirects: true,
  // With the default, a presigned upload would be signed for the checksum of an empty body.
  requestChecksumCalculation: 'WHEN_REQUIRED',
  responseChecksumValidation: 'WHEN_REQUIRED',
  requestHandler: { connectionTimeout: 3000, socketTimeout: 60_000 },
});
