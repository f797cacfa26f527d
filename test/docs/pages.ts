import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/manifest.mjs';

/** A fenced block of code. */
export interface Sample {
  language: string;
  code: string;
  /** The page's line on which the code starts, from 1. */
  line: number;
  /** The file that its first line names, as `// src/bag.tsx` does. */
  file: string | undefined;
}

/** One Markdown file of the manual. */
export interface Page {
  /** From the project's root, with forward slashes. */
  path: string;
  /** Its text without the samples. */
  prose: string;
  samples: Sample[];
}

const FENCE = /^ *```(\w*)[^\n]*\n(.*?)^ *```$/gms;

export function parsePage(path: string, text: string): Page {
  const samples = [...text.matchAll(FENCE)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length + 1,
    file: /^\/\/ ([\w./-]+\.tsx?)\b/.exec(code)?.[1],
  }));
  return { path, prose: text.replace(FENCE, ''), samples };
}

export function readPage(path: string): Page {
  return parsePage(path, readFileSync(join(projectRoot, path), 'utf8').replaceAll('\r\n', '\n'));
}

/** The READMEs, and all of docs/. */
export function readManual(): Page[] {
  const docs = readdirSync(join(projectRoot, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll('\\', '/')}`);
  return ['README.md', 'examples/arena/README.md', ...docs].map(readPage);
}
