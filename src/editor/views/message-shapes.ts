export type Check = (value: unknown) => boolean;

/** For each type of message, a check for each of its other fields. */
export type Shapes<Message extends { readonly type: string }> = {
  readonly [Each in Message as Each['type']]: Record<Exclude<keyof Each, 'type'>, Check>;
};

export const isIndex: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
export const isString: Check = (value) => typeof value === 'string';

/** A page shows the user's text, so what it sends is checked as any other outside input is. */
export function hasShape<Message extends { readonly type: string }>(
  shapes: Shapes<Message>,
  given: unknown,
): given is Message {
  const fields = (given ?? {}) as Record<string, unknown>;
  const checks = Object.entries<Record<string, Check>>(shapes).find(([type]) => type === fields.type)?.[1];
  return checks !== undefined && Object.entries(checks).every(([name, check]) => check(fields[name]));
}
