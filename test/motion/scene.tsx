import { createTween, type HudElement, type Style, type TweenInfo } from 'hudframe';
import { renderHud, type RenderHudOptions } from 'hudframe/testing';
import type { ReactNode } from 'react';

export const LINEAR = { style: 'linear' } as const;

/** A HUD that keeps the messages of the errors that it reports. */
export function mount(children: ReactNode = null, options: RenderHudOptions = {}) {
  const errors: string[] = [];
  const hud = renderHud(children, { onError: (error) => errors.push((error as Error).message), ...options });
  /** A linear tween of any object, on this HUD's clock. */
  const tween = (target: object, goal: object, info: TweenInfo = {}) =>
    createTween(target, { ...LINEAR, clock: hud.root, ...info }, goal);
  return { hud, errors, tween };
}

export function mountBox(style: Style = {}, options: RenderHudOptions = {}) {
  const scene = mount(<box name="A" style={style} />, options);
  return { ...scene, box: scene.hud.getByName('A') };
}

/** The parsed style. Without pixels, nothing public shows a colour or an opacity. */
export function styleOf(element: HudElement): Record<string, unknown> {
  return (element as unknown as { style: Record<string, unknown> }).style;
}
