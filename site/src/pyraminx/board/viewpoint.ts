import { MathUtils, PerspectiveCamera, Spherical, Vector3 } from 'three';
import type { Point } from '../../../../shared/plane/point.ts';

const SPREAD = Math.sqrt(8) / 3;
const cornerAt = (degrees: number): Vector3 =>
  new Vector3().setFromCylindricalCoords(SPREAD, MathUtils.degToRad(degrees), -1 / 3);

/** U, L, R and B on the unit sphere, with y up and the front face towards z. */
export const CORNER_POINTS: readonly Vector3[] = [new Vector3(0, 1, 0), cornerAt(-60), cornerAt(60), cornerAt(180)];

/** A little above and to the right, so that two faces show and the front is the larger. */
const HOME = { theta: 0.84, phi: 1.27 };
const DISTANCE = 7;
/** Half of what must fit across the shorter side, with room for the letters at the corners. */
const REACH = 1.08;

/** Where the puzzle is seen from, and so where each point of it falls on screen. */
export class Viewpoint {
  readonly camera = new PerspectiveCamera();
  readonly #orbit = new Spherical(DISTANCE, HOME.phi, HOME.theta);
  #size: Point = [1, 1];

  /** Pixels that one unit at the puzzle's middle takes. */
  get zoom(): number {
    return Math.min(...this.#size) / (2 * REACH);
  }

  resize(width: number, height: number): void {
    this.#size = [width, height];
    this.#update();
  }

  /** Turns the puzzle by radians, as a drag rightwards and downwards would. */
  orbit(right: number, down: number): void {
    this.#orbit.theta -= right;
    this.#orbit.phi = MathUtils.clamp(this.#orbit.phi - down, 0.05, Math.PI - 0.05);
    this.#update();
  }

  reset(): void {
    Object.assign(this.#orbit, HOME);
    this.#update();
  }

  onScreen(point: Vector3): Point {
    const { x, y } = point.clone().project(this.camera);
    return [((x + 1) / 2) * this.#size[0], ((1 - y) / 2) * this.#size[1]];
  }

  #update(): void {
    const { camera } = this;
    const [width, height] = this.#size;
    camera.aspect = width / height;
    camera.fov = 2 * MathUtils.radToDeg(Math.atan(height / 2 / this.zoom / DISTANCE));
    camera.position.setFromSpherical(this.#orbit);
    // Upright, the puzzle reaches further above its middle than below.
    camera.lookAt(0, 0.17, 0);
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
  }
}
