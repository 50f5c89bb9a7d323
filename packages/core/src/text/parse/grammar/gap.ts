import { emptyGap, type Gap } from './draft.ts';
import { isSymbol, type Scan } from './scan.ts';
import type { Token } from './tokens.ts';
import { offsetAhead } from './zone.ts';

/**
 * Reads up to the next part. Nothing is dropped: the part decides whether it may follow this gap. A
 * token that no gap can hold is left, and makes the text unreadable unless a part starts with it.
 */
export function readGap(scan: Scan): Gap {
  const gap = emptyGap();
  for (; ; scan.at++) {
    const next = scan.peek();
    gap.hasSpace ||= next.followsSpace;
    const isAdded = next.kind === 'symbol' ? addSymbol(gap, next, scan) : addWord(gap, next, scan);
    if (!isAdded) return gap;
  }
}

export function isDash({ mark }: Gap): boolean {
  return mark === '-' || mark === '–';
}

/** Whether a gap has no punctuation. */
export function isBlank({ mark, hasDot, hasComma, hasBracket }: Gap): boolean {
  return !mark && !hasDot && !hasComma && !hasBracket;
}

function addWord(gap: Gap, { kind, value }: Token, scan: Scan): boolean {
  if (kind === 'timeLead') gap.leadsIn = 'time';
  else if (kind === 'dateLead') gap.leadsIn = 'date';
  else if (kind === 'filler') gap.leadsIn ??= 'either';
  else if (kind === 'era' || kind === 'beforeChrist') {
    // A word that ends the time is a day period rather than an era: Arabic `م` is both.
    const isAfterTime =
      kind === 'era' &&
      scan.draft.clock &&
      scan.last !== 'field' &&
      scan.peek(scan.pastDot(1)).kind !== 'number';
    if (scan.draft.era !== undefined || isAfterTime) return false;
    scan.draft.era = value;
  } else if (kind !== 'closingFiller') return false;
  // The word's own dot separates nothing.
  if (scan.hasJoined(1, '.')) scan.at++;
  return true;
}

function addSymbol(gap: Gap, symbol: Token, scan: Scan): boolean {
  const { text } = symbol;
  if (isSymbol(symbol, '()[]')) return addBracket(gap, text, scan);
  if (scan.at === 0) return false;
  if (text === '.' || text === ',') {
    if (text === '.') gap.hasDot = true;
    else gap.hasComma = true;
    return !scan.hasJoined(1, text);
  }
  // Malayalam joins a suffix on with a hyphen.
  const next = scan.peek(1);
  if (text === '-' && next.kind === 'closingFiller' && !next.followsSpace) return true;
  if (gap.mark || !isSymbol(symbol, '/-–:|·•') || isSymbol(next, '.')) return false;
  if ((text === '-' || text === '–') && isSign(scan)) return false;
  gap.mark = text === '·' || text === '•' ? '|' : text;
  return true;
}

/** `+02:00` may follow a time, and in `Jan 31 -0001` the dash is a minus. */
function isSign(scan: Scan): boolean {
  const next = scan.peek(1);
  if (next.kind !== 'number' || next.followsSpace) return false;
  return scan.peek().followsSpace || scan.last === 'zone' || offsetAhead(scan) !== undefined;
}

function addBracket(gap: Gap, bracket: string, scan: Scan): boolean {
  const opens = bracket === '(' || bracket === '[';
  if (opens) scan.closers += bracket === '(' ? ')' : ']';
  else if (scan.closers.endsWith(bracket)) scan.closers = scan.closers.slice(0, -1);
  else return false;
  gap.hasBracket ||= opens;
  gap.hasSpace = true;
  return true;
}
