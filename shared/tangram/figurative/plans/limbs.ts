// Single tans as limbs, for `swung`. Each is joined by a sharp vertex, unless it says otherwise.

export const SMALL = '0,0 2,0 1,1; tip 2,0';
export const MEDIUM = 'r: 0,0 2,0 1,1; tip 2,0';
export const LARGE = '0,0 4,0 2,2; tip 4,0';
export const STRIP = '0,0 2,0 3,1 1,1; tip 3,1';

/** Joined by the right angle. */
export const SMALL_FAN = '0,0 1,1 -1,1';
export const MEDIUM_FAN = '0,0 2,0 0,2';
export const SQUARE = '0,0 1,1 0,2 -1,1';
