import { type Bundles, MAX_BUNDLE_KB } from '../bundles.ts';
import { type Contender, LIBRARIES } from '../contenders/index.ts';
import { type Job, subjectOf, type Target } from '../jobs/job.ts';
import type { Result, Score } from '../running/measure.ts';
import type { SoakResult } from '../soak/soak.ts';
import { judge } from './verdict.ts';

export type Measured = readonly [Job, Result];

export interface Growth {
  readonly small: Result;
  readonly large: Result;
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en-GB');
}

function describeTarget({ ratio, rival, peakMb, inLessMemory, requests }: Target): string {
  const memory = (peakMb ? `, under ${peakMb} MB` : '') + (inLessMemory ? ', in less memory' : '');
  return `≤ ${ratio} × ${rival === 'Larder' ? 'the SDK adapter' : rival}${memory}${requests ? ', one request each' : ''}`;
}

export function targetTable(measured: readonly Measured[]): string {
  const rows = measured.flatMap(([{ title, target }, result]) => {
    const verdict = target && judge(target, result);
    if (!verdict) return [];
    const memory =
      target.peakMb || target.inLessMemory ? `, ${result.scores[subjectOf(target)]?.peakMb} MB` : '';
    const outcome = verdict.misses.length === 0 ? 'met' : `**missed** (${verdict.misses.join(', ')})`;
    return [[title, describeTarget(target), `${verdict.ratio.toFixed(2)} ×${memory}`, outcome]];
  });
  return table(['Job', 'Target', 'Larder', 'Outcome'], rows);
}

function byContender(
  measured: readonly Measured[],
  cell: (score: Score, result: Result) => string,
): string[][] {
  return measured.map(([job, result]) => [
    job.title,
    ...LIBRARIES.map((contender) => {
      const score = result.scores[contender];
      return score ? cell(score, result) : '';
    }),
  ]);
}

function describeTime({ ms, runs, fastestMs, slowestMs, isOutOfTime }: Score): string {
  if (isOutOfTime) return 'out of time';
  return runs === 1 ? whole(ms) : `${whole(ms)} ±${whole((50 * (slowestMs - fastestMs)) / ms)}%`;
}

export function timeTable(measured: readonly Measured[]): string {
  const rows = byContender(measured, (score, { scores }) => {
    const isFastest = Object.values(scores).every((other) => other.ms >= score.ms);
    return isFastest ? `**${describeTime(score)}**` : describeTime(score);
  });
  const conditions = measured.map(([, { scores, load }]) => [
    String(scores.Larder?.runs ?? ''),
    load.toFixed(1),
  ]);
  return table(
    ['Milliseconds', ...LIBRARIES, 'Rounds', 'Load'],
    rows.map((row, index) => [...row, ...(conditions[index] ?? [])]),
  );
}

export function memoryTable(measured: readonly Measured[]): string {
  return table(
    ['Peak MB', ...LIBRARIES],
    byContender(measured, (score) => (score.isOutOfTime ? '' : whole(score.peakMb))),
  );
}

export function requestTable(measured: readonly Measured[]): string {
  const remote = measured.filter(([job]) => job.store !== 'disk');
  return table(
    ['Requests', ...LIBRARIES],
    byContender(remote, (score) => (score.isOutOfTime ? '' : whole(score.requests ?? 0))),
  );
}

/** For jobs that Larder runs against one rival. */
export function rivalTable(measured: readonly Measured[], rival: Contender): string {
  const rows = measured.flatMap(
    ([
      { title },
      {
        scores: { Larder: ours, [rival]: theirs },
      },
    ]) => {
      if (!ours || !theirs) return [];
      const both = (figure: 'requests' | 'peakMb'): string[] =>
        [ours, theirs].map((score) => (score.isOutOfTime ? '' : whole(score[figure] ?? 0)));
      return [
        [
          title,
          describeTime(ours),
          describeTime(theirs),
          ...both('requests'),
          ...both('peakMb'),
          String(ours.runs),
        ],
      ];
    },
  );
  const columns = ['ms', 'requests', 'MB'].flatMap((unit) => [`Larder, ${unit}`, `${rival}, ${unit}`]);
  return table(['Job', ...columns, 'Rounds'], rows);
}

