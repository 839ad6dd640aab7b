/** The first round of the study. It never changes, so that everyone's choices can be compared. */
export const FIRST_ROUND: readonly string[] = [
  '1FV22J10k321A1041M61',
  '1B402K22320Q60Z10GE1',
  '1M212b41931T10G90140',
  '11R11022H72gB28E0I21',
  '1HG11432822501Q62bF1',
  '1KO10J51B20lC2292661',
];

export const STUDY_ROUNDS = 10;
