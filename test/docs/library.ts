// What a sample of the manual may use if it has no imports. One that has some must have them all.
export * from 'hudframe';
export * from 'hudframe/audio';
export * from 'hudframe/net';
export * from 'hudframe/widgets';
export * from 'hudframe/world';
export { HudCanvas } from 'hudframe/dom';
export { createGameServer } from 'hudframe/net/server';
export { renderHud } from 'hudframe/testing';
export { useLayoutEffect, useState, type ReactNode } from 'react';
