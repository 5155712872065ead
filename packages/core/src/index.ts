export * from './engine-api.js';
export * from './netex/api.js';
