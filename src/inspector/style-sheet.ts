import { ROW_HEIGHT } from './tree-view.js';

export const STYLE_SHEET = `
:host { all: initial !important; position: fixed !important; z-index: 2147483647 !important; direction: ltr !important; }
* { box-sizing: border-box; margin: 0; scrollbar-width: thin; }
[hidden], h2:empty, .row > :empty:not(.twist), small:empty, .problem:empty { display: none !important; }
.panel, .highlight {
  --back: #15181e; --raised: #1e222b; --line: #2f3542; --ink: #dde3ee; --faint: #98a2b6;
  --accent: #6cb6ff; --amber: #ffc46b; --red: #ff8f8f;
  --mono: 11.5px/16px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  position: fixed; color: var(--ink); font: 12px/16px system-ui, sans-serif; color-scheme: dark;
}
button, input, select { font: inherit; color: inherit; }
button { padding: 0; border: 0; background: none; cursor: pointer; }
:focus-visible { outline: 1px solid var(--accent); outline-offset: -1px; }

.sheet { position: fixed; inset: 0; cursor: crosshair; touch-action: none; -webkit-tap-highlight-color: transparent; }
.highlight { inset: 0; pointer-events: none; }
.highlight svg { width: 100%; height: 100%; fill: none; }
.content { fill: #6cb6ff38; }
.padding { fill: #7ddc9b66; fill-rule: evenodd; }
.rect { stroke: var(--accent); stroke-dasharray: 4 3; }
.box { stroke: var(--accent); stroke-width: 1.5; }
.anchor { fill: var(--amber); stroke: var(--back); stroke-width: 1.5; }
.tag {
  position: absolute; left: 0; top: 0; display: flex; gap: 8px; max-width: 100%; padding: 3px 7px; border-radius: 4px;
  background: var(--back); box-shadow: 0 0 0 1px var(--line); font: var(--mono); white-space: nowrap;
}
.tag b { overflow: hidden; text-overflow: ellipsis; color: var(--accent); font-weight: normal; }

.panel {
  top: 8px; right: 8px; display: flex; flex-direction: column; width: 360px; height: calc(100% - 16px); overflow: hidden;
  border: 1px solid var(--line); border-radius: 8px; background: var(--back); box-shadow: 0 6px 24px #0007;
}
.moved { right: auto; left: 8px; }
@media (max-width: 640px) and (orientation: portrait) {
  .panel { inset: auto 4px max(4px, env(safe-area-inset-bottom)); width: auto; height: 55%; }
  .moved { top: max(4px, env(safe-area-inset-top)); bottom: auto; }
}
.panel.folded { height: auto; }
header { display: flex; flex: none; height: 36px; padding: 0 4px; border-bottom: 1px solid var(--line); background: var(--raised); }
[role=tablist] { display: flex; flex: 1; margin-left: 4px; }
[role=tab] { padding: 0 10px; color: var(--faint); }
[role=tab][aria-selected=true] { color: var(--ink); box-shadow: inset 0 -2px var(--accent); }
.icon { width: 32px; margin: 4px 0; border-radius: 5px; color: var(--faint); }
.icon svg { display: block; width: 16px; margin: auto; fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linejoin: round; stroke-linecap: round; }
.icon[aria-expanded=true] svg { rotate: 180deg; }
header button:hover { color: var(--ink); }
button[aria-pressed=true] { background: #6cb6ff2e !important; color: var(--accent) !important; }
footer {
  display: flex; flex: none; flex-wrap: wrap; justify-content: space-between; column-gap: 6px; padding: 5px 10px;
  background: var(--raised); color: var(--faint); font-size: 11px; font-variant-numeric: tabular-nums;
}
footer :first-child { color: var(--ink); }
.body { display: flex; flex: 1; min-height: 0; border-bottom: 1px solid var(--line); }
.split, .browser { display: flex; flex: 1; flex-direction: column; min-width: 0; min-height: 0; }
.browser { flex: 2 1 0; border-bottom: 1px solid var(--line); }

.filter { display: flex; align-items: center; padding: 6px 8px; }
.count { flex: none; color: var(--faint); }
.count:not(:empty) { margin-left: 8px; }
.tree { flex: 1; overflow: hidden auto; overflow-anchor: none; overscroll-behavior: contain; }
.row { display: flex; align-items: center; height: ${ROW_HEIGHT}px; font: var(--mono); white-space: nowrap; cursor: default; user-select: none; }
.row:hover { background: var(--raised); }
.row[aria-selected=true] { background: #1f3a5c; }
.row > :not(.twist) { margin-right: 7px; overflow: hidden; text-overflow: ellipsis; unicode-bidi: isolate; }
.dim > * { opacity: 0.55; }
.twist { display: grid; flex: none; place-content: center; width: 24px; height: 100%; }
[aria-expanded] > .twist::before { content: ''; border: 4px solid transparent; border-left: 6px solid var(--faint); border-right: 0; }
[aria-expanded=true] > .twist::before { rotate: 90deg; }
.kind { flex: none; color: var(--accent); }
.note { flex: 1; color: var(--faint); }

.details { flex: 3 1 0; min-width: 0; overflow: hidden auto; overscroll-behavior: contain; }
.hint { padding: 24px 12px; color: var(--faint); text-align: center; }
h2 { padding: 8px 10px; color: var(--accent); font: var(--mono); overflow-wrap: anywhere; }
section { padding: 8px 10px; border-top: 1px solid var(--line); }
h3 { margin-bottom: 4px; font-size: inherit; font-weight: 600; overflow-wrap: anywhere; }
.line { display: grid; grid-template-columns: 108px minmax(0, 1fr); align-items: baseline; column-gap: 8px; padding: 2px 0; overflow-wrap: anywhere; }
dt, .label { color: var(--faint); }
.label { align-self: center; }
dd, output, .controls input { font: var(--mono); }
dd i { display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 2px; box-shadow: 0 0 0 1px #fff5; vertical-align: -1px; }
dd small { display: inline-block; margin-left: 6px; padding: 0 5px; border-radius: 3px; background: var(--raised); color: var(--amber); font: 10px/16px system-ui, sans-serif; }
.chips { display: flex; flex-wrap: wrap; gap: 4px; }
.chips button { max-width: 100%; padding: 4px 8px; border-radius: 4px; background: var(--raised); font: var(--mono); overflow-wrap: anywhere; }

.controls { display: flex; align-items: center; gap: 6px; min-height: 24px; }
input:not([type]), [type=search], select {
  flex: 1; width: 0; height: 24px; padding: 0 6px; border: 1px solid var(--line); border-radius: 4px; background: #0e1015;
}
input { accent-color: var(--accent); }
[type=range] { flex: 2; width: 0; }
input[aria-invalid=true] { border-color: var(--red); outline-color: var(--red); }
.part { display: flex; flex: 1; align-items: center; gap: 3px; color: var(--faint); }
.part input { padding: 0 3px; color: var(--ink); }
.problem { grid-column: 1 / -1; padding: 3px 0; color: var(--red); }

.chart:first-child { border: 0; }
.chart div { display: flex; align-items: baseline; gap: 8px; font-variant-numeric: tabular-nums; }
.chart small { flex: 1; color: var(--faint); font-size: 11px; }
.chart svg { display: block; width: 100%; height: 36px; margin-top: 5px; border-radius: 3px; background: #0e1015; fill: #6cb6ffb0; }
.chart:first-child svg { fill: #7ddc9bb0; }
`;
