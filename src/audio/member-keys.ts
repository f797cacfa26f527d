// As in `world/member-keys.ts`: symbols leave every name free for a subclass.

// AudioPart
export const FOLLOWERS = Symbol('followers');
export const PASS_ON = Symbol('pass on');
export const PINS = Symbol('pins');

// SpatialPart
export const VOLUME_TOWARDS = Symbol('volume towards');

// AudioListener
export const FEEDS = Symbol('feeds');

// AudioPlayer
export const BUFFER = Symbol('buffer');
export const IS_HELD = Symbol('is held');
export const VOICES = Symbol('voices');
