import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { percentile, report } from './report.ts';

// The same day on the same line in both programs, each timed as a whole process, in turns.

const TURNS = 5;
const SECTIONS = Array.from({ length: 20 }, (_, index) => index);
const WAYS = ['up', 'down'];

if (spawnSync('sumo', ['--version']).error) {
  console.error('The comparison with SUMO needs `sumo` and `netconvert`: Debian’s package sumo has both.');
  process.exit(1);
}

const folder = mkdtempSync(join(tmpdir(), 'nastawnia-bench-'));
const write = (name, root, items) =>
  writeFileSync(join(folder, name), `<${root}>\n${items.join('\n')}\n</${root}>\n`);
const inFolder = (program, ...args) =>
  execFileSync(program, [...args, '--xml-validation', 'never'], { cwd: folder, stdio: 'pipe' });

write(
  'line.nod.xml',
  'nodes',
  WAYS.flatMap((way, track) =>
    [...SECTIONS, 20].map(
      (at) =>
        `<node id="${way}${at}" x="${1200 * (track ? 20 - at : at)}" y="${20 * track}"${at % 20 ? ' type="rail_signal"' : ''}/>`,
    ),
  ),
);
write(
  'line.edg.xml',
  'edges',
  WAYS.flatMap((way) =>
    SECTIONS.map(
      (at) => `<edge id="${way}-${at}" from="${way}${at}" to="${way}${at + 1}" speed="33.33" allow="rail"/>`,
    ),
  ),
);
write('day.rou.xml', 'routes', [
  '<vType id="unit" vClass="rail" length="130" maxSpeed="33.33" accel="0.7" decel="0.7" sigma="0" speedDev="0"/>',
  ...WAYS.map(
    (way) =>
      `<flow id="${way}" type="unit" begin="0" end="86400" period="576"><route edges="${SECTIONS.map((at) => `${way}-${at}`).join(' ')}"/></flow>`,
  ),
]);
inFolder('netconvert', '-n', 'line.nod.xml', '-e', 'line.edg.xml', '-o', 'line.net.xml');

function sumo() {
  inFolder(
    'sumo',
    '-n',
    'line.net.xml',
    '-r',
    'day.rou.xml',
    '--step-length',
    '0.1',
    '--end',
    '86400',
    '--no-step-log',
    '--xml-validation.net',
    'never',
    '--xml-validation.routes',
    'never',
    '--statistic-output',
    'day.xml',
  );
  return Number(/inserted="(\d+)"/.exec(readFileSync(join(folder, 'day.xml'), 'utf8'))[1]);
}

function nastawnia() {
  const files = ['station', 'timetable'].flatMap((kind) => [`--${kind}`, `test/bench/corridor.${kind}.yaml`]);
  const options = [
    '--start',
    '2025-03-12T00:00',
    '--for',
    '24h',
    '--empty',
    '--auto',
    '--json',
    '--data-dir',
    folder,
  ];
  const { trains, accidents } = JSON.parse(
    execFileSync(process.execPath, ['app/cli/bin.js', 'run', ...files, ...options]),
  );
  return trains.stuck + accidents === 0 ? trains.handled : 0;
}

function timed(program) {
  const began = performance.now();
  const trains = program();
  if (trains < 298) throw new Error(`${program.name} ran only ${trains} trains`);
  return performance.now() - began;
}

const turns = Array.from({ length: TURNS }, () => [timed(sumo), timed(nastawnia)]);
rmSync(folder, { recursive: true });
const [theirs, ours] = [0, 1].map((side) =>
  percentile(
    turns.map((turn) => turn[side]),
    0.5,
  ),
);
report('A day on the corridor in SUMO', theirs, 'ms');
report('The same in Nastawnia', ours, 'ms', theirs / 2);
