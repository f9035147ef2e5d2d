import { isUnconfirmed, type Failure } from '@/client/failure';

/** A write that got no answer may still have happened, so it is never said to have failed. */
export function describeFailedWrite(subject: string, failure: Failure): string {
  return `We could not ${isUnconfirmed(failure) ? 'confirm' : 'complete'} ${subject}. ${failure.detail}`;
}

/** For a message right beside its field, where the server's own reason says enough. */
export function describeRefusal(subject: string, failure: Failure): string {
  return failure.errors?.[0]?.message ?? describeFailedWrite(subject, failure);
}
