import type { Animation, BoxProps, HudElement, ImageProps, Style } from 'hudframe';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Button, ROW } from '../input/parts.js';
import { itemAt } from '../layout/items.js';
import { CENTERED, COLORS, Panel } from '../layout/parts.js';

export const WELL: Style = { backgroundColor: '#1a2140', cornerRadius: 8 };
export const NOTE: Style = { fontSize: 12, textColor: COLORS.muted };

/** A panel with room to move in, and under that a line for buttons or a hint. */
export function Scene({ title, footer, style, children }: BoxProps & { title: string; footer: ReactNode }) {
  return (
    <Panel title={title} style={{ size: [480, 228], position: ['50%', { scale: 0.5, offset: 12 }] }}>
      <box name="Scene" style={[{ size: ['100%', 164] }, style]}>
        {children}
      </box>
      <box style={[{ position: [0, 174], size: ['100%', 30], layout: { ...ROW, alignX: 'center' } }]}>
        {typeof footer === 'string' ? <text style={NOTE}>{footer}</text> : footer}
      </box>
    </Panel>
  );
}

interface DemoProps {
  title: string;
  animate: (element: HudElement) => Animation;
  /** One element. */
  children: ReactNode;
}

/** Shows its child twice: as it starts, and as `animate` moves it. */
export function Demo({ title, animate, children }: DemoProps) {
  const [take, setTake] = useState(0);
  const well = useRef<HudElement>(null);
  useLayoutEffect(() => {
    const animation = animate(well.current!.children[0]).play();
    return () => void animation.cancel();
  }, [animate, take]);

  const half: Style = { ...WELL, size: [224, '100%'] };
  const label: Style = { ...NOTE, padding: 8, textAlign: 'right', textAlignY: 'bottom' };
  return (
    <Scene title={title} style={{ layout: ROW }} footer={<Button onClick={() => setTake(take + 1)}>Replay</Button>}>
      <box style={half}>
        {children}
        <text style={label}>From</text>
      </box>
      <box key={take} ref={well} name="To" style={half}>
        {children}
        <text style={label}>To</text>
      </box>
    </Scene>
  );
}

/** An item's picture, in the middle of its parent. */
export function Icon({ index = 1, style, ...rest }: ImageProps & { index?: number }) {
  return <image {...rest} src={itemAt(index).icon} style={[CENTERED, { size: [64, 64] }, style]} />;
}

/** Three discs that overlap, which shows whether they are drawn as one picture. */
export function Party() {
  return (
    <box style={[CENTERED, { size: [160, 72] }]}>
      {[COLORS.blue, '#ffffff', COLORS.gold].map((backgroundColor, i) => (
        <box key={i} style={{ position: [44 * i, 0], size: [72, 72], cornerRadius: '50%', backgroundColor }} />
      ))}
    </box>
  );
}

/** A creature, in the middle of its parent. */
export function Slime({ style, ...rest }: BoxProps) {
  const cornerRadius = { topLeft: 40, topRight: 40, bottomLeft: 16, bottomRight: 16 };
  const dark: Style = { anchor: [0.5, 0.5], cornerRadius: '50%', backgroundColor: COLORS.panel };
  const body: Style = { size: [92, 80], cornerRadius, backgroundColor: '#7ff0c2', cursor: 'pointer' };
  return (
    <box name="Slime" {...rest} style={[CENTERED, body, style]}>
      <box style={[dark, { position: [30, 38], size: [10, 16] }]} />
      <box style={[dark, { position: [62, 38], size: [10, 16] }]} />
      <box style={[dark, { position: [46, 56], size: [14, 8], cornerRadius: { bottomLeft: 4, bottomRight: 4 } }]} />
    </box>
  );
}
