/** The Worker imports the table as a data module. */
declare const bytes: ArrayBuffer;
export default bytes;
