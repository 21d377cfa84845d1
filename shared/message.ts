import type { CATALOGUE } from './catalogues/index.ts';

export type MessageCode = keyof typeof CATALOGUE;
export type MessageParams = Readonly<Record<string, string | number | Message>>;

/** Something to be said to a person, in whichever language they read. */
export interface Message {
  readonly code: MessageCode;
  readonly params: MessageParams;
}

type Placeholders<Text> = Text extends `${string}{{${infer Name}}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;
type ParamNames<Code extends MessageCode> = Placeholders<(typeof CATALOGUE)[Code][number]>;

/** The parameters that a code's texts mention, so that a missing one fails to compile. */
export type ParamsFor<Code extends MessageCode> = [ParamNames<Code>] extends [never]
  ? []
  : [params: Record<ParamNames<Code>, MessageParams[string]>];

export function message<Code extends MessageCode>(code: Code, ...[params]: ParamsFor<Code>): Message {
  return { code, params: params ?? {} };
}
