import type { ReactElement } from 'react';
import type { Bindable } from '../index.js';
import { checkWhole } from './bad-prop.js';
import { Bar, type BarProps } from './bar.js';
import { shareOf } from './share.js';
import { useTheme } from './theme.js';

/** The props of `<ProgressBar>`. */
export interface ProgressBarProps extends BarProps {
  /** The value at which it is full. Default 1. */
  max?: Bindable<number>;
}

/** Rounds down, so that 100% means done. The small term keeps 0.29 from showing as 28%. */
const asPercent = (value: number, max: number): string => `${Math.floor(shareOf(value, max) * 100 + 1e-9)}%`;

/** Shows how far something has come: loading, experience, a spell. */
export function ProgressBar({ max = 1, format = asPercent, color, ...rest }: ProgressBarProps): ReactElement {
  const { colors } = useTheme();
  checkWhole('ProgressBar', 'segments', rest.segments, 1);
  return <Bar role="progressbar" {...rest} max={max} format={format} color={color ?? colors.info} />;
}
