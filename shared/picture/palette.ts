/** The light theme of site/src/styles/tokens.css, for pictures that stand alone. */
export const PALETTE = {
  paper: '#fffdf7',
  ink: '#29241d',
  accent: '#a8410b',
  good: '#0a6b4e',
  cool: '#0b62a0',
  pieces: ['#d55e00', '#0b72b5', '#109e75', '#cc79a7', '#62b8ea', '#f0d442', '#e69f00'],
} as const;
