// What a player is shown only once.
import { storage } from '../storage/storage.ts';

export const hasSeen = (tip: string): boolean => storage.get(`seen:${tip}`) !== undefined;
export const markSeen = (tip: string): void => void storage.set(`seen:${tip}`, 'yes');
