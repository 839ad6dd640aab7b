import type { RefObject } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { type GeoObject, pointAt } from '../../../../shared/construction/kernel/objects.ts';
import { fromPixels, toPixels, type View, viewOf } from '../../../../shared/construction/picture/layout.ts';
import { add, type Point, subtract } from '../../../../shared/plane/point.ts';
import { useSize } from '../../hooks/use-size.ts';

export interface Camera {
  readonly svg: RefObject<SVGSVGElement>;
  readonly view: View;
  /** The player has panned or zoomed since the view was last fitted. */
  readonly isMoved: boolean;
  /** Zooms by `factor`, and brings what is at the pixel `from` to the pixel `to`. */
  shift(from: Point, to: Point, factor?: number): void;
  zoomBy(factor: number): void;
  /** Shows the objects, as well as what the board opened with. */
  fit(objects: readonly GeoObject[]): void;
  /** Fits the places in, unless they are all in sight. */
  reveal(places: readonly Point[]): void;
}

/** In pixels. Nearer to the edge, a point is hard to tap. */
const EDGE = 12;
const ZOOM = { least: 0.05, most: 200 };

/** The view fits `subject` until the player pans or zooms, and again whenever `subject` changes. */
export function useView(subject: readonly GeoObject[]): Camera {
  const svg = useRef<SVGSVGElement>(null);
  const { width, height } = useSize(svg);
  const [own, setOwn] = useState<{
    readonly subject: unknown;
    readonly view?: View;
    readonly also?: readonly GeoObject[];
  }>();
  const current = (state: typeof own): View => {
    const { view: moved, also = [] } = state?.subject === subject ? state : {};
    return moved ? { ...moved, width, height } : viewOf([...subject, ...also], width, height);
  };
  const view = useMemo(() => current(own), [own, subject, width, height]);
  const shift = (from: Point, to: Point, factor = 1): void =>
    setOwn((state) => {
      const before = current(state);
      const zoomed = { ...before, zoom: Math.min(ZOOM.most, Math.max(ZOOM.least, before.zoom * factor)) };
      const centre = add(before.centre, subtract(fromPixels(before, from), fromPixels(zoomed, to)));
      return { subject, view: { ...zoomed, centre } };
    });
  return {
    svg,
    view,
    isMoved: own?.subject === subject && own.view !== undefined,
    shift,
    zoomBy: (factor: number): void => shift([width / 2, height / 2], [width / 2, height / 2], factor),
    fit: (objects: readonly GeoObject[]): void => setOwn({ subject, also: objects }),
    reveal: (places: readonly Point[]): void => {
      const isInSight = (place: Point): boolean =>
        toPixels(view, place).every((x, axis) => x > EDGE && x < [width, height][axis] - EDGE);
      if (!places.every(isInSight))
        setOwn((state) => ({ subject, also: [...(state?.also ?? []), ...places.map((place) => pointAt(place))] }));
    },
  };
}
