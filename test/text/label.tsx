import type { HudError, Style, TextProps } from 'hudframe';
import { renderHud, type RenderHudOptions } from 'hudframe/testing';
import { blockOf, linesOf, runsOf } from './lines.js';

/** A text at the top left, in which a Latin letter is 10 pixels wide and a line 20 high. */
export function label(
  children: TextProps['children'],
  style: Style = {},
  props: TextProps = {},
  options: RenderHudOptions = {},
) {
  const warnings: HudError[] = [];
  const base: Style = { fontSize: 20, lineHeight: 1, textAlign: 'left', textAlignY: 'top' };
  const hud = renderHud(
    <text name="Label" style={[base, style]} {...props}>
      {children}
    </text>,
    { onWarning: (warning) => warnings.push(warning), ...options },
  );
  const element = hud.getByName('Label');
  return {
    hud,
    element,
    warnings,
    lines: () => linesOf(element),
    runs: () => runsOf(element),
    block: () => blockOf(element),
    size: () => [element.rect.width, element.rect.height],
  };
}
