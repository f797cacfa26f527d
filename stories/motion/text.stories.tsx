import type { Meta, StoryObj } from '@storybook/react-vite';
import { useComputed, useTypewriter, type Style } from 'hudframe';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { Button } from '../input/parts.js';
import { Scene, Slime, WELL } from './parts.js';
import { scripted } from './scripted.js';

export default { title: 'Motion/Text' } satisfies Meta;

const LINES = [
  'Tread softly, traveller. Under this hill sleeps<br/><font size="28" color="#ff6a5c">the Ember King</font>',
  'Bring me his <font color="#ffcf5c">golden crown</font>, and you may keep <u>all</u> the rest.',
];

const SPEECH: Style = {
  padding: { left: 136, right: 16 },
  fontSize: 18,
  lineHeight: 1.4,
  textAlign: 'left',
  textWrap: true,
};

/** Tags take no time to type, and no word jumps to the next line as it grows. */
export const Typewriter: StoryObj = {
  render: function Typewriter() {
    const [line, setLine] = useState(0);
    const { visible, isDone, skip } = useTypewriter(LINES[line], { speed: 20, richText: true });
    const label = useComputed(() => (isDone.value ? 'Next' : 'Skip'));
    const goOn = () => (isDone.value ? setLine((line + 1) % LINES.length) : skip());
    return (
      <Scene
        title="Typewriter"
        style={WELL}
        footer={
          <Button name="Go on" onClick={goOn}>
            {label}
          </Button>
        }
      >
        <Slime style={{ position: [68, '50%'], cursor: 'default' }} />
        <text richText style={[SPEECH, { maxVisibleGraphemes: visible }]}>
          {LINES[line]}
        </text>
      </Scene>
    );
  },
  play: scripted(async ({ root, getByName, click }) => {
    const button = getByName('Go on');
    root.update(10);
    await click(button);
    // The second line has 57 characters outside its tags.
    root.update(56 / 20);
    await expect(button.textContent).toBe('Skip');
    root.update(1 / 20);
    await expect(button.textContent).toBe('Next');

    await click(button);
    await click(button);
    await expect(button.textContent).toBe('Next');
  }),
};
