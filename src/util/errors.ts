/** The check could not be made, for a reason that the user can act on. Shown without a stack trace. */
export class CheckError extends Error {}

/** A shell did not finish a line of code that should take no time. */
export class Stalled extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to tell the user when a check ends with exit status 2. */
export function describeFailure(error: unknown): string {
  const isExpected = error instanceof CheckError || (error instanceof Error && "syscall" in error);
  return isExpected ? messageOf(error) : `Internal error, please report it: ${messageOf(error)}`;
}
