export * from './host';
export * from './wait-for';
export * from './workspace';
