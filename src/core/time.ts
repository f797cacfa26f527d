/** Added to a sum of frame times before it is compared: sixty steps of 1/60 add up to a hair less than a second. */
export const TIME_SLACK = 1e-9;
