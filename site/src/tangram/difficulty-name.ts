export const DIFFICULTY_NAMES = ['Easy', 'Medium', 'Hard'] as const;

export function difficultyName(difficulty: number): (typeof DIFFICULTY_NAMES)[number] {
  return DIFFICULTY_NAMES[Number(difficulty >= 0.4) + Number(difficulty >= 0.62)];
}
