import { chromiumPath } from './chromium.ts';

// Installing takes longer than a test may, and must not happen twice at once.
export default function setup() {
  chromiumPath();
}