export function noSdkTable(measured: readonly Measured[]): string {
  const rows = measured.map(([{ title }, { scores }]) => [
    title,
    ...[scores['no-SDK'], scores.Larder, scores.OpenDAL].map((score) =>
      score ? `${describeTime(score)} ms, ${whole(score.peakMb)} MB` : '',
    ),
  ]);
  return table(['Job', '`@larder/s3`', '`@larder/aws-s3`', 'OpenDAL'], rows);
}

export function bundleTable({ coreKb, noSdkKb, ownCodeKb, sdkKb }: Bundles): string {
  const sizes = {
    'No adapter': coreKb,
    '`@larder/s3`': noSdkKb,
    "`@larder/s3`, not counting the core's three dependencies": ownCodeKb,
    '`@larder/aws-s3` and the SDK': sdkKb,
  };
  const rows = Object.entries(sizes).map(([bundle, kb]) => [bundle, `${kb.toFixed(1)} kB`]);
  return table(['With the core, minified and gzipped', 'Size'], rows);
}

export function bundleVerdict({ noSdkKb }: Bundles): string {
  const outcome = noSdkKb <= MAX_BUNDLE_KB ? 'met' : '**missed**';
  return `The target for \`@larder/s3\` with the core is at most ${MAX_BUNDLE_KB} kB: ${outcome}.`;
}

export function growthTable(grown: readonly (readonly [Job, Growth])[]): string {
  const rows = grown.flatMap(([job, growth]) => {
    const [small, large] = [growth.small.scores.Larder, growth.large.scores.Larder];
    if (!small || !large) return [];
    const times = (['ms', 'cpuMs'] as const).map(
      (time) => `${whole(small[time])} → ${whole(large[time])} (${(large[time] / small[time]).toFixed(1)} ×)`,
    );
    // A command does not tell the size of its young generation.
    const memory = (['peakMb', 'youngMb'] as const).map((size) =>
      large[size] === 0 ? '' : `${small[size]} → ${large[size]}`,
    );
    return [[job.title, ...times, ...memory]];
  });
  return table(['Job', 'Milliseconds', 'CPU milliseconds', 'Peak MB', 'Of which young generation'], rows);
}

export function soakTable({
  seconds,
  calls,
  faults,
  failures,
  checkedBytes,
  lateLandings,
  early,
  late,
}: SoakResult): string {
  const summary =
    `In ${whole(seconds)} seconds, ${whole(calls)} calls met ${whole(faults)} network faults. ${whole(failures)} calls ` +
    `failed, those made to fail included. ${whole(checkedBytes / 1e6)} MB were read back, with no wrong byte. ` +
    `The servers confirmed ${whole(lateLandings)} writing requests after their callers had given up.`;
  const rows = Object.entries({ 'Second quarter': early, 'Last quarter': late }).map(([when, held]) => [
    when,
    ...[held.liveMb, held.residentMb, held.sockets, held.descriptors].map(whole),
  ]);
  return `${summary}\n\n${table(['Held between calls', 'Live MB', 'Resident MB', 'Sockets', 'Other descriptors'], rows)}`;
}

/** One job's scores, for a terminal. */
export function describeResult([job, result]: Measured): string {
  const lines = Object.entries(result.scores).map(([contender, score]) => {
    if (score.isOutOfTime) return `  ${contender.padEnd(11)}${describeTime(score).padStart(13)}`;
    const requests = score.requests === undefined ? '' : `${whole(score.requests).padStart(8)} requests`;
    return `  ${contender.padEnd(11)}${describeTime(score).padStart(13)} ms${whole(score.peakMb).padStart(6)} MB${requests}`;
  });
  return [`${job.name} (size ${whole(result.size)})`, ...lines].join('\n');
}
