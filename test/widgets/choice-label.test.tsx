import { LocaleProvider, signal } from 'hudframe';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import { RadialMenu, Select } from 'hudframe/widgets';
import { expect, test, vi } from 'vitest';

const options = ['Play', { value: 'de', label: 'Deutsch', localize: false }];

test.each([
  ['Select', Select],
  ['RadialMenu', RadialMenu],
])("%s never looks up a label with localize: false, and translates the next one's", (_, Widget) => {
  const [value, onWarning] = [signal('none'), vi.fn()];
  const localizer = createLocalizer(parseTable('Source,German\nPlay,Spielen'), { locale: 'de', onWarning });
  const hud = renderHud(
    <LocaleProvider localizer={localizer}>
      <Widget name="It" options={options} value={value} />
    </LocaleProvider>,
  );
  const shown = ['de', 'Play'].map((next) => {
    value.value = next;
    hud.advance(0);
    return hud.getByName('It').children.findLast(({ type }) => type === 'text')!.textContent;
  });
  expect([shown, onWarning.mock.calls]).toEqual([['Deutsch', 'Spielen'], []]);
});
