// The keys of members that the engine shares between its files, and that the published types leave out. A name would
// be one that a subclass could take with no word from the compiler. Each is described where its class declares it.

// World
export const INDEX = Symbol('index');
export const OBSTACLES = Symbol('obstacles');
export const REPORT = Symbol('report');
export const SCHEDULE = Symbol('schedule');
export const SPAWN_QUIETLY = Symbol('spawn quietly');

// GameObject
export const ATTACH = Symbol('attach');
export const CHECK_PARENT = Symbol('check parent');
export const CHILDREN = Symbol('children');
export const DETACH = Symbol('detach');
export const FRAME = Symbol('frame');
export const MOVED = Symbol('moved');
export const PLACE_IN = Symbol('place in');
export const SET_WORLD_POSE = Symbol('set world pose');

// Component
export const CLONED_FROM = Symbol('cloned from');

// Animator
export const JOINTS = Symbol('joints');
export const TIMELINE = Symbol('timeline');

// Humanoid
export const SEAT = Symbol('seat');

// Tool
export const PASS_TO = Symbol('pass to');
