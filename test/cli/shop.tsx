import { addKey } from 'hudframe';

const WARES = [addKey('Sword')];

/** A HUD as a developer writes it, with no thought of other languages. */
export function Shop({ gems, player }: { gems: number; player: string }) {
  return (
    <box style={{ layout: { type: 'list', direction: 'vertical' } }}>
      <text name="Line">I have {gems} diamonds.</text>
      {WARES.map((ware) => (
        <text name="Line" key={ware}>
          {ware}
        </text>
      ))}
      <text name="Line" context="verb">
        Open
      </text>
      <text name="Line" context="state">
        Open
      </text>
      <text name="Line" localize={false}>
        {player}
      </text>
    </box>
  );
}
