/** The sides of the app's icons, in pixels. */
export const ICON_SIZES = [192, 512];
