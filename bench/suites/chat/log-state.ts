import { createStates } from '../scene-kit/states';
import type { Message } from './scene';

const states = createStates<Message[]>();

export const useMessages = (): Message[] => states.useAt(0, []);
export const setMessages = (messages: Message[]): void => states.set(0, messages);
