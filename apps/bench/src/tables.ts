import type { Measurement } from './measure.ts';
import type { Result } from './race.ts';
import { BUDGETS, gzippedBytes } from './size.ts';

const whole = (value: number) => Math.round(value).toLocaleString('en-US');

/** Cut, not rounded, so that a near miss never reads as a target met. */
const times = (ratio: number) =>
  `${ratio < 1 ? (Math.floor(ratio * 100) / 100).toFixed(2) : (Math.floor(ratio * 10) / 10).toFixed(1)}×`;

function table(heads: string[], rows: string[][]): string {
  const widths = heads.map((head, column) =>
    Math.max(head.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  return [heads, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** A loss stands in bold. */
const marked = (ratio: number) => (ratio < 1 ? `**${times(ratio)}**` : times(ratio));

const against = ({ ours }: Result, peers: Result['peers']) =>
  peers.map(({ name, nanoseconds }) => `${name} ${marked(nanoseconds / ours)}`).join('; ');

const leadOf = ({ ours, peers: [fastest] }: Result) => (fastest?.nanoseconds ?? Number.NaN) / ours;

export function targetTable(results: Result[]): string {
  const rows = results.flatMap(({ title, target, ours, peers }) => {
    const peer = peers.find(({ name }) => name === target?.peer);
    if (!target || !peer) return [];
    const ratio = peer.nanoseconds / ours;
    const goal = `${target.ratio}×${ratio < target.ratio ? ', missed' : ''}`;
    return [[title, peer.name, times(ratio), goal]];
  });
  return table(['Work', 'Peer', 'Ratio', 'Target'], rows);
}

/** Each result against its peers, from the fastest. */
export function peerTable(results: Result[], peerCount = Infinity): string {
  const rows = results.map((result) => [
    result.title,
    whole(result.ours),
    against(result, result.peers.slice(0, peerCount)),
  ]);
  return table(['Work', 'ns', 'Against'], rows);
}

/** Each result that some peer beats, against those that do. */
export function lossTable(results: Result[]): string {
  const losses = results.map((result) => ({
    ...result,
    peers: result.peers.filter(({ nanoseconds }) => nanoseconds < result.ours),
  }));
  return peerTable(losses.filter(({ peers }) => peers.length > 0));
}

/** The spread of each family's results, each against its own fastest peer. */
export function familyTable(families: Map<string, Result[]>): string {
  const rows = [...families].map(([name, results]) => {
    const leads = results.map(leadOf).sort((a, b) => a - b);
    const spread = [0, (leads.length - 1) >> 1, leads.length - 1];
    return [`\`${name}\``, `${leads.length}`, ...spread.map((at) => marked(leads[at] ?? 0))];
  });
  return table(['Family', 'Tasks', 'Least', 'Median', 'Most'], rows);
}

export function scaleTable(runs: { title: string; steps: Measurement<'scale'> }[]): string {
  const rows = runs.map(({ title, steps }) => [
    title,
    ...steps.map(
      ({ nanoseconds, residentBytes }) =>
        `${whole(nanoseconds)} ns, ${whole(residentBytes / 1e6)} MB`,
    ),
  ]);
  return table(['Work', 'One million calls', 'Five million more'], rows);
}

export function sizeTable(): string {
  const rows = BUDGETS.map(({ title, code, external, peers = {} }) => [
    title,
    whole(gzippedBytes(code, external)),
    Object.entries(peers)
      .map(([name, peerCode]) => `${name}: ${whole(gzippedBytes(peerCode))}`)
      .join('; '),
  ]);
  return table(['Import', 'Bytes', 'Peers'], rows);
}
