import { hudPreview } from 'hudframe/storybook';
import { localizer } from '../stories/localizer.js';

export default hudPreview({ localizer });
