/** The bands of `difficulty` that players see, each from its least value. */
export const GRADES = [
  { name: 'Easy', minDifficulty: 0, maxDifficulty: 0.4 },
  { name: 'Medium', minDifficulty: 0.4, maxDifficulty: 0.62 },
  { name: 'Hard', minDifficulty: 0.62, maxDifficulty: 1 },
] as const;

export type Grade = (typeof GRADES)[number];

export const gradeOf = (difficulty: number): Grade =>
  GRADES.findLast(({ minDifficulty }) => difficulty >= minDifficulty) ?? GRADES[0];
