/** What a change makes stale. Each bit starts only the work that it names. */
export const Dirty = {
  /** The element's own pixels. */
  Paint: 1,
  /** Its transform, opacity or visibility, and with them its descendants'. Layout works out what that repaints. */
  Transform: 2,
  /** Its position in its parent. */
  Place: 4,
  /** Its size, and whatever is arranged around that. */
  Size: 8,
  /** The arrangement of its children. */
  Content: 16,
  /** Its text or font. */
  Text: 32,
  /** The draw order among it and its siblings. */
  Order: 64,
  /** Its `src`. */
  Image: 128,
  /** Its name. */
  Name: 256,
  /** Whether it takes room among its siblings, or its turn among them. */
  Flow: 512,
  /** Its `scrollPosition`. */
  Scroll: 1024,
  /** Where its text lies in its box. */
  Reflow: 2048,
  /** How much of its text is shown. */
  Reveal: 4096,
  /** The room that its picture asks for. */
  Picture: 8192,
  /** What assistive technology and the native field are told of it. */
  Meaning: 16384,
  /** Whether it and its descendants are disabled. */
  Enabled: 32768,
  /** Where its pixels lie on the screen, and nothing else about them. */
  Shift: 65536,
  /** Whether its pixels are drawn. */
  Show: 131072,
} as const;
