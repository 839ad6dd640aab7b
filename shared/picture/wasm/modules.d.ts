declare module '@cwasm/*' {
  const source: object;
  export default source;
}
