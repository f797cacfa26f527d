import { createStates } from '../scene-kit/states';

const states = createStates<boolean>();

export const useIsOpen = (): boolean => states.useAt(0, true);
export const setOpen = (isOpen: boolean): void => states.set(0, isOpen);
