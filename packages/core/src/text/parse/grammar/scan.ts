import type { Request } from '../request/request.ts';
import { type Draft, emptyDraft, hasSureYear } from './draft.ts';
import { type Token, token } from './tokens.ts';

export type Part = 'field' | 'weekday' | 'clock' | 'zone';

const END = /* @__PURE__ */ token('end', '', true);

/** A reading in progress: the place that it has reached in the tokens, and the parts so far. */
export class Scan {
  at = 0;
  last: Part | undefined = undefined;
  /** The closing brackets that are due, the nearest last. */
  closers = '';
  readonly draft: Draft = emptyDraft();
  readonly tokens: readonly Token[];
  /** The text with its capitals. */
  readonly text: string;
  readonly request: Request;

  constructor(tokens: readonly Token[], text: string, request: Request) {
    this.tokens = tokens;
    this.text = text;
    this.request = request;
  }

  /** The token that lies `ahead` of the place. Past either end, it is of the kind `end`. */
  peek(ahead = 0): Token {
    const index = this.at + ahead;
    return index >= 0 && index < this.tokens.length ? (this.tokens[index] as Token) : END;
  }

  /** Whether that token is one of the symbols, with no space before it. */
  hasJoined(ahead: number, symbols: string): boolean {
    const one = this.peek(ahead);
    return !one.followsSpace && isSymbol(one, symbols);
  }

  /** The number of `:30`, where that token is one of the separators and nothing is spaced. */
  numberAfter(ahead: number, separators: string): Token | undefined {
    if (!this.hasJoined(ahead, separators)) return undefined;
    const next = this.peek(ahead + 1);
    return next.kind === 'number' && !next.followsSpace ? next : undefined;
  }

  /** The place after a word's dot, or `ahead` itself if there is none. */
  pastDot(ahead: number): number {
    return this.hasJoined(ahead, '.') ? ahead + 1 : ahead;
  }

  /** Whether a month's name or a number is still to come, other than in an offset. */
  hasFieldAhead(ahead: number): boolean {
    for (let at = ahead; this.peek(at).kind !== 'end'; at++) {
      const { kind } = this.peek(at);
      const startsOffset =
        this.peek(at).followsSpace &&
        isSymbol(this.peek(at), '+-') &&
        !this.peek(at + 1).followsSpace;
      if (kind === 'utc' || startsOffset) return false;
      if (kind === 'number' || kind === 'month') return true;
    }
    return false;
  }

  /** Whether the last part is a short number that stands by itself after a day and a month. */
  lastMayBeHour(): boolean {
    const field = this.last === 'field' ? this.draft.fields[2] : undefined;
    if (field?.roles !== 'YMD' || field.value > 24) return false;
    return field.gap.hasSpace && !field.gap.mark && !hasSureYear(this.draft);
  }

  /** Moves past the `length` tokens of a part. */
  take(part: Part, length: number): true {
    this.at += length;
    this.last = part;
    return true;
  }
}

export function isSymbol({ kind, value }: Token, symbols: string): boolean {
  if (kind !== 'symbol') return false;
  // Quicker than `includes` for so few.
  for (let index = 0; index < symbols.length; index++)
    if (symbols.charCodeAt(index) === value) return true;
  return false;
}

/** Whether a token is a number that has from `min` to `max` digits. */
export function hasDigits({ kind, text }: Token, min: number, max = min): boolean {
  return kind === 'number' && text.length >= min && text.length <= max;
}
