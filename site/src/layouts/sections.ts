export interface Link {
  readonly label: string;
  readonly href: string;
}

export interface Section extends Link {
  readonly pages: readonly Link[];
}

export const SECTIONS: readonly Section[] = [
  {
    label: 'Tangram',
    href: '/tangram',
    pages: [{ label: 'Solver', href: '/tangram/solver' }],
  },
];
