export const addressOf = (id: string): string => `/construction?p=${id}`;
