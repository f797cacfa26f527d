// Holds 500 clients for half a minute, then compares throughput with bare Socket.IO's. `--write` puts it in the docs.
import { fork } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundleForNode } from '../../scripts/bundle-for-node.mjs';
import { writeSection } from '../runner/docs.mjs';
import { decimal, integer, table } from '../runner/table.mjs';

const TARGET = 0.7;
const KINDS = { echo: 'To the server and back', shout: 'To the server, and on to its room of 20' };

const { values: options } = parseArgs({ options: { write: { type: 'boolean' } } });
const [clients, server] = await Promise.all(
  ['clients.ts', 'server.ts'].map((file) => bundleForNode(join(import.meta.dirname, file))),
);
const child = fork(clients, [server], { env: { ...process.env, NODE_ENV: 'production' } });
const { held, rates } = await new Promise((resolve, fail) => {
  child.on('message', resolve).on('close', (code) => fail(new Error(`The clients ended with code ${code}.`)));
});

const at = (values, share) => values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)];
const rows = Object.entries(rates).map(([kind, turns]) => ({
  kind,
  turns,
  ratios: turns.map(([ours, bare]) => ours / bare),
}));
const percent = (ratio) => `${integer(ratio * 100)}%`;
const medianOf = (turns, side) =>
  integer(
    at(
      turns.map((turn) => turn[side]),
      0.5,
    ),
  );

const blocks = [
  '## Multiplayer',
  `\`npm run bench:net -- --write\`, with Node ${process.versions.node} on ${cpus().length} cores: one process has the server, and one 500 clients in ` +
    'rooms of 20. For 30 seconds at 20 ticks a second, each walks a replicated humanoid, steers 5 times a second, and says something to its room once a second.',
  table(
    [
      ['Reliable events', integer(held.events)],
      ['Lost', held.lost],
      ['Out of order', held.outOfOrder + held.faults.length],
      ['Clients unequal to the server at the end', held.unequal],
      ['Ticks a second', decimal(held.tickTimes.length / held.seconds)],
      [
        'Milliseconds for a tick of all 25 rooms: median, 99th percentile',
        `${decimal(at(held.tickTimes, 0.5))}, ${decimal(at(held.tickTimes, 0.99))}`,
      ],
    ],
    [
      ['Figure', ([name]) => name],
      ['Measured', ([, value]) => value],
    ],
  ),
  'Then the same clients take turns with 500 of bare Socket.IO, which checks nothing. hudframe checks each event with Zod at both ends, with no rate limit set.',
  table(rows, [
    ['Events that arrive in a second', ({ kind }) => KINDS[kind]],
    ['hudframe', ({ turns }) => medianOf(turns, 0)],
    ['Bare Socket.IO', ({ turns }) => medianOf(turns, 1)],
    [
      'Share: median (range)',
      ({ ratios }) => `${percent(at(ratios, 0.5))} (${percent(at(ratios, 0))}–${percent(at(ratios, 1))})`,
    ],
    [`At least ${percent(TARGET)}`, ({ ratios }) => (at(ratios, 0.5) >= TARGET ? 'met' : '**missed**'), 'left'],
  ]),
];
console.log(blocks.join('\n\n'));
for (const fault of held.faults.slice(0, 10)) console.error(fault);
if (held.lost + held.outOfOrder + held.unequal + held.faults.length > 0) process.exitCode = 1;
else if (options.write) await writeSection('net', blocks);
