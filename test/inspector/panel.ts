import { within } from '@testing-library/dom';
import { expect } from 'vitest';
import { keyboard, mouse, send, type At } from '../hosts/real-input.js';

export const hostOf = () => document.querySelector('[data-hudframe-inspector]');

export function centerOf(element: Element): At {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** The open inspector, and what a developer does with it, by real input. */
export async function findPanel() {
  await expect.poll(hostOf).not.toBeNull();
  const shadow = hostOf()!.shadowRoot!;
  const queries = within(shadow.querySelector('aside')!);
  const click = (role: string, name: string | RegExp) => mouse.click(centerOf(queries.getByRole(role, { name })));
  const textsOf = (parent: Element) => [...parent.children].map((part) => part.textContent).filter(Boolean);
  return {
    ...queries,
    shadow,
    click,
    path: () => shadow.querySelector('h2')!.textContent,
    rows: () => [...shadow.querySelectorAll('[role=treeitem]')].map((row) => textsOf(row).join(' ')),
    facts: (name: string) =>
      Object.fromEntries(
        [...queries.getByRole('region', { name }).querySelectorAll('dt')].map((term) => [
          term.textContent,
          textsOf(term.nextElementSibling!).join(' '),
        ]),
      ),
    async pick(at: At) {
      await click('button', 'Pick an element');
      await mouse.click(at);
    },
    async enter(name: string, text: string) {
      await click('textbox', name);
      queries.getByRole<HTMLInputElement>('textbox', { name }).select();
      await keyboard.press('Backspace');
      await send('Input.insertText', { text });
      await keyboard.press('Enter');
    },
  };
}
