import type { ReactElement } from 'react';
import { computed, unwrap, useComputed, useValue, type Bindable, type ReadonlySignal } from '../index.js';
import { badProp, checkAtLeast } from './bad-prop.js';
import { column, padded, row } from './layouts.js';
import { styleOf, type Look } from './look.js';
import { Panel } from './panel.js';
import { isolated } from './player-text.js';
import { wordingOf, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';

/** One player, or one team. */
export interface LeaderboardEntry {
  id: string | number;
  /** It is never translated or read as markup. */
  name: Bindable<string>;
  /** Its figures, by the `key` of their column. */
  stats: Readonly<Record<string, Bindable<number | undefined>>>;
}

/** A column of figures. */
export interface LeaderboardColumn {
  key: string;
  label: string;
  /** In pixels. Default 64. */
  width?: number;
  /** Default: the number, to two decimals at most. */
  format?: (value: number) => string;
}

/** The props of `<Leaderboard>`. */
export interface LeaderboardProps extends WidgetProps<'title' | 'header' | 'row' | 'rank' | 'name' | 'stat'> {
  /** In any order. A change of a figure, a name or the order renders nothing. */
  entries: Bindable<readonly LeaderboardEntry[]>;
  /** Default: one, with the key `score` and the label `Score`. */
  columns?: readonly LeaderboardColumn[];
  /** The key of the figure that ranks. Default: that of the first column. */
  sortBy?: string;
  /** Ranks the lowest first, as for lap times. */
  ascending?: boolean;
  /** How many of the best are shown. Default 10. */
  limit?: number;
  /** The `id` of the player's own entry. It is marked, and is added at the end if it is not among the best. */
  ownId?: string | number;
  /** Its heading. */
  title?: string;
  /** The heading of the names. Default `Player`. */
  nameLabel?: string;
}

interface Standing {
  readonly entry: LeaderboardEntry;
  /** Equal figures share one. With no figure, there is none. */
  readonly rank: number | undefined;
}

const SCORE: readonly LeaderboardColumn[] = [{ key: 'score', label: 'Score' }];
const NONE = '–';
const RANK: Look = { size: [26, '100%'], autoSize: 'x' };
const NAME: Look = { size: [0, '100%'], flex: { grow: 1 }, textAlign: 'start', textOverflow: 'ellipsis' };

const statLook = (width = 64): Look => ({ size: [width, '100%'], textAlign: 'end', textOverflow: 'ellipsis' });
const rounded = (value: number): string => String(Math.round(value * 100) / 100);

function statOf(entry: LeaderboardEntry | undefined, key: string): number | undefined {
  const value = unwrap(entry?.stats?.[key]);
  return Number.isFinite(value) ? value : undefined;
}

function ranked(entries: readonly LeaderboardEntry[], key: string, sign: number): Standing[] {
  if (!Array.isArray(entries)) throw badProp('Leaderboard', 'entries', 'a list', entries);
  const sorted = entries
    .map((entry) => ({ entry, order: sign * (statOf(entry, key) ?? sign * Infinity) }))
    .sort((a, b) => a.order - b.order || 0);
  let rank = 0;
  return sorted.map(({ entry, order }, index) => {
    if (order !== sorted[index - 1]?.order) rank = index + 1;
    return { entry, rank: order === Infinity ? undefined : rank };
  });
}

interface RowProps extends Pick<LeaderboardProps, 'ownId' | 'styles'> {
  standings: ReadonlySignal<readonly Standing[]>;
  index: number;
  columns: readonly LeaderboardColumn[];
}

/** A row stays where it is, and shows whoever stands there now. */
function Row({ standings, index, columns, ownId, styles }: RowProps): ReactElement {
  const { colors, sizes, accented, well } = useTheme();
  const entry = computed(() => standings.value.at(index)?.entry);
  const rank = computed(() => standings.value.at(index)?.rank ?? NONE);
  const states = { selected: computed(() => ownId !== undefined && entry.value?.id === ownId) };
  const stripe: Look = { backgroundColor: index % 2 === 0 ? colors.edge : 'transparent', backgroundOpacity: 0.5 };
  const rankColor = computed(() => (Number(rank.value) <= 3 ? colors.accent : colors.muted));
  return (
    <box
      role="row"
      aria-current={states.selected}
      localize={false}
      style={styleOf(
        [
          row(sizes.space),
          padded(sizes.space, 0),
          stripe,
          { size: [0, sizes.control - sizes.space], cornerRadius: well.cornerRadius, tabularDigits: true },
          { selected: { ...accented, backgroundOpacity: 1 } },
          styles?.row,
        ],
        states,
      )}
    >
      <text
        role="cell"
        style={styleOf(
          [RANK, { textColor: rankColor, selected: { textColor: colors.onAccent } }, styles?.rank],
          states,
        )}
      >
        {rank}
      </text>
      <text role="rowheader" style={styleOf([NAME, { tabularDigits: false }, styles?.name], states)}>
        {computed(() => isolated(unwrap(entry.value?.name) ?? ''))}
      </text>
      {columns.map(({ key, width, format = rounded }) => (
        <text key={key} role="cell" style={styleOf([statLook(width), styles?.stat], states)}>
          {computed(() => {
            const value = statOf(entry.value, key);
            return value === undefined ? NONE : format(value);
          })}
        </text>
      ))}
    </box>
  );
}

/** A table of the best players, which ranks them as their figures change. */
export function Leaderboard(props: LeaderboardProps): ReactElement {
  // prettier-ignore
  const {
    entries, columns = SCORE, sortBy = columns[0]?.key, ascending, limit = 10, ownId, nameLabel = 'Player',
    style, styles, ...rest
  } = props;
  checkAtLeast('Leaderboard', 'limit', limit, 1);
  const { colors, sizes } = useTheme();
  const standings = useComputed(() =>
    ranked(unwrap(entries), sortBy, ascending ? 1 : -1).filter(({ entry }, at) => at < limit || entry.id === ownId),
  );
  const count = useValue(useComputed(() => standings.value.length));
  const header: Look = { size: [0, sizes.small * 2], fontSize: sizes.small, textColor: colors.muted };
  return (
    <Panel {...rest} style={[{ size: [320, 0], autoSize: 'y' }, style]} styles={styles}>
      <box
        {...wordingOf(rest)}
        role="table"
        aria-label={rest['aria-label'] ?? rest.title ?? 'Leaderboard'}
        style={column(2)}
      >
        <box role="row" style={styleOf([row(sizes.space), padded(sizes.space, 0), header, styles?.header])}>
          <text role="columnheader" style={styleOf(RANK)}>
            #
          </text>
          <text role="columnheader" style={styleOf(NAME)}>
            {nameLabel}
          </text>
          {columns.map((each) => (
            <text key={each.key} role="columnheader" style={styleOf(statLook(each.width))}>
              {each.label}
            </text>
          ))}
        </box>
        {Array.from({ length: count }, (_, index) => (
          <Row key={index} standings={standings} index={index} columns={columns} ownId={ownId} styles={styles} />
        ))}
      </box>
    </Panel>
  );
}
