/** What the figurative generator makes, and what each is called. Links hold these keys. */
export const FAMILY_NAMES = {
  runner: 'Runner',
  sitter: 'Sitting person',
  dancer: 'Dancer',
  bird: 'Bird',
  cat: 'Cat',
  dog: 'Dog',
  horse: 'Horse',
  rabbit: 'Rabbit',
  fish: 'Fish',
  boat: 'Boat',
  house: 'House',
  tree: 'Tree',
} as const;

export type Family = keyof typeof FAMILY_NAMES;
export const FAMILIES = Object.keys(FAMILY_NAMES) as Family[];

export const familyNamed = (text: unknown): Family | undefined => FAMILIES.find((family) => family === text);
