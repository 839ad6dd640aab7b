// GeoGebra's ruler-and-compass commands, as steps.

import { InputError } from '../../input/errors.ts';
import type { Point } from '../../plane/point.ts';
import { run, type Scene } from '../kernel/program.ts';
import type { Step } from '../kernel/step.ts';
import type { SandboxTool } from '../kernel/tools.ts';
import { checkLength, pinnedAll } from '../sketch.ts';

export class Importer {
  readonly program: Step[] = [];
  #scene: Scene = [];
  readonly #indices = new Map<string, number>();
  /** Where the file says its points are. */
  readonly #places: ReadonlyMap<string, Point>;

  constructor(places: ReadonlyMap<string, Point>) {
    this.#places = places;
  }

  has(label: string): boolean {
    return this.#indices.has(label);
  }

  /** Makes one output of a command, or a free point for no command. Leaves nothing behind where it cannot. */
  make(label: string, command: string, inputs: readonly string[]): void {
    const size = this.program.length;
    try {
      this.#indices.set(label, this.#command(command, inputs, this.#places.get(label)));
    } catch (error) {
      if (!(error instanceof InputError) || error.fault === 'too-large') throw error;
      this.program.length = size;
      this.#scene = this.#scene.slice(0, size);
    }
  }

  #add(tool: SandboxTool, args: readonly number[], at?: Point): number {
    checkLength(this.program.length + 1);
    const [step] = pinnedAll([{ tool, args, at }], this.#scene);
    this.#scene = run(this.#scene, [step]);
    return this.program.push(step) - 1;
  }

  #find(label: string): number {
    return this.#indices.get(label.trim()) ?? -1;
  }

  /** The two points that an input's length is measured between, be it a label or a command written in place. */
  #span(input: string): readonly number[] {
    const [, command, inside = input] = /^(Segment|Distance|Radius)[[(](.*)[\])]$/.exec(input) ?? [];
    const found = inside.split(',').map((label) => this.#find(label));
    if (found.length === 2) return found;
    const source = this.program[found[0]];
    const spanning = command === 'Radius' ? ['circle', 'compass'] : ['segment'];
    return spanning.includes(source?.tool) ? source.args.slice(0, 2) : [];
  }

  #centre(circle: number): number {
    const source = this.program[circle];
    if (source?.tool !== 'circle' && source?.tool !== 'compass') throw new InputError('This is no circle.');
    return source.args[source.tool === 'circle' ? 0 : 2];
  }

  #meet(first: number, second: number): number {
    return this.#add('intersection', [first, second], [0, 0]);
  }

  #circle(inputs: readonly string[]): number {
    const [a, b, c] = inputs.map((input) => this.#find(input));
    if (inputs.length === 3) {
      const centre = this.#meet(
        this.#add('perpendicular-bisector', [a, b]),
        this.#add('perpendicular-bisector', [b, c]),
      );
      return this.#add('circle', [centre, a]);
    }
    return this.#scene[b]?.type === 'point'
      ? this.#add('circle', [a, b])
      : this.#add('compass', [...this.#span(inputs[1] ?? ''), a]);
  }

  #command(command: string, inputs: readonly string[], at?: Point): number {
    const args = inputs.map((input) => this.#find(input));
    const [a, b] = args;
    const ends = inputs.length === 1 ? this.#span(inputs[0]) : args;
    switch (command) {
      case '':
      case 'Point':
        return this.#add('point', args, at);
      case 'Intersect':
        return this.#add('intersection', [a, b], at);
      case 'Line':
        return this.#scene[b]?.type === 'point' ? this.#add('line', args) : this.#add('parallel', [b, a]);
      case 'Segment':
        return this.#add('segment', args);
      case 'Ray':
        return this.#add('ray', args);
      case 'Circle':
        return this.#circle(inputs);
      case 'Center':
        return this.#centre(a);
      case 'LineBisector':
      case 'PerpendicularBisector':
        return this.#add('perpendicular-bisector', ends);
      case 'AngularBisector':
      case 'AngleBisector':
        return this.#add('angle-bisector', args);
      case 'OrthogonalLine':
      case 'PerpendicularLine':
        return this.#add('perpendicular', [b, a]);
      case 'Midpoint':
        return this.#meet(
          inputs.length === 1 ? a : this.#add('segment', ends),
          this.#add('perpendicular-bisector', ends),
        );
      default:
        throw new InputError(`${command} is no ruler-and-compass command.`);
    }
  }
}
