/** A warning has two parts. The report prints the statement, and the screen adds the way out. */
import type { Warning } from './blocks.ts';

export type WarningOptions = Partial<Omit<Warning, 'message'>>;

/** `statement` leads with what it means for the repair, then gives the size of the effect or which way it errs. */
export function warningOf(statement: string, { level = 'caution', advice, path }: WarningOptions = {}): Warning {
  return {
    level,
    message: advice ? `${statement} ${advice}` : statement,
    ...(advice && { advice }),
    ...(path && { path }),
  };
}

export function statementOf({ message, advice }: Warning): string {
  return advice ? message.slice(0, -advice.length - 1) : message;
}
